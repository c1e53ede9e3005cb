// Powers, roots and logarithms. These may be rational at any argument, so a result that falls on
// a rounding boundary is tested exactly.

import { argument } from '../../errors/arguments.js';
import { checkExpansion } from '../../errors/limits.js';
import { log2Of } from '../../math/logarithm.js';
import {
  abs,
  bitsOf,
  divide,
  multiply,
  power,
  root as integerRoot,
} from '../integers/big-arithmetic.js';
import { checkedPower } from '../integers/sequences.js';
import { times } from '../real/ball.js';
import { integer, inverse, sizeOf, type Outcome } from '../real/circular.js';
import { exp, ln } from '../real/elementary.js';
import {
  checkWork,
  REAL_OPTIONS,
  roundingFrom,
  roundingOf,
  type Real,
  type Rounding,
} from '../real/round.js';
import type { Context, Exact, Scalar, State } from '../state.js';
import { unscaled } from './parts.js';
import {
  checked,
  exact,
  fractionOf,
  reciprocal,
  reduced,
  signOfInteger,
  type Fraction,
} from './rational.js';
import { withOperand } from './reading.js';
import { settle } from './real-functions.js';
import { finiteOf, fromStandIn, hasMinus, standIn, undefinedAs } from './special.js';

/** A root up to this degree is taken of an integer, which is faster than exp and ln. */
const MAX_DIRECT_DEGREE = 16n;

/** Whether base^exponent is exactly `target`, for a positive base. */
function isPower(base: Fraction, exponent: Fraction, target: Fraction, context: Context): boolean {
  const { n: a, d: b } = reduced(exponent, context);
  const [from, to] = [reduced(a < 0n ? inverse(base) : base, context), reduced(target, context)];
  return (['n', 'd'] as const).every((term) => {
    const [given, wanted] = [from[term], to[term]];
    if (given === 1n || a === 0n) return wanted === 1n;
    if (
      b > bitsOf(given) ||
      Math.abs((log2Of(given) * Number(abs(a))) / Number(b) - log2Of(abs(wanted))) > 1
    )
      return false;
    const root = integerRoot(given, Number(b), context);
    return (
      power(root, Number(b), context) === given && power(root, Number(abs(a)), context) === wanted
    );
  });
}

/** log₂ of the size of log₂ x, also where x is very near 1. */
function sizeOfLogarithm(x: Fraction): number {
  const distance = sizeOf({ n: x.n - x.d, d: x.d });
  return distance < -16 ? distance + Math.log2(Math.LOG2E) : Math.log2(Math.abs(sizeOf(x)));
}

/** The root, or the middle of the half unit that it lies in, which rounds the same. */
function directRoot(
  x: Fraction,
  degree: number,
  sign: bigint,
  { places }: Rounding,
  context: Context,
): Fraction {
  const { base } = context.alphabet;
  checkWork(places * Math.log2(base), context);
  const halves = 2n * power(BigInt(base), places, context);
  const scaled = multiply(x.n, power(halves, degree, context), context);
  const root = integerRoot(divide(scaled, x.d, context), degree, context);
  const isExact = multiply(power(root, degree, context), x.d, context) === scaled;
  return { n: sign * (2n * root + (isExact ? 0n : 1n)), d: 2n * halves };
}

/** sign × x^y, for a positive x. */
function realPower(x: Fraction, y: Fraction, sign: bigint, context: Context): Real {
  const growth = (x.n > x.d ? 1 : -1) * signOfInteger(y.n);
  const resultBits = growth > 0 ? 2 ** (sizeOf(y) + sizeOfLogarithm(x)) : 0;
  return {
    extraBits: 1.001 * resultBits + Math.max(0, sizeOf(y)),
    compute: (precision) =>
      times(exp(precision.multiply(ln(x, precision), precision.of(y)), precision), sign),
    side({ n, d }) {
      if (n === 0n || n === sign * d) return Number(sign) * (n === 0n ? 1 : growth);
      return isPower(x, y, { n: sign * n, d }, context) ? 0 : undefined;
    },
  };
}

/** `y` is in lowest terms, and neither is zero. */
function roundedPower(x: Fraction, y: Fraction, rounding: Rounding, context: Context): Outcome {
  if (x.n < 0n && y.d % 2n === 0n) return NaN;
  const sign = x.n < 0n && y.n % 2n !== 0n ? -1n : 1n;
  const size = { n: abs(x.n), d: x.d };
  if (size.n === size.d) return integer(sign);
  if (y.n === 1n && y.d <= MAX_DIRECT_DEGREE)
    return directRoot(size, Number(y.d), sign, rounding, context);
  return realPower(size, y, sign, context);
}

function exactPower(x: Exact, exponent: bigint, context: Context): Exact {
  // Without zeros at its end, 1.0 to any power is as cheap as 1.
  const shortest =
    x.d === 1n && x.e < 0 ? (unscaled({ value: x, context }) ?? x) : reduced(x, context);
  const { n, d, base, e } = exponent < 0n ? reciprocal(shortest) : shortest;
  const count = abs(exponent);
  const moved = e === 0 ? 0 : e * Number(count);
  checkExpansion('The result', Math.abs(moved) - Math.abs(e), context);
  return checked(
    { n: checkedPower(n, count, context), d: checkedPower(d, count, context), base, e: moved },
    context,
  );
}

/** A `number` on the same side of 0 and ±1, which is all that the rules for special values ask. */
function baseStandIn(value: Scalar, context: Context): number {
  if (typeof value === 'number') return value;
  const { n, d } = fractionOf(value, context);
  return standIn(value) * 2 ** signOfInteger(abs(n) - d);
}

function raise(
  base: Scalar,
  exponent: Scalar,
  rounding: Rounding,
  isRounded: boolean,
  context: Context,
): Scalar {
  const [x, given] = [finiteOf(base, context), finiteOf(exponent, context)];
  const y = given && reduced(fractionOf(given, context), context);
  if (!x || !y || x.n === 0n || y.n === 0n) {
    const [a, isOdd] = [
      baseStandIn(base, context),
      y !== undefined && y.n % 2n !== 0n && y.d % 2n !== 0n,
    ];
    // JavaScript differs from IEEE 754 in one case: 1 to any power is 1, and so is −1 to an infinite one.
    const result =
      a === 1 || (a === -1 && !Number.isNaN(exponent))
        ? 1
        : a ** (standIn(exponent) * (isOdd ? 1 : 2));
    return Number.isFinite(result)
      ? fromStandIn(result, context)
      : undefinedAs(result, 'Zero has no negative power', context);
  }
  if (y.d === 1n && !isRounded) return exactPower(x, y.n, context);
  return settle(
    roundedPower(fractionOf(x, context), y, rounding, context),
    'An even root of a negative number',
    rounding,
    context,
  );
}

export function pow(receiver: State, operand: unknown, options: unknown): State {
  const fields = argument.fields('the options', options, REAL_OPTIONS);
  const { value, context } = withOperand(receiver.context, operand);
  return {
    value: raise(
      receiver.value,
      value,
      roundingFrom(fields),
      fields.precision !== undefined,
      context,
    ),
    context,
  };
}

export function root(receiver: State, operand: unknown, options: unknown): State {
  const rounding = roundingOf(options);
  const { value, context } = withOperand(receiver.context, operand);
  const degree = finiteOf(value, context);
  if (!degree || degree.n === 0n)
    return { value: undefinedAs(NaN, 'A root of degree zero is undefined', context), context };
  // Unlike the power of one half, the square root of −0 is −0, and that of −Infinity is NaN.
  const isEven = reduced(fractionOf(degree, context), context).n % 2n === 0n;
  if (isEven && typeof receiver.value === 'number' && hasMinus(receiver.value) && degree.n > 0n) {
    return { value: Math.sqrt(receiver.value), context };
  }
  return { value: raise(receiver.value, reciprocal(degree), rounding, true, context), context };
}

function realLogarithm(x: Fraction, base: Fraction, context: Context): Real {
  const sign = x.n > x.d === base.n > base.d ? 1 : -1;
  return {
    extraBits: Math.max(0, -2 * sizeOfLogarithm(base)),
    compute: (precision) => precision.divide(ln(x, precision), ln(base, precision)),
    side: (boundary) =>
      boundary.n === 0n ? sign : isPower(base, boundary, x, context) ? 0 : undefined,
  };
}

export function log(receiver: State, operand: unknown, options: unknown): State {
  const rounding = roundingOf(options);
  const { value, context } = withOperand(receiver.context, operand);
  const [x, base] = [finiteOf(receiver.value, context), finiteOf(value, context)];
  const rough =
    Math.log(baseStandIn(receiver.value, context)) / Math.log(baseStandIn(value, context));
  if (!x || !base || base.n <= 0n || !Number.isFinite(rough)) {
    const special = undefinedAs(
      rough,
      'A logarithm needs a positive number, and a positive base other than 1',
      context,
    );
    return { value: fromStandIn(special, context), context };
  }
  if (rough === 0) return { value: exact(0n, 0, context), context };
  return {
    value: settle(
      realLogarithm(fractionOf(x, context), fractionOf(base, context), context),
      'log',
      rounding,
      context,
    ),
    context,
  };
}
