import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';

import baseX from 'base-x';
import bs58 from 'bs58';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import {
  convert,
  decode,
  decodeAsync,
  encode,
  encodeAsync,
  formatColumn,
  fromBytes,
  NumeralSystem,
  systems,
  toBytes,
} from '../../../lib/index.js';
import { codeOf, failure } from '../../support/errors.mjs';
import { cli, scratchFolder } from '../../support/process.mjs';
import { randomDigits } from '../../support/random.mjs';

const { base58 } = systems;
const anyBytes = fc
  .tuple(fc.nat(4), fc.uint8Array({ maxLength: 90 }))
  .map(([zeros, rest]) => Uint8Array.of(...Array(zeros).fill(0), ...rest));
// A limit of one's own leaves the short cut out.
const GENERAL = { maxDigits: 1e6 };

describe('encode and decode', () => {
  test('match base-x in any alphabet, by the short cut and without it', () => {
    const anyAlphabet = fc
      .shuffledSubarray([...systems.base62.digits, ...'-_.+ ()'], { minLength: 2 })
      .map((symbols) => symbols.join(''));
    fc.assert(
      fc.property(
        anyAlphabet,
        anyBytes,
        fc.constantFrom(undefined, GENERAL),
        (alphabet, bytes, options) => {
          const text = baseX(alphabet).encode(bytes);
          expect(encode(bytes, alphabet, options)).toBe(text);
          expect(decode(text, alphabet, options)).toEqual(bytes);
        },
      ),
    );
  });

  test.each([0, 1, 32, 2990, 4094, 4096, 4097])(
    'match bs58 at %i bytes, random and all zero, also async',
    async (length) => {
      for (const bytes of [Uint8Array.from(randomDigits(length, 256)), new Uint8Array(length)]) {
        const text = bs58.encode(bytes);
        expect([encode(bytes, base58), await encodeAsync(bytes, base58)]).toEqual([text, text]);
        expect([decode(text, base58), await decodeAsync(text, base58)]).toEqual([bytes, bytes]);
      }
    },
  );

  test('take other forms of bytes, and other alphabets', () => {
    const view = runInNewContext('Uint8Array.of(9, 0, 255).subarray(1)');
    for (const bytes of [[0, 255], Buffer.of(0, 255), Uint8Array.of(0, 255).buffer, view])
      expect(encode(bytes, base58)).toBe('15Q');
    expect(encode([0, 5], '🌑🌕')).toBe('🌑🌕🌑🌕');
    expect(decode('0-7z', systems.base32Crockford)).toEqual(Uint8Array.of(0, 255));
  });

  test.each([Uint16Array.of(1), Int8Array.of(1), new DataView(new ArrayBuffer(1))])(
    'refuse %o, whose elements or memory may be meant',
    (view) => {
      expect(failure(() => encode(view, base58)).message).toMatch(/its memory.*its elements/);
      expect(codeOf(() => fromBytes(view))).toBe('INVALID_ARGUMENT');
    },
  );

  test.each([
    [16, (hex) => hex.toUpperCase()],
    ['hex', (hex) => hex.toUpperCase()],
    [systems.hexLower, (hex) => hex],
    [structuredClone(systems.hexLower), (hex) => hex],
    [{ ...systems.hexLower, prefix: '0x' }, (hex) => `0x${hex}`],
  ])('hex has two digits a byte, as in Buffer: case %#', async (system, spell) => {
    await fc.assert(
      fc.asyncProperty(anyBytes, async (bytes) => {
        const text = spell(Buffer.from(bytes).toString('hex'));
        expect([encode(bytes, system), await encodeAsync(bytes, system)]).toEqual([text, text]);
        expect([decode(text, system), await decodeAsync(text, system)]).toEqual([bytes, bytes]);
      }),
    );
    expect(failure(() => decode(spell('a0b'), system)).message).toMatch(/two digits a byte/);
  });

  test('hex follows base-x if its digits are given, and is a number at a fixed size', () => {
    const digits = '0123456789ABCDEF';
    for (const system of [digits, { digits, ignoreCase: true }, { ...NumeralSystem.from(digits) }])
      expect([encode([0, 10], system), [...decode('0A', system)]]).toEqual(['0A', [0, 10]]);
    expect(encode([10, 11], 16, { width: 3 })).toBe('A0B');
    expect([...decode('A0B', 16, { length: 3 })]).toEqual([0, 10, 11]);
  });

  test.each([
    [32, 'systems.rfc4648Base32'],
    [45, 'No preset'],
    [58, 'systems.base58'],
    [64, 'systems.rfc4648Base64'],
  ])('bytes are refused in the bare base %i, and numbers are not', (base, named) => {
    const digits = NumeralSystem.from(base).digits.join('');
    for (const call of [
      () => encode([1], base),
      () => decode('1', { base, prefix: '#' }),
      () => convert('ff', 16, base, { bytes: true }),
      () => convert('1', base, systems.rfc4648Base16),
      () => formatColumn({ data: Uint8Array.of(1), byteWidth: 1 }, base, { bytes: true }),
    ]) {
      const { code, message } = failure(call);
      expect([code, message.includes(named), message.includes(`{ digits: '${digits}' }`)]).toEqual([
        'INVALID_SYSTEM',
        true,
        true,
      ]);
    }
    expect(encode([0, 1], { digits })).toBe(digits.slice(0, 2));
    expect(convert('1', 10, base)).toBe(digits[1]);
  });

  test.each([{}, GENERAL])('a UUID is 22 digits, and no more fit (%j)', (limits) => {
    fc.assert(
      fc.property(fc.nat(16), fc.uint8Array({ minLength: 16, maxLength: 16 }), (zeros, random) => {
        const bytes = random.fill(0, 0, zeros);
        const text = encode(bytes, base58, { width: 22, ...limits });
        expect(text).toBe(bs58.encode(bytes).replace(/^1+/, '').padStart(22, '1'));
        expect(decode(text, base58, { length: 16, ...limits })).toEqual(bytes);
      }),
    );
    expect(
      codeOf(() => encode(new Uint8Array(16).fill(255), base58, { width: 21, ...limits })),
    ).toBe('OVERFLOW');
    expect(codeOf(() => decode('z'.repeat(22), base58, { length: 16, ...limits }))).toBe(
      'OVERFLOW',
    );
  });

  test.each([' 2', '2 ', '-2', '2_2', '2.2', '20', '2Ā'])('%j is not base 58', (text) => {
    expect(failure(() => decode(text, base58))).toMatchObject({
      code: 'INVALID_DIGIT',
      index: text.search(/[^2]/),
    });
  });

  test('bad arguments are refused', () => {
    expect(codeOf(() => encode('text', base58))).toBe('INVALID_ARGUMENT');
    expect(codeOf(() => encode([256], base58))).toBe('INVALID_DIGIT');
    expect(codeOf(() => encode([1], -2))).toBe('INVALID_SYSTEM');
    expect(codeOf(() => encode([1], base58, { width: 1e12 }))).toBe('LIMIT_EXCEEDED');
    expect(codeOf(() => decode('2', base58, { length: 1e12 }))).toBe('LIMIT_EXCEEDED');
    expect(codeOf(() => decode('2222', base58, { maxDigits: 3 }))).toBe('LIMIT_EXCEEDED');
    expect(codeOf(() => decode(null, base58))).toBe('INVALID_ARGUMENT');
  });
});

describe('toBytes and fromBytes', () => {
  test("agree with Buffer's in both orders, signed or not, at each length", () => {
    const forms = fc.tuple(
      fc.integer({ min: 1, max: 6 }),
      fc.boolean(),
      fc.constantFrom('big', 'little'),
    );
    fc.assert(
      fc.property(
        forms,
        fc.uint8Array({ minLength: 6, maxLength: 6 }),
        ([length, signed, endian], random) => {
          const bytes = random.slice(0, length);
          const value = BigInt(
            Buffer.from(bytes)[`read${signed ? '' : 'U'}Int${endian === 'big' ? 'BE' : 'LE'}`](
              0,
              length,
            ),
          );
          expect(fromBytes(bytes, { signed, endian })).toBe(value);
          expect(toBytes(value, { signed, endian, length })).toEqual(bytes);
        },
      ),
    );
  });

  test.each([
    [0n, false, '00'],
    [255n, false, 'ff'],
    [256n, false, '0100'],
    [127n, true, '7f'],
    [128n, true, '0080'],
    [-1n, true, 'ff'],
    [-128n, true, '80'],
    [-129n, true, 'ff7f'],
    [1_667_327_589n, false, '63616665'],
    [-(2n ** 79_999n), true, `80${'00'.repeat(9999)}`],
  ])('case %# is as short as can be', (value, signed, hex) => {
    expect(Buffer.from(toBytes(value, { signed })).toString('hex')).toBe(hex);
    expect(fromBytes(Buffer.from(hex, 'hex'), { signed })).toBe(value);
  });

  test('refuse what does not fit', () => {
    for (const [value, options] of [
      [-1n],
      [256n, { length: 1 }],
      [128n, { length: 1, signed: true }],
    ]) {
      expect(codeOf(() => toBytes(value, options))).toBe('OVERFLOW');
    }
    expect([codeOf(() => toBytes(1)), codeOf(() => fromBytes([1], { endian: 'middle' }))]).toEqual([
      'INVALID_ARGUMENT',
      'INVALID_ARGUMENT',
    ]);
    expect(fromBytes([])).toBe(0n);
  });
});

test.each([0, 2000, 150_000])(
  'the command line encodes a file of %i bytes, and decodes it even when wrapped',
  (length) => {
    const cwd = scratchFolder();
    const bytes = Buffer.from(randomDigits(length, 256)).fill(0, 0, Math.min(3, length));
    writeFileSync(join(cwd, 'data'), bytes);
    const { stdout } = cli(['--encode', '--to', 'base58', '--input', 'data'], { cwd });
    if (length <= 2000) expect(stdout).toBe(`${bs58.encode(bytes)}\n`);
    cli(['--decode', '--from', 'base58', '--output', 'copy'], {
      cwd,
      input: stdout.replace(/.{76}/g, '$&\r\n'),
    });
    expect(readFileSync(join(cwd, 'copy')).equals(bytes)).toBe(true);
  },
);
