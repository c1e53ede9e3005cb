// By default, a quotient or a function's value shows at least six significant digits.
import Decimal from 'decimal.js';
import { expect, test } from 'vitest';

import { convert, RadixNumber } from '../../../lib/index.js';
import { expectInEveryCall } from '../../support/calls.mjs';
import { failure } from '../../support/errors.mjs';
import { of } from '../../support/numbers.mjs';
import { seeded } from '../../support/random.mjs';
import {
  digitsOfValue,
  expectedParts,
  gcd,
  listed,
  power,
  spellListed,
} from '../../support/reference.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { pick } from '../../support/shapes.mjs';

const ratio = { ratio: true };

test('in every call', async () => {
  const pairs = [
    ['1/7777777', '0.000000128571'],
    ['1/3', '0.333333'],
    ['1/30', '0.0333333'],
    ['1/8', '0.125'],
    ['1000000000/3000000000', '0.333333'],
    ['1/3e60', `0.${'0'.repeat(60)}333333`],
    ['1/3e70', `0.${'0'.repeat(70)}333333`],
  ];
  await expectInEveryCall(pairs, 10, 10, ratio);
  expect(pairs.map(([text]) => of(text).toString())).toEqual(pairs.map(([, result]) => result));
  expect([of(1).divide(3000001).toString(), of(-2).divide(3e9).toFixed()]).toEqual([
    '0.000000333333',
    '-0.000000000666667',
  ]);
  expect(convert('1/3', 10, 10, { ...ratio, decimalShift: -9 })).toBe('0.000000000333333');
  expect(convert('1/7777777', 10, 10, { ...ratio, precision: 3 })).toBe('0.000');
});

test('in any base, a ratio and a RadixNumber give the longer of the two rules', () => {
  const next = seeded(SEED);
  for (let run = 0; run < 3 * RUNS; run++) {
    const [from, to] = [pick(next, [2, 10, 12, 16]), pick(next, [2, 3, 10, 58])];
    const term = () =>
      BigInt(1 + next(pick(next, [9, 1e6]))) *
      power(pick(next, [2, 5, from]), next(pick(next, [3, 90])));
    const [above, below] = [term(), term()];
    let places = 0;
    for (let rest = below / gcd(above, below); gcd(rest, BigInt(from)) > 1n; places++)
      rest /= gcd(rest, BigInt(from));
    const [expected] = [{}, { significantDigits: 6 }]
      .map((options) => expectedParts([above, below], from, places, to, options))
      .sort((one, other) => other.fraction.length - one.fraction.length);
    const text = [above, below]
      .map((value) => spellListed({ integer: digitsOfValue(value, from) }, from))
      .join('/');
    const result = spellListed(expected, to);
    expect(convert(text, listed(from), listed(to), ratio), text).toBe(result);
    // A number that has no denominator is written as its digits would be.
    const number = RadixNumber.from(text, listed(from));
    if (!number.isTerminating()) expect(number.to(listed(to)).toString(), text).toBe(result);
  }
});

test.each([
  ['exp', '-50'],
  ['exp', '-34'],
  ['exp', '-35'],
  ['exp', '-40000'],
  ['sqrt', '2e-50'],
  ['sqrt', '1e-50'],
  ['cbrt', '-2e-90'],
  ['sin', '3.14159265358979323846'],
  ['sin', '1e-30'],
  ['sinh', '-1.2345678e-18'],
  ['ln', '1.0000000000000000000000000123456789'],
  ['ln', '1'],
  ['pow', '1e-9', '3.5'],
  ['log', '1.000000000000000000001', '2'],
  ['hypot', '3e-40', '5e-40'],
  ['atan2', '1e-30', '7'],
])('%s of %s', (name, x, ...others) => {
  const exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_EVEN })[name](
    x,
    ...others,
  );
  const expected = exact.abs().lt('1e-15')
    ? exact.toSignificantDigits(6)
    : exact.toDecimalPlaces(20);
  const result = of(x)[name](...others);
  expect(result.toString()).toBe(expected.toFixed());
});

test('a count that is given holds for a function too', () => {
  expect(of(-50).exp({ precision: 20 }).toString()).toBe('0');
});

test('a second slash is named as the cause', () => {
  for (const call of [() => of('1/2/3'), () => convert('1/2/3', 10, 10, ratio)])
    expect(failure(call)).toMatchObject({ message: 'A ratio has only one slash', index: 3 });
  expect(failure(() => convert('1/2/3', 10, 10)).message).not.toMatch(/ratio/);
});

test.each([
  ['1/', 2],
  ['10/x', 3],
  ['10/2x', 4],
])('a conversion and a RadixNumber place the fault of %s at %i', (text, index) => {
  for (const call of [() => of(text), () => convert(text, 10, 10, ratio)])
    expect(failure(call).index).toBe(index);
});
