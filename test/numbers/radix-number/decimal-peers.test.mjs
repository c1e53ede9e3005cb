// What docs/peers.md tells users of bignumber.js and decimal.js, checked against those libraries.
import { readFileSync } from 'node:fs';

import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { DigitString, systems } from '../../../lib/index.js';
import { of } from '../../support/numbers.mjs';

const rounding = 'halfExpand';
const Euclidean = BigNumber.clone({ MODULO_MODE: BigNumber.EUCLID });
const anyText = fc
  .tuple(fc.integer({ min: -99_999, max: 99_999 }).filter(Boolean), fc.integer({ min: -4, max: 3 }))
  .map(([digits, exponent]) => `${digits}e${exponent}`);

test.each([
  [(a, b) => BigNumber(a).div(b), (x, y) => x.divide(y, { precision: 20, rounding })],
  [(a, b) => Decimal(a).div(b), (x, y) => x.divide(y, { significantDigits: 20, rounding })],
  [(a, b) => BigNumber(a).idiv(b), (x, y) => x.quotient(y)],
  [(a, b) => Decimal(a).mod(b), (x, y) => x.remainder(y)],
  [(a, b) => Euclidean(a).mod(b), (x, y) => x.remainder(y.abs(), 'floor')],
  [(a, b) => Decimal(a).toNearest(b), (x, y) => x.quotient(y, rounding).multiply(y)],
  [(a) => BigNumber(a).dp(), (x) => x.scale()],
  [(a) => Decimal(a).sd(), (x) => DigitString.fromBigInt(x.unscaledValue()).trimEnd().length],
  [(a) => BigNumber(a).sd(2), (x) => x.roundSignificant(2, rounding)],
  [(a) => BigNumber(a).toBigInt(), (x) => x.toBigInt(rounding)],
  [(a) => BigNumber(a).shiftedBy(-3), (x) => x.movePoint(-3)],
  [(a) => BigNumber(a).toFraction().join('/'), (x) => `${x.numerator()}/${x.denominator()}`],
  [(a) => Decimal(a).e, (x) => x.exponent()],
  [(a) => Decimal(a).abs().log(), (x) => x.abs().log(10, { significantDigits: 20, rounding })],
])('%s is %s', (theirs, ours) => {
  fc.assert(
    fc.property(anyText, anyText, (a, b) => {
      expect(of(ours(of(a), of(b))).toRatio()).toBe(of(String(theirs(a, b))).toRatio());
    }),
  );
});

test('their text is ours', () => {
  expect(of(255).to(systems.hexLower).toString({ prefix: true })).toBe(Decimal(255).toHex());
  expect(of('-1234567.8915').toLocaleString('en')).toBe(BigNumber('-1234567.8915').toFormat());
});

test('the page names each of their methods', () => {
  const page = readFileSync(new URL('../../../docs/peers.md', import.meta.url), 'utf8');
  const names = [BigNumber, BigNumber.prototype, Decimal, Decimal.prototype].flatMap((owner) =>
    Object.keys(owner).filter(
      (name) => typeof owner[name] === 'function' && !['default', 'constructor'].includes(name),
    ),
  );
  expect(names.length).toBeGreaterThan(150);
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});
