// `decimalShift` and `ratio`, against arithmetic on BigInt.
import { describe, expect, test } from 'vitest';

import {
  convert,
  createConverter,
  formatBigInt,
  formatColumn,
  parseBigInt,
  parseColumn,
  RadixNumber,
} from '../../../lib/index.js';
import { textsOf } from '../../support/calls.mjs';
import { codeOf, failure } from '../../support/errors.mjs';
import { seeded } from '../../support/random.mjs';
import {
  expectedParts,
  listed,
  power,
  ratioOfParts,
  ROUNDING_MODES,
  spellListed,
  timesPower,
} from '../../support/reference.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { pick } from '../../support/shapes.mjs';

const BASES = [2, 3, 10, 10, 16, 58, 1000];

function anyParts(next, base) {
  const digits = (length) => Array.from({ length }, () => pick(next, [0, base - 1, next(base)]));
  return {
    negative: next(2) === 0,
    integer: digits(1 + next(20)),
    fraction: digits(next(2) * next(8)),
  };
}

const anyPrecision = (next) => ({
  rounding: pick(next, ROUNDING_MODES),
  ...pick(next, [
    { precision: next(30) },
    { precision: next(9), padFraction: true },
    { significantDigits: 1 + next(25) },
  ]),
});

describe('decimalShift', () => {
  test('multiplies exactly, before any rounding', () => {
    const next = seeded(SEED);
    for (let run = 0; run < 10 * RUNS; run++) {
      const [from, to] = [pick(next, BASES), pick(next, BASES)];
      const parts = anyParts(next, from);
      const decimalShift = pick(next, [-128, -127, -18, -2, -1, 1, 3, 18, 19, 127, 128]);
      const options = pick(next, [anyPrecision(next), {}, { precision: 'source' }]);
      let places = 0;
      while (power(10, places) < power(from, parts.fraction.length)) places++;
      const ratio = timesPower(ratioOfParts(parts, from), 10, decimalShift);
      const text = spellListed(parts, from);
      expect(
        convert(text, listed(from), listed(to), { ...options, decimalShift }),
        JSON.stringify([text, from, to, decimalShift, options]),
      ).toBe(spellListed(expectedParts(ratio, 10, places - decimalShift, to, options), to));
    }
  });

  test('works on bigints and on columns of them', () => {
    const wei = 1_500_000_000_000_000_001n;
    expect(parseBigInt('1.500000000000000001', 10, { decimalShift: 18 })).toBe(wei);
    expect(formatBigInt(wei, 10, { decimalShift: -18 })).toBe('1.500000000000000001');
    expect(parseBigInt('F.8', 16, { decimalShift: -1, rounding: 'ceil' })).toBe(2n);
    expect(codeOf(() => parseBigInt('1.005', 10, { decimalShift: 2 }))).toBe('INEXACT');
    const cents = formatColumn(Int32Array.of(-150, 0), 10, {
      decimalShift: -2,
      precision: 2,
      padFraction: true,
    });
    expect(textsOf(cents)).toEqual(['-1.50', '0.00']);
    expect([...parseColumn(cents, 10, Int32Array, { decimalShift: 2 })]).toEqual([-150, 0]);
  });

  test('works on exponents, periods and long numbers', () => {
    expect(convert('1e-20', 10, 10, { decimalShift: 18, precision: 2 })).toBe('0.01');
    expect(convert('0.(3)', 10, 10, { decimalShift: 1, precision: 'exact' })).toBe('3.(3)');
    const long = 7n ** 50_000n;
    expect(convert(long.toString(16), 16, 10, { decimalShift: -3 })).toBe(
      String(long).replace(/...$/, '.$&'),
    );
  });

  test('is bound by the limits before any work', () => {
    expect(convert('1', 10, 10, { decimalShift: -5, maxExpansion: 5 })).toBe('0.00001');
    expect(codeOf(() => createConverter(10, 10, { decimalShift: -6, maxExpansion: 5 }))).toBe(
      'LIMIT_EXCEEDED',
    );
    for (const decimalShift of [1e15, -1e15])
      for (const text of ['1', '1.8'])
        expect(codeOf(() => convert(text, 16, 10, { decimalShift, maxExpansion: Infinity }))).toBe(
          'LIMIT_EXCEEDED',
        );
    expect(codeOf(() => convert('1', 10, 10, { decimalShift: 0.5 }))).toBe('INVALID_ARGUMENT');
  });
});

describe('ratio', () => {
  const ratio = { ratio: true };

  test('divides exactly', () => {
    const next = seeded(SEED);
    for (let run = 0; run < 5 * RUNS; run++) {
      const [from, to] = [pick(next, BASES), pick(next, BASES)];
      const terms = [anyParts(next, from), anyParts(next, from)];
      const [[a, b], [c, d]] = terms.map((parts) => ratioOfParts(parts, from));
      if (c === 0n) continue;
      const options = { ...anyPrecision(next), decimalShift: pick(next, [0, 0, -2, 3]) };
      const quotient = timesPower(
        c < 0n ? [-a * d, -b * c] : [a * d, b * c],
        10,
        options.decimalShift,
      );
      const text = terms.map((parts) => spellListed(parts, from)).join('/');
      expect(convert(text, listed(from), listed(to), { ...options, ...ratio }), text).toBe(
        spellListed(expectedParts(quotient, from, 0, to, options), to),
      );
    }
  });

  test('has whole values as its terms', () => {
    expect(convert(' 1 / 3 ', 10, 10, ratio)).toBe('0.333333');
    expect(convert('0x1/0x10', 16, 10, ratio)).toBe('0.0625');
    expect(convert('1h/2h', { base: 16, suffix: 'h' }, 10, ratio)).toBe('0.5');
    expect(convert('11/110', -2, 10, ratio)).toBe('-0.5');
    expect(parseBigInt('1e3/8', 10, ratio)).toBe(125n);
  });

  test.each([
    ['1/0', 'DOMAIN', 2],
    ['0/ 0.0', 'DOMAIN', 2],
    ['1/', 'INVALID_NUMBER', 2],
    ['/2', 'INVALID_NUMBER', 0],
    ['1/2/3', 'INVALID_NUMBER', 3],
    ['1/2x', 'INVALID_DIGIT', 3],
    ['0.(3)/2', 'INVALID_NUMBER', 0],
    ['1/0.(3)', 'INVALID_NUMBER', 2],
  ])('%s is refused with its place', (text, code, index) => {
    const { message, ...fault } = failure(() => convert(text, 10, 2, ratio));
    expect(fault).toMatchObject({ code, index });
    expect(failure(() => RadixNumber.from(text))).toMatchObject({
      code,
      index,
      message: expect.stringContaining(message),
    });
  });

  test('has its limit on digits for each term', () => {
    expect(convert('100/400', 10, 10, { ...ratio, maxDigits: 3 })).toBe('0.25');
    expect(RadixNumber.from('100/400', 10, { maxDigits: 3 }).toString()).toBe('0.25');
  });

  test('is named by the error without it, and needs a free slash', () => {
    expect(failure(() => convert('12/25', 10, 2))).toMatchObject({
      code: 'INVALID_DIGIT',
      index: 2,
      message: expect.stringContaining('ratio: true'),
    });
    expect(codeOf(() => createConverter(64, 10, ratio))).toBe('INVALID_ARGUMENT');
  });

  test.each([
    ['12/456', { maxDigits: 2 }],
    ['1/1e99999999999', {}],
    ['1/1000003', { precision: 'exact', maxExpansion: 1000 }],
  ])('%s is over the limits %j', (text, options) => {
    expect(codeOf(() => convert(text, 10, 10, { ...ratio, ...options }))).toBe('LIMIT_EXCEEDED');
  });
});
