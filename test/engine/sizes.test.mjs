// Whole numbers on both sides of every size at which the method changes.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import {
  convert,
  convertDigits,
  createConverter,
  formatBigInt,
  NumeralSystem,
  parseBigInt,
} from '../../lib/index.js';
import { anyBase, anyDigits } from '../support/arbitraries.mjs';
import { randomDigits, randomText } from '../support/random.mjs';
import { digitsOfValue, power, valueOfDigits } from '../support/reference.mjs';

const around = (...sizes) => sizes.flatMap((size) => [size - 1, size, size + 1]);
const lower = (base) => ({ base, lowercase: true });

test('any digits between any bases', () => {
  const anyNumber = anyBase.chain((base) => fc.tuple(fc.constant(base), anyDigits(base, 1, 200)));
  fc.assert(
    fc.property(anyNumber, anyBase, ([from, digits], to) => {
      expect(convertDigits(digits, from, to)).toEqual(
        digitsOfValue(valueOfDigits(digits, from), to),
      );
    }),
  );
});

test('every length up to 2,500 decimal digits', () => {
  for (let length = 1; length <= 2500; length++) {
    for (const text of [randomText(length), '9'.repeat(length)]) {
      const [value, expected] = [BigInt(text), BigInt(text).toString(36)];
      expect([
        convert(text, 10, lower(36)),
        formatBigInt(value, lower(36)),
        formatBigInt(value, 10),
      ]).toEqual([expected, expected, text]);
      expect([parseBigInt(text, 10), parseBigInt(expected, 36)]).toEqual([value, value]);
    }
  }
});

// In words of 19 digits: the tree's leaves and its threads. In leaves of 1,593 digits: the levels
// and threads of the direct conversion. In units: the shortcut and the window.
describe.each(
  around(
    19 * 24 * 8,
    19 * 368,
    19 * 736,
    1593 * 2,
    1593 * 8,
    1593 * 16,
    1593 * 32,
    2 ** 15,
    2 ** 16,
    2 ** 17,
  ),
)('%i digits', (length) => {
  test('random, all highest, and around a power of either base', () => {
    const target = power(36, Math.floor(length / Math.log10(36)));
    const source = power(10, length - 1);
    for (const value of [
      BigInt(randomText(length)),
      10n * source - 1n,
      source,
      source + 1n,
      target - 1n,
      target,
      target + 1n,
    ]) {
      const [decimal, expected] = [value.toString(), value.toString(36)];
      expect(convert(decimal, 10, lower(36)) === expected).toBe(true);
      expect(formatBigInt(value, 10) === decimal).toBe(true);
      expect(parseBigInt(expected, 36) === value).toBe(true);
    }
  });
});

test('short text in any one-byte bases, alone and in a batch', () => {
  const anyByteBase = fc.integer({ min: 2, max: 256 });
  const anyBatch = anyByteBase.chain((base) =>
    fc.tuple(fc.constant(base), fc.array(anyDigits(base, 1, 100), { minLength: 8, maxLength: 8 })),
  );
  fc.assert(
    fc.property(anyBatch, anyByteBase, ([from, batch], to) => {
      const symbols = {
        [from]: NumeralSystem.from(from).digits,
        [to]: NumeralSystem.from(to).digits,
      };
      const spell = (digits, base) => digits.map((digit) => symbols[base][digit]).join('');
      const texts = batch.map((digits) => spell(digits, from));
      const expected = batch.map((digits) =>
        spell(digitsOfValue(valueOfDigits(digits, from), to), to),
      );
      const converter = createConverter(from, to);
      expect(texts.map(converter.convert)).toEqual(expected);
      expect(converter.convertMany(texts)).toEqual(expected);
    }),
  );
});

test('around each power of the target base, where a short result gains a digit', () => {
  for (let to = 2; to <= 36; to++) {
    for (let exact = 1n; exact < 10n ** 32n; exact *= BigInt(to)) {
      for (const value of [exact - 1n, exact, -exact - 1n])
        expect(convert(String(value), 10, lower(to))).toBe(value.toString(to));
    }
  }
});

test('a long batch of mixed values keeps its order', () => {
  const odd = ['-7', ' 1.5', '0', randomText(3000), 12n, '1_0'];
  const values = Array.from({ length: 9000 }, (_, index) =>
    index % 50 ? randomText(1 + (index % 70), undefined, index) : odd[(index / 50) % 6],
  );
  for (const to of [36, '😁😃🙂']) {
    const converter = createConverter(10, to, { threads: 3 });
    const expected = values.map((value) => convert(value, 10, to, { maxDigits: 9000 }));
    expect(converter.convertMany(values)).toEqual(expected);
    expect(converter.convertMany(['1\n', ...values]).slice(1)).toEqual(expected);
  }
});

describe.each([
  [2, 16],
  [16, 2],
  [8, 32],
  [9, 27],
  [27, 3],
  [10, 1000],
  [1000, 100],
  [256, 2 ** 32],
  [2 ** 32, 2 ** 31],
  [3 ** 19, 3 ** 20],
  [7, 7],
  [16, 10],
  [10, 58],
  [7, 62],
  [256, 10],
  [257, 2],
  [2 ** 32, 10],
  [10, 2 ** 32 - 5],
  [2 ** 21 + 1, 2 ** 22 + 1],
  [65_521, 6],
])('from base %i to base %i', (from, to) => {
  test.each([700, 9000, 300_000])('%i bits', (bits) => {
    const length = Math.ceil(bits / Math.log2(from));
    for (const digits of [randomDigits(length, from), Array(length).fill(from - 1)]) {
      const result = convertDigits(digits, from, to);
      expect(result[0] > 0 && result.every((digit) => digit < to)).toBe(true);
      expect(valueOfDigits(result, to) === valueOfDigits(digits, from)).toBe(true);
    }
  });
});

test('regrouping across the pieces that threads take', () => {
  const hex = randomText(600_001, '0123456789abcdef');
  const value = BigInt(`0x${hex}`);
  for (const base of [2, 8, 32])
    expect(convert(hex, 16, lower(base)) === value.toString(base)).toBe(true);
});

test('the thread count changes nothing', () => {
  const text = randomText(400_000);
  const expected = BigInt(text).toString(36);
  for (const threads of [1, 2, 3, 8, 1000])
    expect(convert(text, 10, lower(36), { threads }) === expected).toBe(true);
});

test('zeros alone, at length', () => {
  expect(convert('0'.repeat(200_000), 10, 36)).toBe('0');
  expect(convert(`-${'0'.repeat(200_000)}.${'0'.repeat(200_000)}`, 10, 36)).toBe('0');
  expect(convert(`${'0'.repeat(200_000)}36`, 10, 36)).toBe('10');
});
