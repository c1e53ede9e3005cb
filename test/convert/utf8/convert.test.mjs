// One number as bytes of text. `convert` on the decoded text is the reference.
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import {
  convert,
  createConverter,
  DigitString,
  engineInfo,
  RadixNumber,
  systems,
} from '../../../lib/index.js';
import { MAX_TEXT_UNITS } from '../../../lib/short/bounds.js';
import { failure } from '../../support/errors.mjs';
import { inChild } from '../../support/process.mjs';
import { randomText } from '../../support/random.mjs';
import { anyBytesCase, checkBytesCase } from '../../support/utf8.mjs';

const isNative = engineInfo().name === 'native';
const textOf = (bytes) => Buffer.from(bytes).toString();
const MOONS = '🌑🌒🌓🌔🌕🌖🌗🌘';

test('any bytes, in any chunks, give what convert gives', () =>
  fc.assert(fc.asyncProperty(anyBytesCase, (given) => checkBytesCase({ createConverter }, given))));

// Around: converting at once, the trip to a thread, an external result, a short value, a window.
describe.each([2048, 2049, 4900, 5000, 32_768, 32_769, 52_000, 65_537, 210_000])(
  '%i digits',
  (length) => {
    const digits = randomText(length);
    const cut = (at) => `${digits.slice(0, at)}.${digits.slice(at)}`;

    test('give what BigInt gives', async () => {
      const { convertUtf8, convertUtf8Async, convertAsync } = createConverter(
        10,
        systems.base36Lower,
      );
      const [bytes, expected] = [Buffer.from(digits), BigInt(digits).toString(36)];
      const results = [convertUtf8(bytes), await convertUtf8Async(bytes)].map(textOf);
      results.push(await convertAsync(digits));
      expect(results.map((result) => result === expected)).toEqual([true, true, true]);
    });

    test.each([
      ['a fraction', `-${cut(1)}`, 10, 16, {}],
      [
        'a fraction, rounded',
        cut(length >> 1),
        10,
        7,
        { precision: 'source', rounding: 'halfEven' },
      ],
      ['a few places', cut(length - 3), 10, 36, { precision: 5, padFraction: true }],
      ['a fraction that ends', cut(1), 16, 10, {}],
      ['a fraction that could end', cut(1), 12, 10, {}],
      ['a fraction that does end', `0.${'0'.repeat(length - 2)}6`, 12, 18, {}],
      ['related bases', cut(1), 32, 8, { precision: 'source' }],
      ['an exponent', `${cut(1)}e9`, 10, 16, {}],
      ['significant digits', digits, 10, 16, { significantDigits: 9 }],
      [
        'marks',
        ` +${digits}\r\n`,
        10,
        { base: 16, group: { size: 4, symbol: '·' } },
        { prefix: true },
      ],
      ['Latin-1', digits.replaceAll('9', 'é'), '012345678é', 'àbc', {}],
      [
        'emoji',
        digits.slice(length >> 1).replace(/./g, (figure) => [...MOONS][figure % 8]),
        MOONS,
        ['👍🏽', '🇳🇴', 'ж'],
        {},
      ],
      ['another script', digits.replaceAll('7', '٧'), 10, 16, {}],
      ['another kind', digits, -10, { base: 9, kind: 'balanced' }, {}],
      ['a wide base', digits, 10, { base: 2 ** 32, delimiter: ':' }, {}],
    ])('with %s give what the blocking call gives', async (_, text, ...given) => {
      const { convert, convertAsync, convertUtf8, convertUtf8Async } = createConverter(...given);
      const [bytes, expected] = [Buffer.from(text), convert(text)];
      const results = [convertUtf8(bytes), await convertUtf8Async(bytes)].map(textOf);
      results.push(await convertAsync(text));
      expect(results.map((result) => result === expected)).toEqual([true, true, true]);
    });
  },
);

test.runIf(isNative).each([MAX_TEXT_UNITS, MAX_TEXT_UNITS + 1])(
  'a fraction of %i units has exactly the places that it needs',
  async (length) => {
    // Five bits a digit become three, which leaves one of the next place's bits in use.
    const places = length - 2 - ((length - 4) % 3);
    const text = `0.${'V'.repeat(places)}`.padStart(length);
    const expected = `0.${'7'.repeat((5 * places - 1) / 3)}4`;
    const { convertAsync, convertUtf8Async } = createConverter(32, 8, { precision: 'source' });
    expect((await convertAsync(text)) === expected).toBe(true);
    expect(textOf(await convertUtf8Async(Buffer.from(text))) === expected).toBe(true);
  },
);

test('the index of a fault counts bytes, in any window', async () => {
  const { convertUtf8, convertUtf8Async } = createConverter(MOONS, 10);
  for (const count of [0, 3, 16_383, 16_384, 40_000]) {
    const bytes = Buffer.from(` ${'🌒'.repeat(count)}x🌒`);
    const expected = { code: 'INVALID_DIGIT', index: 1 + 4 * count, message: /^'x' is not/ };
    expected.message = expect.stringMatching(expected.message);
    expect(failure(() => convertUtf8(bytes))).toMatchObject(expected);
    await expect(convertUtf8Async(bytes)).rejects.toMatchObject(expected);
  }
});

test.each(['ff', 'c0b1', 'eda080', 'f09f8c', 'f4908080', '80'])('%s is not UTF-8', (hex) => {
  // U+FFFD is a digit here, so a decoder that replaces faults would give a result.
  const { convertUtf8 } = createConverter('01\ufffd', 10);
  for (const before of ['', '1\ufffd', '1'.repeat(65_534), '\ufffd'.repeat(30_000)]) {
    const bytes = Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex')]);
    expect(failure(() => convertUtf8(bytes))).toMatchObject({
      code: 'INVALID_DIGIT',
      message: 'The text is not UTF-8',
      index: Buffer.byteLength(before),
    });
  }
});

test('a result that UTF-8 cannot hold is refused', () => {
  const { convertUtf8 } = createConverter(10, ['0', '\ud800']);
  expect(failure(() => convertUtf8(Buffer.from('5'))).code).toBe('UNREPRESENTABLE');
});

test('a call converts the bytes as they were given, and leaves them alone', async () => {
  const { convertUtf8, convertUtf8Async } = createConverter(10, 10);
  for (const text of ['255', randomText(100_000), `${randomText(100_000)}e0`]) {
    const bytes = new TextEncoder().encode(text);
    convertUtf8(bytes);
    const result = convertUtf8Async(bytes);
    structuredClone(bytes.fill(0), { transfer: [bytes.buffer] });
    expect(textOf(await result) === text.replace('e0', '')).toBe(true);
  }
});

test('bytes may come from another realm, and nothing else is taken', async () => {
  const { convertUtf8, convertUtf8Async } = createConverter(10, 16);
  expect(textOf(convertUtf8(runInNewContext('Uint8Array.of(49, 53)')))).toBe('F');
  for (const wrong of ['15', [49], Uint16Array.of(49), null, undefined, {}]) {
    expect(failure(() => convertUtf8(wrong)).code).toBe('INVALID_ARGUMENT');
    await expect(convertUtf8Async(wrong)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  }
  expect(failure(() => convertUtf8(Readable.from([]))).code).toBe('INVALID_ARGUMENT');
});

// The JS engine computes on the heap.
test.runIf(isNative)('no string is made, so neither side has to fit the heap', () => {
  const main = async (radix) => {
    const bytes = Buffer.alloc(2e7, '1');
    const { convertUtf8, convertUtf8Async } = radix.createConverter(2, ['zero', 'one!']);
    const expected = Buffer.alloc(8e7, 'one!');
    return [expected.equals(convertUtf8(bytes)), expected.equals(await convertUtf8Async(bytes))];
  };
  expect(inChild(main, { flags: ['--max-old-space-size=64'] })).toEqual([true, true]);
});

describe('bytes of text given to convert', () => {
  test('fail with the name of convertUtf8, which digit values do not', async () => {
    const { convert, convertAsync } = createConverter(10, 16);
    const named = {
      code: 'INVALID_DIGIT',
      index: 0,
      message: expect.stringMatching(/convertUtf8/),
    };
    expect(failure(() => convert(Buffer.from('255\n')))).toMatchObject(named);
    await expect(convertAsync(Buffer.from('255'))).rejects.toMatchObject(named);
    for (const values of [Uint8Array.of(1, 10), Uint8Array.of(2, 50), [50, 53]])
      expect(failure(() => convert(values)).message).not.toMatch(/convertUtf8/);
  });

  test('are refused where they would also convert as digit values', () => {
    for (const call of [
      () => convert(Buffer.from('10'), 62, 10),
      () => convert(Buffer.from('1:01\n'), 'sexagesimal', 10),
      () => RadixNumber.from(Buffer.from('10'), 62),
      () => DigitString.from(Buffer.from('10'), 62),
    ])
      expect(failure(call).message).toMatch(/convertUtf8.*Array.from/);
  });

  test.each([
    [Uint8Array.of(1, 50), 62, '112'],
    [Uint8Array.of(33, 35), 62, '2081'],
    [Uint8Array.of(45), 62, '45'],
    [Array.from(Buffer.from('12')), 62, '3088'],
    [Buffer.from('12'), 128, '6322'],
    [Buffer.from('12'), { base: 256, delimiter: '.' }, '12594'],
  ])('but %j in %j can only be digit values', (values, base, expected) => {
    expect(convert(values, base, 10)).toBe(expected);
  });
});
