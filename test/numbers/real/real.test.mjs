import Decimal from 'decimal.js';
import fc from 'fast-check';
import gmpWasm from 'gmp-wasm';
import { describe, expect, test } from 'vitest';

import { RadixNumber } from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { lowest, of, ratioOf, special } from '../../support/numbers.mjs';
import { power, ROUNDING_MODES, roundRatio } from '../../support/reference.mjs';
import { runs } from '../../support/seed.mjs';

const { getContext } = await gmpWasm.init();
const DEGREES = { angle: 'degrees' };

/** MPFR's result with far more bits than are needed, rounded here. */
function byMpfr(compute, base, { precision, rounding }) {
  const context = getContext({ precisionBits: 1200 + Math.ceil(precision * Math.log2(base)) });
  const text = compute(
    ([n, d]) => context.Float(String(n)).div(context.Float(String(d))),
    context,
  ).toString(2);
  context.destroy();
  const [, sign, whole, fraction = ''] = /^(-?)([01]+)(?:\.([01]+))?$/.exec(text);
  const numerator = BigInt(`0b${whole}${fraction}`) * (sign ? -1n : 1n);
  return lowest([
    roundRatio(numerator * power(base, precision), power(2, fraction.length), rounding),
    power(base, precision),
  ]);
}

const anyBase = fc.constantFrom(2, 3, 10, 16, 58, 1000);
const anyOptions = fc.record({
  precision: fc.oneof(fc.nat(5), fc.nat(120)),
  rounding: fc.constantFrom(...ROUNDING_MODES),
});
// The denominator is a prime that the numerator lacks, so that no result is exact.
const between = (low, high) =>
  fc
    .integer({ min: low * 100_003, max: high * 100_003 })
    .filter((n) => n % 100_003 !== 0)
    .map((n) => [BigInt(n), 100_003n]);
const number = ([n, d], base) => RadixNumber.fromBigInt(n, base).divide(d);

const [ANY, POSITIVE, UNIT] = [between(-150, 150), between(0, 5000), between(-1, 1)];
const OUTSIDE = UNIT.map(([n, d]) => lowest([d, n]));
const direct = (name, domain) => [name, domain, (x) => x[name]()];
const ofInverse = (name, other, domain) => [
  name,
  domain,
  (x, context) => context.Float(1).div(x)[other](),
];
const OF_ANGLES = ['sin', 'cos', 'tan', 'cot', 'sec', 'csc'].map((name) =>
  direct(name, between(-800, 800)),
);
const TO_ANGLES = [
  direct('asin', UNIT),
  direct('acos', UNIT),
  direct('atan', ANY),
  ofInverse('acot', 'atan', ANY),
  ofInverse('asec', 'acos', OUTSIDE),
  ofInverse('acsc', 'asin', OUTSIDE),
];
const OTHERS = [
  ...['exp', 'sinh', 'cosh', 'tanh', 'coth', 'sech', 'csch', 'cbrt'].map((name) =>
    direct(name, ANY),
  ),
  direct('ln', POSITIVE),
  direct('sqrt', POSITIVE),
];

describe('against MPFR, in any base and rounding', () => {
  function agrees(name, domain, reference, angle) {
    fc.assert(
      fc.property(domain, anyBase, anyOptions, (x, base, options) => {
        const expected = byMpfr((float, context) => reference(float(x), context), base, options);
        expect(ratioOf(number(x, base)[name]({ ...options, angle }))).toEqual(expected);
      }),
      { numRuns: runs(40) },
    );
  }

  test.each([...OF_ANGLES, ...TO_ANGLES, ...OTHERS])('%s', (name, domain, reference) =>
    agrees(name, domain, reference),
  );

  test.each(OF_ANGLES)('%s of degrees', (name, domain, reference) => {
    agrees(name, domain, (x, context) => reference(x.mul(context.Pi()).div(180)), 'degrees');
  });

  test.each(TO_ANGLES)('%s in degrees', (name, domain, reference) => {
    agrees(
      name,
      domain,
      (x, context) => reference(x, context).mul(180).div(context.Pi()),
      'degrees',
    );
  });

  test('pow, root, log and atan2', () => {
    fc.assert(
      fc.property(POSITIVE, between(-20, 20), anyBase, anyOptions, (x, y, base, options) => {
        const same = (actual, compute) =>
          expect(ratioOf(actual)).toEqual(byMpfr(compute, base, options));
        const [a, b] = [number(x, base), number(y, 7)];
        same(a.pow(b, options), (float) => float(x).pow(float(y)));
        same(a.root(23, options), (float) => float(x).nthRoot(23));
        same(a.log(b.abs().add('1/13'), options), (float) =>
          float(x)
            .ln()
            .div(
              float(y)
                .abs()
                .add(float([1n, 10n]))
                .ln(),
            ),
        );
        same(a.atan2(b, options), (float, context) =>
          y[0] < 0n
            ? float(x).div(float(y)).atan().add(context.Pi())
            : float(x).div(float(y)).atan(),
        );
      }),
      { numRuns: runs(60) },
    );
  });

  test.each([
    [10, 0],
    [3, 50],
    [2, 11_800],
    [58, 3000],
  ])('the constants and long results, in base %i to %i places', (base, precision) => {
    const options = { precision, rounding: 'halfEven' };
    const x = number([7n, 9n], base);
    for (const [actual, compute] of [
      [RadixNumber.pi(base, options), (_, context) => context.Pi()],
      [RadixNumber.e(base, options), (float) => float([1n, 1n]).exp()],
      [RadixNumber.ln2(base, options), (float) => float([2n, 1n]).ln()],
      [RadixNumber.ln10(base, options), (float) => float([10n, 1n]).ln()],
      ...['exp', 'ln', 'sin', 'cos'].flatMap((name) =>
        [200n, 700n].map((n) => [
          number([n, 1n], base)[name](options),
          (float) => float([n, 1n])[name](),
        ]),
      ),
      ...['exp', 'ln', 'tan', 'acos'].map((name) => [
        x[name](options),
        (float) => float([7n, 9n])[name](),
      ]),
    ]) {
      expect(ratioOf(actual).join() === byMpfr(compute, base, options).join()).toBe(true);
    }
  });
});

test.each([
  ['ln', '1e-300'],
  ['sin', '1e300'],
  ['exp', '700.5'],
  ['tan', '1.5707963267948966192313216916397514420985846996875529'],
  ['sqrt', '2e-41'],
])('%s of %s agrees with decimal.js', (name, text) => {
  expect(of(text)[name]({ precision: 40 }).toFixed(40)).toBe(
    Decimal.clone({ precision: 400 })[name](text).toFixed(40, Decimal.ROUND_HALF_EVEN),
  );
});

describe('exact cases', () => {
  const EXACT = { rounding: 'unnecessary', ...DEGREES };
  test.each([
    ['30', 'sin', [], '0.5'],
    ['-150', 'sin', [], '-0.5'],
    ['1e30', 'cos', [], undefined],
    ['120', 'cos', [], '-0.5'],
    ['135', 'tan', [], '-1'],
    ['90', 'cot', [], '0'],
    ['60', 'sec', [], '2'],
    ['3600270', 'csc', [], '-1'],
    ['45', 'sin', [], undefined],
    ['-0.5', 'acos', [], '120'],
    ['2', 'acsc', [], '30'],
    ['0', 'acot', [], '90'],
    ['-1', 'atan2', [-1], '-135'],
    ['0', 'atan2', [-3], '180'],
    ['0', 'exp', [], '1'],
    ['8', 'log', [2], '3'],
    ['0.001', 'log', [100], '-1.5'],
    ['8/27', 'log', ['9/4'], '-1.5'],
    ['1e600', 'log', [10], '600'],
    ['9', 'log', [2], undefined],
    ['125', 'cbrt', [], '5'],
    ['-0.008', 'cbrt', [], '-0.2'],
    ['1.44', 'sqrt', [], '1.2'],
    ['4', 'pow', ['-1.5'], '0.125'],
    ['-8', 'pow', ['2/3'], '4'],
    ['1e40', 'root', [20], '100'],
    ['4', 'root', ['0.5'], '16'],
    ['1', 'pow', ['0.123'], '1'],
  ])('%s: %s %j is %s', (text, name, operands, expected) => {
    const compute = () => String(of(text)[name](...operands, EXACT));
    if (expected === undefined) expect(codeOf(compute)).toBe('INEXACT');
    else expect(compute()).toBe(expected);
  });

  test.each([
    [(options) => of('6.25').sqrt(options), '2', '3'],
    [(options) => of(30).sin({ ...options, ...DEGREES }), '0', '1'],
    [(options) => of(8).log(4, options), '2', '1'],
    [(options) => of('0.16').pow('-0.5', options), '2', '3'],
    [(options) => of('1.5').pow(1, options), '2', '1'],
  ])('a tie in %s goes by the rounding', (compute, even, odd) => {
    expect(
      ['halfEven', 'halfOdd'].map((rounding) => compute({ precision: 0, rounding }).toString()),
    ).toEqual([even, odd]);
  });
});

test.each([
  ['-1e30', 'exp', '0', '0.001'],
  ['-1e-99999', 'exp', '0.999', '1'],
  ['1e-99999', 'sin', '0', '0.001'],
  ['1e-99999', 'cos', '0.999', '1'],
  ['1e-99999', 'sec', '1', '1.001'],
  ['1e30', 'tanh', '0.999', '1'],
  ['-1e30', 'coth', '-1.001', '-1'],
  ['-1e30', 'csch', '-0.001', '0'],
  ['1e99999', 'atan', '89.999', '90'],
  ['-1e-99999', 'acos', '90', '90.001'],
  ['1e-99999', 'cosh', '1', '1.001'],
])(
  '%s: %s is all but on a boundary, and is rounded from the right side',
  (text, name, floor, ceil) => {
    expect(
      ['floor', 'ceil'].map((rounding) =>
        String(of(text)[name]({ precision: 3, rounding, ...DEGREES })),
      ),
    ).toEqual([floor, ceil]);
  },
);

test("special values follow the runtime's own functions", () => {
  const values = [NaN, Infinity, -Infinity, 0, -0, 1, -1, 2, -2, 0.5, -0.5, 3, -3];
  const close = (actual, expected, label) => {
    if (Number.isFinite(expected) && expected !== 0)
      expect(actual.toNumber(), label).toBeCloseTo(expected, 12);
    else expect(actual.toNumber(), label).toBe(expected);
  };
  for (const a of values) {
    for (const name of [
      'sqrt',
      'cbrt',
      'exp',
      'sin',
      'cos',
      'tan',
      'asin',
      'acos',
      'atan',
      'sinh',
      'cosh',
      'tanh',
    ])
      close(special(a)[name](), Math[name](a), `${name} ${a}`);
    close(special(a).ln(), Math.log(a), `ln ${a}`);
    close(special(a).cot(), 1 / Math.tan(a), `cot ${a}`);
    close(special(a).log(2), Math.log2(a), `log ${a}`);
    for (const b of values) {
      close(special(a).atan2(b), Math.atan2(a, b), `atan2 ${a} ${b}`);
      close(
        special(a).pow(b),
        a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b,
        `pow ${a} ${b}`,
      );
    }
  }
});

test.each([
  ['DOMAIN', () => of(-1).sqrt()],
  ['DOMAIN', () => of(0).ln()],
  ['DOMAIN', () => of(90).tan(DEGREES)],
  ['DOMAIN', () => of(0).coth()],
  ['DOMAIN', () => of(2).asin()],
  ['DOMAIN', () => of('0.5').asec()],
  ['DOMAIN', () => of(2).log(1)],
  ['DOMAIN', () => of(2).log(0)],
  ['DOMAIN', () => of(0).atan2(0)],
  ['DOMAIN', () => of(2).root(0)],
  ['DOMAIN', () => of(-2).pow('0.5')],
  ['LIMIT_EXCEEDED', () => of('1e9999999').sin()],
  ['LIMIT_EXCEEDED', () => of('1e12').exp()],
  ['LIMIT_EXCEEDED', () => of('-1e400').sinh()],
  ['LIMIT_EXCEEDED', () => of(2).pow('1000000000.5')],
  ['LIMIT_EXCEEDED', () => of(2).sqrt({ precision: 1e12 })],
  ['LIMIT_EXCEEDED', () => RadixNumber.pi(10, { precision: 1e9 })],
  ['INVALID_ARGUMENT', () => of(1).sin({ angle: 'grads' })],
  ['INVALID_ARGUMENT', () => of(1).exp({ digits: 5 })],
])('%s for %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});

// At 0, −0, Infinity and −Infinity. Angles are in degrees.
test.each([
  ['cot', [Infinity, -Infinity, NaN, NaN]],
  ['sec', [1, 1, NaN, NaN]],
  ['csc', [Infinity, -Infinity, NaN, NaN]],
  ['acot', [90, -90, 0, -0]],
  ['asec', [NaN, NaN, 90, 90]],
  ['acsc', [NaN, NaN, 0, -0]],
  ['coth', [Infinity, -Infinity, 1, -1]],
  ['sech', [1, 1, 0, 0]],
  ['csch', [Infinity, -Infinity, 0, -0]],
])('%s has its limits at the zeros and the infinities', (name, limits) => {
  const options = name.endsWith('h') ? undefined : { angle: 'degrees' };
  const at = (x) => RadixNumber.from(x, 10, { specialValues: true })[name](options).toNumber();
  expect([0, -0, Infinity, -Infinity, NaN].map(at)).toEqual([...limits, NaN]);
});
