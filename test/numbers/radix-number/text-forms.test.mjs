// Ways to read and write a number, and values that pass between the classes.
import fc from 'fast-check';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';

import {
  convert,
  convertAsync,
  createConverter,
  DigitString,
  parseBigInt,
  RadixNumber,
  systems,
  toBytes,
} from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { anyNumber, of, special } from '../../support/numbers.mjs';

const anyDouble = fc
  .double({ noNaN: true, noDefaultInfinity: true })
  .filter((value) => value !== 0);

test.each([
  [() => of('1.00000000').divide(3).toString(), '0.333333'],
  [() => of('+1.00000000').divide(3).toString(), '0.333333'],
  [
    () =>
      of(`1.${'0'.repeat(40)}`, 8)
        .divide(3)
        .toString(),
    '0.252525',
  ],
  [() => of('0.00000001').multiply(1e8).divide(3).toString(), '0.333333'],
  [() => of('0.12345678').divide(7).toString(), '0.017636682'],
  [() => of(1250).toFixed(-2), '1200'],
  [() => of(-1299).toString({ precision: -2 }), '-1200'],
  [() => of('1e-2147483648').toNumber(), 0],
  [() => of('1e-2147483648').toFixed(2, 'ceil'), '0.01'],
  [() => of('1e9000000').multiply('1e9000000').toExponential(), '1e+18000000'],
  [() => of('1e99999999999').greaterThan(of(5, 7)), true],
  [() => of('2e99999999999').divide(3).isTerminating(), false],
  [() => RadixNumber.fromJSON(of('5e-99999999999').toJSON()).exponent(), -99999999999],
  [
    () => inspect(of('1e99999999').to(7)),
    `RadixNumber(1.${'0'.repeat(20)}…e+99999999 in decimal, base 7)`,
  ],
  [() => of(`0.${'0'.repeat(3000)}1`, 10, { maxExpansion: 0 }).toString().length, 3003],
  [() => convert('0e99999999', 10, 2), '0'],
  [() => convert('1e-99999999', 10, 2, { precision: 5 }), '0.00000'],
  [() => convert('-9.(9)e-99999999', 10, 2, { precision: 2, rounding: 'floor' }), '-0.01'],
  [() => parseBigInt('1e-99999999', 10, { rounding: 'ceil' }), 1n],
  [() => convert('1e1_0', 10, 10), '10000000000'],
  [() => of('zz', 62).toPrecision(1), '100'],
  [() => of(2).divide(-6).toRatio(), '-1/3'],
  [() => of('0.4', 16).add(2).toRatio(), '9/4'],
  [() => of(7).toRatio(), '7'],
  [() => of('12').toHexFloat(), '0x1.8p+3'],
  [() => of('-0.1').toHexFloat(), '-0x1.999999999999ap-4'],
  [() => of('15.9').toHexFloat(1), '0x1.0p+4'],
  [() => special(-0).toHexFloat(), '-0x0p+0'],
  [() => of('0x1p-4000000000', 16).toHexFloat(), '0x1p-4000000000'],
  [() => convert('0x1.8p3', 16, 10), '12'],
  [() => RadixNumber.from('-0xff').toString(), '-FF'],
  [() => RadixNumber.tryFrom(' 0B101', undefined, {}).to(10).toString(), '5'],
  [() => DigitString.from('0o017').to(10).toString(), '15'],
  [() => RadixNumber.from('0b1', 16).to(10).toString(), '177'],
  [
    () => RadixNumber.from('0x71afd498d000', 16, { decimalShift: -18 }).to(10).toString(),
    '0.000125',
  ],
  [() => RadixNumber.from('1/8', 10, { decimalShift: 2, ratio: true }).toString(), '12.5'],
  [() => RadixNumber.from('1.5').toString({ decimalShift: 3 }), '1500'],
  [() => DigitString.from('150').toString({ decimalShift: -2 }), '1.5'],
  [() => RadixNumber.from('1500em', { base: 10, suffix: 'em' }).toExponential(), '1.5e+3em'],
  [() => RadixNumber.from('$1/$4', { base: 10, prefix: '$' }).toRatio(), '$1/$4'],
  [() => convert('-0X.Fp-1', systems.hexLower, 10), '-0.46875'],
  [() => convert('1p1', 16, 10, { strict: true, exponent: true }), '2'],
  [() => special('-NaN').toString(), 'NaN'],
  [() => special(-5).quotientAndRemainder(Infinity, 'floor').join(), '-1,Infinity'],
  [() => special(5).quotientAndRemainder(-Infinity, 'floor').join(), '-1,-Infinity'],
  [() => special(-5).quotientAndRemainder(Infinity).join(), '0,-5'],
  [() => special(Infinity).factorial().toString(), 'Infinity'],
  [() => special(Infinity).integerRoot().toString(), 'Infinity'],
  [() => special(-Infinity).integerRoot(3).toString(), '-Infinity'],
  [() => special(-Infinity).integerRoot().toString(), 'NaN'],
  [() => of(-7).quotientAndRemainder(2, 'floor').join(), '-4,1'],
  [() => of(12).gcd(18, 4).toString(), '2'],
  [() => of(2).lcm(3, '4', 5n).toString(), '60'],
  [() => of(10).multifactorial(3).toString(), '280'],
  [() => of(-2).multifactorial(3).toString(), '1'],
  [() => RadixNumber.tryFrom('ff', 16).toBigInt(), 255n],
  [
    () => ['x', '', '1/0', null, NaN].map((value) => RadixNumber.tryFrom(value)),
    Array(5).fill(undefined),
  ],
])('%s gives %o', (compute, expected) => {
  expect(compute()).toEqual(expected);
});

test.each([
  ['INVALID_DIGIT', () => of('b.:c', { digits: 'abc', delimiter: ':' })],
  ['UNREPRESENTABLE', () => of('zz', 62).toExponential()],
  ['UNREPRESENTABLE', () => of('B', 64).divide(3).toRatio()],
  ['INVALID_DIGIT', () => convert('0x1p3', 16, 10, { exponent: false })],
  ['INVALID_DIGIT', () => convert('1p3', 16, 10, { strict: true })],
  ['INVALID_DIGIT', () => RadixNumber.from('0xff', 10)],
  ['INVALID_DIGIT', () => RadixNumber.from('1/3', 10, { ratio: false })],
  ['INVALID_ARGUMENT', () => RadixNumber.from(1).toString({ bytes: true })],
  ['INVALID_ARGUMENT', () => RadixNumber.from('1/3').toRatio({ decimalShift: 1 })],
  ['INVALID_DIGIT', () => convert('1p', 16, 10)],
  ['INVALID_DIGIT', () => convert('1e2__3', 10, 10)],
  ['INVALID_NUMBER', () => DigitString.from('0x1p1', 16)],
  ['LIMIT_EXCEEDED', () => convert('0x1p99999999999', 16, 10)],
  ['LIMIT_EXCEEDED', () => convert('1e-99999999', 10, 2)],
  ['LIMIT_EXCEEDED', () => of('1e99999999').toString()],
  ['LIMIT_EXCEEDED', () => of('1e-99999999').toString()],
  ['LIMIT_EXCEEDED', () => of('1e99999999').add(1)],
  ['LIMIT_EXCEEDED', () => of('1e99999999').remainder(7)],
  ['LIMIT_EXCEEDED', () => of('1e99999999').toBigInt()],
  ['LIMIT_EXCEEDED', () => of('1e9000000000000001')],
  ['LIMIT_EXCEEDED', () => of('0x1p10000000000000001', 16)],
  ['LIMIT_EXCEEDED', () => of('1e30').multifactorial(3)],
  ['DOMAIN', () => of(5).multifactorial(0)],
  ['INVALID_SYSTEM', () => RadixNumber.tryFrom('1', 0)],
  ['INVALID_ARGUMENT', () => RadixNumber.tryFrom('1', 10, { strict: 1 })],
  ['INEXACT', () => toBytes(of('0.5'))],
  ['INEXACT', () => DigitString.from(of('0.5'))],
  ['DOMAIN', () => convert(special(NaN), 10, 2)],
  ['DOMAIN', () => DigitString.from('2').pow(-1)],
  ['LIMIT_EXCEEDED', () => DigitString.from('2').pow(1e12)],
  ['OVERFLOW', () => DigitString.from('0111', { base: 2, kind: 'complement', width: 4 }).add(1)],
])('%s for %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});

test('equal values are written alike, and a ratio is read back', () => {
  fc.assert(
    fc.property(anyNumber(), fc.nat(30), ({ number, ratio: [n, d], base }, zeros) => {
      const padded = number.multiply(BigInt(base) ** BigInt(zeros)).movePoint(-zeros);
      for (const options of [undefined, { precision: 'source', padFraction: true }]) {
        expect(padded.toString(options)).toBe(number.toString(options));
        expect(RadixNumber.fromBigInt(n, base).divide(d).toString(options)).toBe(
          number.toString(options),
        );
      }
      expect(of(number.toRatio(), base).equals(number)).toBe(true);
    }),
  );
});

test("toPrecision is a number's own, and a hexadecimal float has a number's bits", () => {
  fc.assert(
    fc.property(anyDouble, fc.integer({ min: 1, max: 30 }), (value, digits) => {
      const number = RadixNumber.fromNumber(value);
      expect(number.toPrecision(digits, 'halfExpand')).toBe(value.toPrecision(digits));
      const text = number.toHexFloat();
      const [, sign, fraction = '', exponent] = /^(-?)0x1(?:\.(\w+))?p(.*)$/.exec(text);
      expect(
        (parseInt(`${sign}1${fraction}`, 16) / 16 ** fraction.length) * 2 ** Number(exponent),
      ).toBe(value);
      expect(Number(convert(text, 16, 10))).toBe(value);
    }),
  );
});

test.each([1023n, 1024n, 5000n])('binomials of %i are the same by primes and by factors', (n) => {
  for (let [k, expected] = [0n, 1n]; k <= n / 2n; expected = (expected * (n - k)) / ++k) {
    if (k < 45n || k % 97n === 0n) expect(of(n).binomial(k).toBigInt() === expected).toBe(true);
  }
});

describe('a DigitString', () => {
  const code = DigitString.from('00FF', 16);

  test('keeps its width in arithmetic, and grows only if it must', () => {
    const results = [
      code.add(1),
      code.subtract('100'),
      code.multiply(of(2)),
      code.pow(2),
      code.pow(3),
      code.negate(),
    ];
    expect(results.map(String)).toEqual(['0100', '-0001', '01FE', 'FE01', 'FD02FF', '-00FF']);
    expect([...results.slice(0, 2), code.subtract(code)].map((digits) => digits.sign())).toEqual([
      1, -1, 0,
    ]);
    expect(DigitString.from('0-+', systems.balancedTernary).sign()).toBe(-1);
    expect([code.negate().abs(), code.to(10), code.to(systems.hexLower)].map(String)).toEqual([
      '00FF',
      '255',
      '00ff',
    ]);
  });

  test('and a RadixNumber are values to each other, to convert and to toBytes', async () => {
    const third = of(1).divide(3);
    expect(
      [of(code), of(code, 2), of(1).add(code), DigitString.from(of('FF', 16))].map(String),
    ).toEqual(['FF', '11111111', '256', 'FF']);
    expect(convert(third, 10, 3)).toBe('0.1');
    expect(await convertAsync(code, 16, 10)).toBe('255');
    expect(
      await createConverter(7, 10, { precision: 'exact' }).convertManyAsync([code, third]),
    ).toEqual(['255', '0.(3)']);
    expect([...toBytes(code), ...toBytes(of(258))]).toEqual([255, 1, 2]);
  });
});
