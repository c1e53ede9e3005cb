import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import * as radix from '../../lib/index.js';
import { codeOf, failure } from '../support/errors.mjs';
import { runs } from '../support/seed.mjs';

const { convert, convertDigits, createConverter, formatBigInt, parseBigInt, RadixError } = radix;

describe('values', () => {
  test.each([
    [1e-7, 10, '0.0000001'],
    [-1.25e-8, 10, '-0.0000000125'],
    [-0, 10, '0'],
    [2n ** 70n, 10, '1180591620717411303424'],
    [-101, 2, '-5'],
    [-1.5, { base: 10, sign: '~', separator: ',', group: { size: 3, symbol: '.' } }, '-1.5'],
    [Uint8Array.of(1, 0), 256, '256'],
    [['f', 15], 16, '255'],
  ])('%s in %j', (value, from, expected) => {
    expect(convert(value, from, 10)).toBe(expected);
  });

  test.each([NaN, Infinity, 2 ** 53, 1e21, undefined, null, true, {}, Symbol('x'), () => 1])(
    '%s is refused',
    (value) => {
      expect(codeOf(() => convert(value, 10, 2))).toBe('INVALID_ARGUMENT');
    },
  );

  test.each([[[1, 10]], [[1, -1]], [[1, 0.5]], [['1', '23']], [[1, null]], [12]])(
    '%j has a bad second digit',
    (value) => {
      expect(failure(() => convert(value, 2, 10))).toMatchObject({
        code: 'INVALID_DIGIT',
        index: 1,
      });
    },
  );

  test('an empty array is no number', () => {
    expect(codeOf(() => convert([], 10, 2))).toBe('INVALID_NUMBER');
  });
});

test.each(
  [
    { precision: -1 },
    { precision: 1.5 },
    { precision: 'all' },
    { precision: 2, significantDigits: 2 },
    { significantDigits: 0 },
    { extraDigits: 1 },
    { rounding: 'up' },
    { padFraction: true },
    { width: 0 },
    { strict: 1 },
    { threads: 0 },
    { maxDigits: NaN },
    { prefix: true },
    null,
    5,
    [],
  ].map((options) => [options]),
)('the options %j are refused when the converter is made', (options) => {
  expect(codeOf(() => createConverter(10, 36, options))).toBe('INVALID_ARGUMENT');
});

test.each([
  ['0', { plusSign: true }, '0'],
  ['5', { plusSign: true, prefix: true, width: 4 }, '+0b0101'],
  ['0', { precision: 2, padFraction: true }, '0.00'],
  ['-0.5', { width: 3 }, '-000.1'],
])('%s with %j is written %s', (value, options, expected) => {
  expect(convert(value, 10, 2, options)).toBe(expected);
});

test('rounding up can overflow the width', () => {
  expect(codeOf(() => convert('99.9', 10, 10, { width: 2, precision: 0, rounding: 'ceil' }))).toBe(
    'OVERFLOW',
  );
});

test("a converter's functions work on their own, and on any iterable", () => {
  const { convert: one, convertMany } = createConverter(16, 10);
  expect(['a', 'b'].map(one)).toEqual(['10', '11']);
  expect(convertMany(new Set(['ff', '-1.8', 10]))).toEqual(['255', '-1.5', '16']);
  expect(convertMany([])).toEqual([]);
  expect(codeOf(() => convertMany('ff'))).toBe('INVALID_ARGUMENT');
});

describe('BigInt', () => {
  test('agrees with the runtime', () => {
    fc.assert(
      fc.property(fc.bigInt(), fc.integer({ min: 2, max: 36 }), (value, base) => {
        expect(formatBigInt(value, base)).toBe(value.toString(base).toUpperCase());
        expect(parseBigInt(value.toString(base), base)).toBe(value);
      }),
    );
  });

  test('a fraction is refused unless it is whole or a rounding is given', () => {
    expect(
      ['1.5e3', '7.000', '0.(9)', '-0.0', '0.(0)'].map((text) => parseBigInt(text, 10)),
    ).toEqual([1500n, 7n, 1n, 0n, 0n]);
    expect(codeOf(() => parseBigInt('1.5', 10))).toBe('INEXACT');
    expect(parseBigInt('-2.5', 10, { rounding: 'halfEven' })).toBe(-2n);
  });

  test('wrong types are refused', () => {
    expect(codeOf(() => parseBigInt(5, 10))).toBe('INVALID_ARGUMENT');
    expect(codeOf(() => formatBigInt(5, 10))).toBe('INVALID_ARGUMENT');
  });
});

test('convertDigits checks what it gets', () => {
  expect(convertDigits([0, 0], 10, 2)).toEqual([0]);
  expect(codeOf(() => convertDigits('12', 10, 2))).toBe('INVALID_ARGUMENT');
  expect(codeOf(() => convertDigits([1], 10, 1))).toBe('INVALID_SYSTEM');
  expect(codeOf(() => convertDigits({ length: 2 ** 40 }, 10, 2))).toBe('LIMIT_EXCEEDED');
  expect(failure(() => convertDigits([1, 2], 2, 10))).toMatchObject({
    code: 'INVALID_DIGIT',
    index: 1,
  });
});

describe('limits', () => {
  test.each([
    ['1e10000001', {}],
    ['1e-10000001', {}],
    [`1e${'9'.repeat(5000)}`, { maxExpansion: Infinity }],
    ['1e99999999999', { maxExpansion: Infinity, maxDigits: Infinity }],
    ['1e-999999999999', { maxExpansion: Infinity, significantDigits: 3 }],
    ['0.1', { precision: 1e9 }],
    ['0.1', { precision: 6e8, maxDigits: Infinity }],
    ['0.1', { significantDigits: Number.MAX_SAFE_INTEGER }],
    ['0', { precision: 1e9, padFraction: true }],
    ['1', { width: 1e12 }],
    ['256', { maxDigits: 8 }],
  ])('case %# is refused', (value, options) => {
    expect(codeOf(() => convert(value, 10, 2, options))).toBe('LIMIT_EXCEEDED');
  });

  test('are inclusive, and count the digits that are really written', () => {
    expect(convert('255', 10, 2, { maxDigits: 8 })).toBe('11111111');
    expect(convert('1e3', 10, 10, { maxExpansion: 3 })).toBe('1000');
    expect(convert('0.5', 10, 2, { precision: 1e9 })).toBe('0.1');
  });

  test("a BigInt's ceiling is checked first", () => {
    expect(codeOf(() => parseBigInt('1e400000000', 10, { maxExpansion: Infinity }))).toBe(
      'LIMIT_EXCEEDED',
    );
  });
});

test('whatever is passed, the result is a string or a RadixError', () => {
  const anything = fc.anything({
    withBigInt: true,
    withTypedArray: true,
    withSparseArray: true,
    withMap: true,
  });
  const text = fc.string({ unit: fc.constantFrom(...'0123456789eE.-+()_ x') });
  const system = fc.oneof(
    fc.constantFrom(10, 16),
    anything,
    fc.dictionary(
      fc.constantFrom('base', 'digits', 'sign', 'group', 'ignore', 'aliases'),
      anything,
    ),
  );
  fc.assert(
    fc.property(fc.oneof(text, anything), system, system, (value, from, to) => {
      try {
        return typeof convert(value, from, to, { maxExpansion: 1000 }) === 'string';
      } catch (error) {
        return error instanceof RadixError && error.message.length < 400;
      }
    }),
    { numRuns: runs(3000) },
  );
});
