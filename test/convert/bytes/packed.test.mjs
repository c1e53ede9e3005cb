// Packed systems, against RFC 4648 and two other implementations of it.
import * as scure from '@scure/base';
import { describe, expect, test } from 'vitest';

import {
  complement,
  convert,
  decode,
  decodeAsync,
  DigitString,
  encode,
  encodeAsync,
  formatBigInt,
  NumeralSystem,
  parseBigInt,
  RadixNumber,
  sequence,
  systems,
} from '../../../lib/index.js';
import { codeOf, failure } from '../../support/errors.mjs';
import { seeded } from '../../support/random.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { outcomeOf, pick } from '../../support/shapes.mjs';

const { rfc4648Base16, rfc4648Base32, rfc4648Base64, rfc4648Base64url, uuid } = systems;
const hexOf = (bytes) => Buffer.from(bytes).toString('hex');

// Section 10 of the RFC.
test.each([
  ['', '', '', ''],
  ['f', 'Zg==', 'MY======', '66'],
  ['fo', 'Zm8=', 'MZXQ====', '666F'],
  ['foo', 'Zm9v', 'MZXW6===', '666F6F'],
  ['foob', 'Zm9vYg==', 'MZXW6YQ=', '666F6F62'],
  ['fooba', 'Zm9vYmE=', 'MZXW6YTB', '666F6F6261'],
  ['foobar', 'Zm9vYmFy', 'MZXW6YTBOI======', '666F6F626172'],
])('the vectors for %j', (word, ...texts) => {
  [rfc4648Base64, rfc4648Base32, rfc4648Base16].forEach((system, index) => {
    expect(encode(Buffer.from(word), system)).toBe(texts[index]);
    for (const text of [texts[index], texts[index].replaceAll('=', '')])
      expect(Buffer.from(decode(text, system)).toString()).toBe(word);
  });
});

describe.each([
  ['rfc4648Base16', [scure.base16], 'hex'],
  ['rfc4648Base32', [scure.base32, scure.base32nopad]],
  ['rfc4648Base64', [scure.base64, scure.base64nopad], 'base64'],
  ['rfc4648Base64url', [scure.base64urlnopad, scure.base64url], 'base64url'],
])('%s', (name, coders, encoding) => {
  const system = systems[name];
  const isCaseless = system.base < 64;
  const anyBytes = (next, length) =>
    Uint8Array.from({ length }, () => pick(next, [0, 255, next(256), next(256)]));

  // Both sides of the base case, of the short path, and of a pause in the general one.
  test.each([...Array(42).keys(), 255, 256, 257, 1000, 4096, 4097, 24_576, 24_577, 300_000])(
    '%i bytes',
    async (length) => {
      const bytes = anyBytes(seeded(length), length);
      const text = coders[0].encode(bytes);
      if (encoding) expect(hexOf(Buffer.from(text, encoding))).toBe(hexOf(bytes));
      expect([encode(bytes, system), await encodeAsync(bytes, system)]).toEqual([text, text]);
      expect([decode(text, system), await decodeAsync(text, system)].map(hexOf)).toEqual([
        hexOf(bytes),
        hexOf(bytes),
      ]);
      expect(convert(text, system, systems.hexLower)).toBe(hexOf(bytes));
      expect(convert(hexOf(bytes), 16, system)).toBe(text);
    },
  );

  test('refuses what @scure/base refuses both with padding and without', () => {
    const next = seeded(SEED);
    const theirs = (text) => {
      for (const coder of coders) {
        try {
          return hexOf(coder.decode(isCaseless ? text.toUpperCase() : text));
        } catch {
          // The other coder may take it.
        }
      }
      return undefined;
    };
    const counts = { taken: 0, refused: 0 };
    for (let run = 0; run < 20 * RUNS; run++) {
      const symbols = [...pick(next, coders).encode(anyBytes(next, next(12)))];
      const at = pick(next, [
        next(symbols.length + 1),
        symbols.length,
        Math.max(0, symbols.length - 1),
      ]);
      symbols.splice(
        at,
        next(2),
        ...pick(next, [[], '=', '==', pick(next, system.digits), pick(next, [...'-+/_.a1 \n'])]),
      );
      const text = symbols.join('');
      const ours = outcomeOf(() => hexOf(decode(text, system)));
      counts[ours.code ? 'refused' : 'taken']++;
      expect(ours, text).toEqual(
        theirs(text) ?? {
          code: expect.stringMatching(/^INVALID_(DIGIT|NUMBER)$/),
          index: expect.any(Number),
        },
      );
    }
    expect(Math.min(counts.taken, counts.refused)).toBeGreaterThan(RUNS);
  });
});

test.each([
  ['Zg==Zg==', 'INVALID_DIGIT', 2, /padding goes at the end/],
  ['Zg=', 'INVALID_NUMBER', 2, /2 of '=' as padding, or none/],
  ['Zm9v=', 'INVALID_NUMBER', 4, /no padding/],
  ['Zh==', 'INVALID_NUMBER', 1, /4 bits left over/],
  ['Zm9vY', 'INVALID_NUMBER', 4, /whole bytes/],
  ['-Zg', 'INVALID_DIGIT', 0, /'-'/],
  ['Zg.A', 'INVALID_DIGIT', 2, /'\.'/],
])('%s is refused with its place', (text, code, index, message) => {
  expect(failure(() => convert(text, rfc4648Base64, 16))).toMatchObject({
    code,
    index,
    message: expect.stringMatching(message),
  });
  expect(rfc4648Base64.isValid(text)).toBe(false);
});

test('where a count of bytes is fixed, a packed value must have it', () => {
  expect(codeOf(() => convert('A'.repeat(20), rfc4648Base64url, uuid))).toBe('INVALID_NUMBER');
  expect(codeOf(() => convert('A'.repeat(23), rfc4648Base64url, uuid))).toBe('OVERFLOW');
  expect([...decode('AAE', rfc4648Base64url, { length: 2 })]).toEqual([0, 1]);
  expect([1, 3].map((length) => codeOf(() => decode('AAE', rfc4648Base64url, { length })))).toEqual(
    ['OVERFLOW', 'INVALID_NUMBER'],
  );
});

test('an integer is its bytes, the highest first', () => {
  expect([parseBigInt('AQAB', rfc4648Base64url), formatBigInt(65537n, rfc4648Base64url)]).toEqual([
    65537n,
    'AQAB',
  ]);
  expect([formatBigInt(0n, rfc4648Base64), convert(255, 10, rfc4648Base64)]).toEqual([
    'AA==',
    '/w==',
  ]);
  expect(codeOf(() => formatBigInt(-1n, rfc4648Base64))).toBe('UNREPRESENTABLE');
});

test('a system of your own may be packed', () => {
  expect(encode([255], { base: 8, packed: { padding: '~' } })).toBe('776~~~~~');
  expect(encode([1], { digits: '🌑🌓🌕🌗', packed: true })).toBe('🌑🌑🌑🌓');
  expect(rfc4648Base32.split('my======')).toEqual(['M', 'Y']);
});

test.each([
  { base: 58, packed: true },
  { base: 512, packed: true },
  { base: -2, packed: true },
  { base: 16, packed: true, sign: '-' },
  { base: 16, packed: true, separator: '.' },
  { base: 16, packed: true, layout: { groups: [2], symbol: '-' } },
  { base: 32, packed: { padding: 'a' } },
  { base: 32, packed: { padding: '==' } },
  { base: 32, packed: { padding: '-' }, ignore: '-' },
  { base: 32, packed: 'yes' },
])('%j is no system', (system) => {
  expect(codeOf(() => NumeralSystem.from(system))).toBe('INVALID_SYSTEM');
});

test.each([
  () => RadixNumber.from('AQAB', rfc4648Base64),
  () => RadixNumber.tryFrom('AQAB', rfc4648Base64),
  () => RadixNumber.fromBigInt(1n, rfc4648Base64),
  () => RadixNumber.pi(rfc4648Base64),
  () => RadixNumber.from(1).to(rfc4648Base64),
  () =>
    RadixNumber.fromJSON({ ...RadixNumber.from(1).toJSON(), system: { base: 16, packed: true } }),
  () => DigitString.from([1], rfc4648Base64),
  () => DigitString.fromBigInt(1n, rfc4648Base64),
  () => sequence(rfc4648Base64),
  () => complement('AQAB', rfc4648Base64),
  () => convert('AQAB', rfc4648Base64, -2),
])('it has no numbers: %s', (action) => {
  expect(codeOf(action)).toBe('INVALID_SYSTEM');
});

test.each([
  { width: 8 },
  { plusSign: true },
  { decimalShift: 1 },
  { ratio: true },
  { significantDigits: 2 },
  { prefix: true },
])('it takes no %j', (options) => {
  expect(codeOf(() => convert('ff', 16, rfc4648Base16, options))).toBe('INVALID_ARGUMENT');
});
