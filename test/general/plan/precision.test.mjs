import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { convert } from '../../../lib/index.js';
import { placesAsFine } from '../../../lib/foundation/math/logarithm.js';
import { anyBase, anyDigits } from '../../support/arbitraries.mjs';
import { codeOf } from '../../support/errors.mjs';
import { randomText } from '../../support/random.mjs';
import {
  exactParts,
  expectedParts,
  listed,
  power,
  ratioOfParts,
  ROUNDING_MODES,
  spellListed,
} from '../../support/reference.mjs';
import { runs } from '../../support/seed.mjs';

const anyRounding = fc.constantFrom(...ROUNDING_MODES);
const counted = (fields) =>
  fc.record({ ...fields, rounding: anyRounding, padFraction: fc.boolean() });
const anyOptions = fc.oneof(
  fc.record({ rounding: anyRounding }),
  counted({ precision: fc.nat(12) }),
  counted({ precision: fc.constant('source'), extraDigits: fc.nat(3) }),
  counted({ significantDigits: fc.integer({ min: 1, max: 12 }) }),
);

function anyNumber(bases, fractionLength, periodLength) {
  return bases.chain((base) =>
    fc.record({
      base: fc.constant(base),
      negative: fc.boolean(),
      integer: anyDigits(base, 1, 8),
      fraction: anyDigits(base, 0, fractionLength),
      period: anyDigits(base, 0, periodLength),
    }),
  );
}

function agreesWithReference(number, to, options) {
  const { base, fraction, period } = number;
  const expected = expectedParts(
    ratioOfParts(number, base),
    base,
    fraction.length + period.length,
    to,
    options,
  );
  expect(convert(spellListed(number, base), listed(base), listed(to), options)).toBe(
    spellListed(expected, to),
  );
}

describe('against exact rational arithmetic', () => {
  test.each([
    ['short fractions', 3, 0],
    ['long fractions', 70, 0],
    ['repeating fractions', 5, 4],
  ])('%s, in any bases, by any rule', (_, fractionLength, periodLength) => {
    fc.assert(
      fc.property(
        anyNumber(anyBase, fractionLength, periodLength),
        anyBase,
        anyOptions,
        agreesWithReference,
      ),
    );
  });

  test('ties, which small bases are full of', () => {
    const small = fc.integer({ min: 2, max: 10 });
    const options = fc.oneof(
      counted({ precision: fc.nat(2) }),
      counted({ significantDigits: fc.integer({ min: 1, max: 9 }) }),
    );
    fc.assert(fc.property(anyNumber(small, 2, 1), small, options, agreesWithReference), {
      numRuns: runs(3000),
    });
  });

  test('exponents', () => {
    const exponents = fc.integer({ min: -1500, max: 1500 });
    fc.assert(
      fc.property(
        anyNumber(fc.constant(10), 6, 2),
        exponents,
        anyBase,
        anyOptions,
        (number, exponent, to, options) => {
          const text = `${spellListed(number, 10).replaceAll(':', '')}e${exponent}`;
          const places = number.fraction.length + number.period.length - exponent;
          const expected = expectedParts(
            ratioOfParts({ ...number, exponent }, 10),
            10,
            places,
            to,
            options,
          );
          expect(convert(text, 10, listed(to), options)).toBe(spellListed(expected, to));
        },
      ),
      { numRuns: runs(150) },
    );
  });

  test('the shortest repeating form, or a refusal exactly when its period is too long', () => {
    const small = fc.integer({ min: 2, max: 16 });
    fc.assert(
      fc.property(
        anyNumber(small, 2, 2),
        anyBase,
        fc.integer({ min: 1, max: 300 }),
        (number, to, maxExpansion) => {
          const expected = exactParts(ratioOfParts(number, number.base), to);
          const options = { precision: 'exact', maxExpansion };
          const action = () =>
            convert(spellListed(number, number.base), listed(number.base), listed(to), options);
          if (expected.period.length > maxExpansion) expect(codeOf(action)).toBe('LIMIT_EXCEEDED');
          else expect(action()).toBe(spellListed(expected, to));
        },
      ),
    );
  });
});

describe('values that guard bits cannot decide', () => {
  const long = 20_000;
  test.each([
    [`0.5${'0'.repeat(long)}1`, { precision: 0, rounding: 'halfTrunc' }, '1'],
    [`0.4${'9'.repeat(long)}`, { precision: 0, rounding: 'halfExpand' }, '0'],
    [`0.25${'0'.repeat(long)}1`, { precision: 3, rounding: 'ceil' }, '0.011'],
    [`0.24${'9'.repeat(long)}`, { precision: 3 }, '0.001'],
    [`0.${'9'.repeat(long)}`, { precision: 4 }, '0.1111'],
    [`0.${'0'.repeat(long)}1`, { precision: 4, rounding: 'expand' }, '0.0001'],
    [`0.${'0'.repeat(long)}1`, { precision: 4, rounding: 'halfExpand' }, '0.0000'],
  ])('case %#', (text, options, expected) => {
    expect(convert(text, 10, 2, options)).toBe(expected);
  });

  test('a long power of the target base, and its neighbours', () => {
    const top = (value, rounding) => convert(value, 10, 3, { significantDigits: 3, rounding });
    const exact = power(3, long);
    expect(top(exact, 'unnecessary')).toBe(`1${'0'.repeat(long)}`);
    expect(top(exact - 1n, 'trunc')).toBe(`222${'0'.repeat(long - 3)}`);
    expect(top(exact + 1n, 'ceil')).toBe(`101${'0'.repeat(long - 2)}`);
  });

  test('a long fraction that ends early in the target base', () => {
    const text = `0.${power(5, long).toString().padStart(long, '0')}`;
    expect(convert(text, 10, 2)).toBe(`0.${'0'.repeat(long - 1)}1`);
    expect(convert(text, 10, 2, { precision: long - 1, rounding: 'halfEven' })).toBe(
      `0.${'0'.repeat(long - 1)}`,
    );
    expect(convert(text, 10, 2, { precision: long - 1, rounding: 'halfOdd' })).toBe(
      `0.${'0'.repeat(long - 2)}1`,
    );
  });
});

test.each([10, 50, 300, 1000, 1240, 1260, 5000, 20_000])(
  '%i digits of a 20,000-digit fraction',
  (precision) => {
    const fraction = randomText(20_000);
    const scaled = (BigInt(fraction) * power(11, precision)) / power(10, 20_000);
    expect(convert(`0.${fraction}`, 10, 11, { precision })).toBe(
      `0.${scaled.toString(11).toUpperCase().padStart(precision, '0')}`,
    );
  },
);

describe('long periods', () => {
  test('go there and back', () => {
    const binary = convert('0.1234567', 10, 2, { precision: 'exact' });
    expect(binary).toMatch(/^0\.[01]{7}\([01]{62500}\)$/);
    expect(convert(binary, 2, 10)).toBe('0.1234567');
    expect(convert(binary, 2, 3, { precision: 'exact' })).toBe(
      convert('0.1234567', 10, 3, { precision: 'exact' }),
    );
  });

  test.each([9000, 11_000])('a period of %i digits, written twice, is found once', (length) => {
    const period = `${randomText(length / 2 - 1)}7`;
    expect(convert(`0.3(${period}${period})`, 10, 10, { precision: 'exact' })).toBe(
      `0.3(${period})`,
    );
  });

  test('are refused from the last digits of a long fraction', () => {
    expect(codeOf(() => convert(`0.${randomText(1e6)}`, 10, 2, { precision: 'exact' }))).toBe(
      'LIMIT_EXCEEDED',
    );
    const options = { precision: 'exact', maxExpansion: 50_000 };
    expect(codeOf(() => convert(`0.(${randomText(11_000)})`, 10, 7, options))).toBe(
      'LIMIT_EXCEEDED',
    );
  });
});

test("'source' precision is exact where logarithms are too close to call", () => {
  // Convergents of log₂ 3, which fall on alternate sides of it.
  expect(placesAsFine(190_537, 3, 2)).toBe(power(3, 190_537).toString(2).length);
  expect(placesAsFine(10_781_274, 3, 2)).toBe(17_087_915);
  expect(placesAsFine(53_715_833, 3, 2)).toBe(85_137_582);
  expect(placesAsFine(171_928_773, 3, 2)).toBe(272_500_658);
  expect([placesAsFine(3e8, 9, 27), placesAsFine(3e8 + 1, 9, 27)]).toEqual([2e8, 2e8 + 1]);
});

test("'unnecessary' lets an exact result through", () => {
  expect(convert('0.75', 10, 2, { precision: 2, rounding: 'unnecessary' })).toBe('0.11');
  expect(codeOf(() => convert('0.75', 10, 2, { precision: 1, rounding: 'unnecessary' }))).toBe(
    'INEXACT',
  );
});
