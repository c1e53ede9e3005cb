// A RadixNumber with options, with other arguments, in a locale and in a clone.
import assert from 'node:assert';

import fc from 'fast-check';
import { expect, test } from 'vitest';

import { RadixNumber, systems } from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { of, special } from '../../support/numbers.mjs';
import { runs } from '../../support/seed.mjs';

const TWO = { precision: 2 };

test.each([
  [() => of(1).divide(3, TWO), '0.33'],
  [() => of(1).divide(3, { significantDigits: 3, rounding: 'ceil' }), '0.334'],
  [() => of(1, 16).divide(3, TWO), '0.55'],
  [
    () => ['add', 'subtract', 'multiply'].map((name) => of(1)[name]('0.125', TWO)),
    '1.12,0.88,0.12',
  ],
  [() => ['negate', 'abs', 'toNumber'].map((name) => of('1.236')[name](TWO)), '-1.24,1.24,1.24'],
  [() => ['floor', 'ceil', 'trunc'].map((name) => of('-1.236')[name](TWO)), '-1.24,-1.23,-1.23'],
  [
    () => ['min', 'max', 'sum'].map((name) => RadixNumber[name](['1/3', '1/7'], TWO)),
    '0.14,0.33,0.48',
  ],
  [() => [of(1236).movePoint(-3, TWO), of('1/3').clamp(0, 1, TWO)], '1.24,0.33'],
  [() => of('0.1').to(2, { precision: 4 }), '0.001'],
  [() => ['equals', 'greaterThan'].map((name) => of('1/3')[name]('0.334', TWO)), 'true,false'],
  [() => of('1/ff', 16).toRatio({ prefix: true }), '0x1/0xFF'],
  [() => of(1).divide(0, { specialValues: true }), 'Infinity'],
  [() => special(NaN).add(1, { threads: 1 }), 'NaN'],
  [() => ['floor', 'ceil', 'trunc'].map((name) => of('-1.567')[name](2)), '-1.57,-1.56,-1.56'],
  [() => [of(1).add(1, undefined, undefined), of(1).add(1, {})], '2,2'],
  [
    () => ['inf', '+inf', '-Inf', 'INFINITY', 'nan'].map(special),
    'Infinity,Infinity,-Infinity,Infinity,NaN',
  ],
  [() => of('inf', 36, { specialValues: true }).to(10), '24171'],
  [
    () => ['-12345', 12_345, of('12345')].map((n) => RadixNumber.fromUnscaled(n, 3)),
    '-12.345,12.345,12.345',
  ],
  [() => RadixNumber.fromUnscaled('ff8', 1, 16), 'FF.8'],
  [
    () => ['4.5394', '1e21', '2/3'].map((text) => of(text).toFixed()),
    `4.5394,1${'0'.repeat(21)},0.666667`,
  ],
  [() => [of(5).clamp(7), of(9).clamp(7), of(9).clamp(undefined, 7)], '7,9,7'],
])('%s gives %s', (compute, expected) => {
  expect(String(compute())).toBe(expected);
});

test.each([
  ['INVALID_ARGUMENT', () => of(1).divide(3, { precison: 2 })],
  ['INVALID_ARGUMENT', () => of(1).divide(3, { rounding: 'ceil' })],
  ['INVALID_ARGUMENT', () => of(6).divide(2, 'floor')],
  ['INVALID_ARGUMENT', () => of(1).add(1, { rounding: 'floor' })],
  ['INVALID_ARGUMENT', () => of(1).add(77, 8)],
  ['INVALID_ARGUMENT', () => of(1).divide(3, 2)],
  ['INVALID_ARGUMENT', () => of(1).floor({ rounding: 'ceil' })],
  ['INVALID_ARGUMENT', () => of(1).toExponential(undefined, 'ceil')],
  ['INVALID_ARGUMENT', () => of(1).toPrecision(undefined, 'ceil')],
  ['INVALID_ARGUMENT', () => of('1/3').toString({ ratio: true })],
  ['INVALID_ARGUMENT', () => of(1).toLocaleString(2)],
  ['INVALID_ARGUMENT', () => of(1).toLocaleString('en', { maximumFractionDigit: 2 })],
  ['INVALID_ARGUMENT', () => of(1).divide(3, 2, 'floor')],
  ['INVALID_ARGUMENT', () => of(1).add(of(2), of(3))],
  ['INVALID_ARGUMENT', () => of(1).add(of(2), of(3), of(4))],
  ['INVALID_ARGUMENT', () => of(1).add('2', '3')],
  ['INVALID_ARGUMENT', () => of(1).toLocaleString('en', TWO)],
  ['INVALID_ARGUMENT', () => of(1).toLocaleString('en', { style: 'currency' })],
  ['INVALID_ARGUMENT', () => RadixNumber.fromUnscaled('1.5', 1)],
  ['INVALID_ARGUMENT', () => RadixNumber.fromBigInt('15')],
  ['INVALID_DIGIT', () => of('inf')],
  ['LIMIT_EXCEEDED', () => of(10n ** 20n).multiply(10n ** 20n, { maxDigits: 30 })],
  ['LIMIT_EXCEEDED', () => of('1e400').add('0.5').toLocaleString('en', { style: 'percent' })],
])('%s for %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});

const LONG = '123'.repeat(140);
const grouped = (symbol) => Array(140).fill('123').join(symbol);

test.each([
  ['1234.5', 'de-DE', undefined, '1.234,5'],
  ['-0.000012345', 'de-DE', undefined, '-0,000012345'],
  ['1234567.5', 'en-IN', { minimumFractionDigits: 3 }, '12,34,567.500'],
  ['12.0625', 'en-u-nu-deva', undefined, '१२.०६२५'],
  ['2/3', 'en', { style: 'currency', currency: 'USD' }, '$0.67'],
  [`0.5${'0'.repeat(500)}1`, 'en', { maximumFractionDigits: 0, roundingMode: 'halfEven' }, '1'],
  [`-${LONG}.${LONG}`, 'de-DE', undefined, `-${grouped('.')},${LONG}`],
  [`${LONG}.555`, 'en', { style: 'currency', currency: 'USD' }, `$${grouped(',')}.56`],
  [`${LONG}.001`, 'en', { style: 'currency', currency: 'USD' }, `$${grouped(',')}.00`],
  [`-1${'0'.repeat(400)}.5`, 'en', { notation: 'scientific', roundingMode: 'floor' }, '-1.001E400'],
])('toLocaleString, case %#', (text, locale, options, expected) => {
  expect(of(text).toLocaleString(locale, options)).toBe(expected);
});

test('toLocaleString agrees with Intl wherever that can take the text', () => {
  const anyOptions = fc.constantFrom(
    { style: 'percent' },
    { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
    { maximumSignificantDigits: 3, roundingMode: 'halfEven' },
    { notation: 'compact' },
    { maximumFractionDigits: 1, signDisplay: 'always' },
    { style: 'unit', unit: 'meter' },
    {},
  );
  const anyLocale = fc.constantFrom('en', 'de', 'fr', 'ar-EG', 'hi', 'es');
  const anyDigits = fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n });
  fc.assert(
    fc.property(anyDigits, fc.nat(3), anyLocale, anyOptions, (digits, scale, locale, options) => {
      expect(RadixNumber.fromUnscaled(digits, scale).toLocaleString(locale, options)).toBe(
        new Intl.NumberFormat(locale, options).format(`${digits}e-${scale}`),
      );
    }),
    { numRuns: runs(400) },
  );
});

test('toLocaleString writes other systems in decimal if it is given a locale', () => {
  const number = of('FFF.8', 16);
  expect([number.toLocaleString('en'), number.toLocaleString()]).toEqual(['4,095.5', 'FFF.8']);
  expect(special(-Infinity).toLocaleString('en')).toBe('-∞');
});

test.each([
  () => of(5),
  () => of('-1/3', 16),
  () => of('1e999999999999'),
  () => of('1:01.30', systems.sexagesimal),
  () => of('10.0.0.1', systems.ipv4),
  () => of('b', ['a', 'b']),
  ...[NaN, -Infinity, -0, 1].map((value) => () => special(value)),
])('fromJSON opens a structured clone of %s', (make) => {
  const opened = RadixNumber.fromJSON(structuredClone(make()));
  expect(opened.toJSON()).toEqual(make().toJSON());
  assert.deepEqual(opened, make());
});

test('what a clone keeps cannot change the number or other numbers', () => {
  const number = of('1,5', { base: 10, separator: ',', group: { size: 3, symbol: '.' } });
  const before = number.toJSON();
  number.cloned.value.numerator = 5n;
  expect(number.toJSON()).toEqual(before);
  expect(() => (number.cloned.system.group.size = 1)).toThrow(TypeError);
  expect(structuredClone(number.negate().negate()).cloned.value.numerator).toBe(15n);
});

test('JSON does not show what a clone keeps', () => {
  expect(JSON.stringify(of(5))).toBe(
    '{"radixNumber":1,"system":{"base":10},"value":{"numerator":"5","denominator":"1","base":10,"exponent":0}}',
  );
});
