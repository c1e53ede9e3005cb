// Rounded functions by significant digits, and at sizes whose digits could never be written out.
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { RadixNumber } from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { of, special } from '../../support/numbers.mjs';
import { runs } from '../../support/seed.mjs';

const Precise = Decimal.clone({ precision: 120 });
const MODES = {
  halfEven: Decimal.ROUND_HALF_EVEN,
  floor: Decimal.ROUND_FLOOR,
  expand: Decimal.ROUND_UP,
};
const anyOptions = fc.record({
  significantDigits: fc.integer({ min: 1, max: 40 }),
  rounding: fc.constantFrom(...Object.keys(MODES)),
});
// They end in 7, so that no result is exact.
const sized = (least, most, signs = ['', '-']) =>
  fc
    .tuple(
      fc.constantFrom(...signs),
      fc.integer({ min: 1000, max: 9999 }),
      fc.integer({ min: least, max: most }),
    )
    .map(([sign, digits, place]) => `${sign}${digits}7e${place - 4}`);
const POSITIVE = sized(-1e12, 1e12, ['']);
const hyperbolic = (x, sign) => x.exp().plus(x.neg().exp().times(sign)).div(2);

function expectRounded(actual, expected, { significantDigits, rounding }) {
  const places = significantDigits - 1;
  expect(actual.toExponential(places, 'unnecessary')).toBe(
    expected.toExponential(places, MODES[rounding]),
  );
}

describe('significant digits agree with decimal.js', () => {
  test.each([
    ['exp', sized(-20, 12)],
    ['ln', POSITIVE],
    ['sqrt', POSITIVE],
    ['cbrt', sized(-1e12, 1e12)],
    ['sin', sized(-20, 20)],
    ['tan', sized(-20, 5)],
    ['atan', sized(-20, 20)],
    ['asinh', sized(-20, 900, [''])],
    ['acosh', sized(0, 900, [''])],
    ['atanh', sized(-20, -1)],
    ['sinh', sized(-10, 9), (x) => hyperbolic(x, -1)],
    ['sech', sized(-10, 9), (x) => hyperbolic(x, 1).pow(-1)],
    ['csch', sized(-10, 9), (x) => hyperbolic(x, -1).pow(-1)],
  ])('%s', (name, domain, reference = (x) => x[name]()) => {
    fc.assert(
      fc.property(domain, anyOptions, (x, options) =>
        expectRounded(of(x)[name](options), reference(new Precise(x)), options),
      ),
      { numRuns: runs(25) },
    );
  });

  test('pow, log and hypot', () => {
    fc.assert(
      fc.property(
        sized(-9999, 9999, ['']),
        sized(-9, 6),
        sized(-9, 9, ['']),
        anyOptions,
        (x, y, z, options) => {
          expectRounded(of(x).pow(y, options), Precise.pow(x, y), options);
          if (x !== z)
            expectRounded(of(x).log(z, options), Precise.ln(x).div(Precise.ln(z)), options);
          expectRounded(of(y).hypot(z, options), Precise.hypot(y, z), options);
        },
      ),
      { numRuns: runs(25) },
    );
  });
});

describe('near zero and infinity, a leading term gives what the full computation does', () => {
  const NAMES =
    'exp sin cos tan cot sec csc asin acos atan acot sinh cosh tanh coth sech csch asinh atanh';
  test.each([
    ...NAMES.split(' ').map((name) => [name, -150]),
    ...['atan', 'acot', 'asec', 'acsc', 'asinh'].map((name) => [name, 150]),
  ])('%s at 10^%i', (name, place) => {
    for (const x of ['2', '-2', '-3.7'].map((text) => of(text).movePoint(place))) {
      for (const angle of ['radians', 'degrees']) {
        const full = x[name]({ significantDigits: 400, angle });
        for (const rounding of ['floor', 'ceil']) {
          const short = x[name]({ significantDigits: 5, rounding, angle });
          expect(short.toExponential()).toBe(full.roundSignificant(5, rounding).toExponential());
        }
      }
    }
  });
});

const FIVE = { significantDigits: 5 };
test.each([
  [() => of(-50).exp(FIVE), '1.9287e-22'],
  [() => of(2302585).exp(FIVE), '9.112e+999999'],
  [() => of(2302585).exp({ precision: -999996 }), '9.112e+999999'],
  [() => of('3.2e295688495330').ln({ significantDigits: 3 }), '6.81e+11'],
  [() => of('1e295688495330').log(10, { rounding: 'unnecessary' }), '2.9568849533e+11'],
  [() => of('4e-2000000000').sqrt({ ...FIVE, rounding: 'unnecessary' }), '2e-1000000000'],
  [() => of('4e-2000000000').pow('1.5', { ...FIVE, rounding: 'unnecessary' }), '8e-3000000000'],
  [() => of('1e-2000000000').sin({ ...FIVE, rounding: 'floor' }), '9.9999e-2000000001'],
  [() => of('-1e2000000000').atan({ ...FIVE, rounding: 'trunc', angle: 'degrees' }), '-8.9999e+1'],
  [
    () => of('1e-2000000000').atan2(-1, { ...FIVE, rounding: 'trunc', angle: 'degrees' }),
    '1.7999e+2',
  ],
  [
    () => of(1).atan2('-1e-2000000000', { ...FIVE, rounding: 'ceil', angle: 'degrees' }),
    '9.0001e+1',
  ],
  [
    () => of('3e2000000000').hypot('4e2000000000', { ...FIVE, rounding: 'unnecessary' }),
    '5e+2000000000',
  ],
  [() => of('3e2000000000').hypot(1, { ...FIVE, rounding: 'ceil' }), '3.0001e+2000000000'],
  [() => of('0.5').pow('1e300000', { precision: 5 }), '0e+0'],
  [() => of('-0.5').pow('1e2000000000', { precision: 5, rounding: 'ceil' }), '1e-5'],
  [() => of(2).pow('1e-2000000000', { ...FIVE, rounding: 'ceil' }), '1.0001e+0'],
  [() => of('-1e2000000000').exp({ precision: 20 }), '0e+0'],
  [() => of(7).pow(999999, FIVE), '1.5664e+845097'],
  [() => of(123456).sqrt({ precision: -1 }), '3.5e+2'],
  [() => of(25).pow(1, { precision: -1 }), '2e+1'],
  [() => RadixNumber.pi(10, FIVE), '3.1416e+0'],
  [() => of(180).sin({ ...FIVE, angle: 'degrees' }), '0e+0'],
  [() => of('3.14159265358979323846264338327950288419716939937510').sin(FIVE), '5.821e-51'],
  [() => of(1).acosh(FIVE), '0e+0'],
])('%s is %s', (compute, expected) => {
  expect(compute().toExponential()).toBe(expected);
});

test('a rounded integer power is the exact one, rounded', () => {
  expect(of(7).pow(99999, { precision: 0 }).toBigInt() === 7n ** 99999n).toBe(true);
  for (const exponent of [3, -40, 5000])
    expect(
      of('-1.23').pow(exponent, FIVE).equals(of('-1.23').pow(exponent).roundSignificant(5)),
    ).toBe(true);
});

test('the new functions follow the runtime at special values', () => {
  const values = [NaN, Infinity, -Infinity, 0, -0, 1, -1, 2, -0.5];
  const near = (value) =>
    Number.isFinite(value) && value !== 0 ? expect.closeTo(value, 12) : value;
  for (const a of values) {
    for (const name of ['asinh', 'acosh', 'atanh'])
      expect(special(a)[name]().toNumber()).toEqual(near(Math[name](a)));
    for (const b of values) expect(special(a).hypot(b).toNumber()).toEqual(near(Math.hypot(a, b)));
  }
});

test.each([
  ['INVALID_ARGUMENT', () => of(1).exp({ ...FIVE, precision: 5 })],
  ['INVALID_ARGUMENT', () => of(1).exp({ significantDigits: 0 })],
  ['LIMIT_EXCEEDED', () => of('1e17').exp(FIVE)],
  ['LIMIT_EXCEEDED', () => of('-1e2000000000').exp(FIVE)],
  ['LIMIT_EXCEEDED', () => of('-1e2000000000').exp()],
  ['LIMIT_EXCEEDED', () => of('1e2000000000').sin(FIVE)],
  ['LIMIT_EXCEEDED', () => of(2).ln({ significantDigits: 1e9 })],
  ['DOMAIN', () => of('1e2000000000').asin()],
  ['DOMAIN', () => of('1e-2000000000').acosh()],
  ['DOMAIN', () => of(1).atanh()],
])('%s for %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});
