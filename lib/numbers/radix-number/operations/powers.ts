// pow, root, hypot and log: their domains and special values, and the choice of method.

import { log2Of } from '../../../foundation/math/logarithm.js';
import { abs } from '../../integers/big-arithmetic.js';
import { checkedPower } from '../../integers/sequences.js';
import { directRoot, hypotenuse, realLogarithm, realPower } from '../../real/powers.js';
import {
  bitsKept,
  ifVanishing,
  roundingOf,
  type Outcome,
  type Rounding,
} from '../../real/round.js';
import type { Context, Exact, Scalar } from '../state.js';
import { unscaled } from './parts.js';
import {
  absolute,
  checked,
  exact,
  fractionOf,
  integer,
  log2OfExact,
  opposite,
  order,
  reciprocal,
  reduced,
  withShortExponent,
  type Fraction,
} from './rational.js';
import { lifted } from './reading.js';
import { settle } from './real-functions.js';
import { finiteOf, fromStandIn, hasMinus, standIn, undefinedAs } from './special.js';

/** Up to this degree, a root is computed by an integer root, which is faster than exp and ln. */
const MAX_DIRECT_DEGREE = 16n;
/** A rounded integer power is computed exactly if that takes at most this × the bits kept. */
const MAX_EXACT_FACTOR = 16;

function exactPower(x: Exact, exponent: bigint, context: Context): Exact {
  // Zeros at the end are dropped, so that 1.0 to any power is as cheap as 1.
  const shortest =
    x.denominator === 1n && x.exponent < 0
      ? (unscaled({ value: x, context }) ?? x)
      : reduced(x, context);
  const factor = exponent < 0n ? reciprocal(shortest) : shortest;
  const count = abs(exponent);
  const result = {
    numerator: checkedPower(factor.numerator, count, context),
    denominator: checkedPower(factor.denominator, count, context),
    base: factor.base,
    exponent: factor.exponent === 0 ? 0 : factor.exponent * Number(count),
  };
  return checked(result, context);
}

/** The exact power, or a value that rounds alike. `undefined` if that would be the slow way. */
function ifQuickPower(
  x: Exact,
  exponent: bigint,
  rounding: Rounding,
  context: Context,
): Exact | undefined {
  const count = Number(exponent);
  if (!Number.isSafeInteger(count * x.exponent) || !Number.isSafeInteger(count)) return undefined;
  const bits = Math.abs(count) * (log2Of(x.numerator) + log2Of(x.denominator));
  const limit = Math.min(context.maxExpansion, context.maxDigits) * Math.log2(x.base);
  const size = count * log2OfExact(x);
  const kept = Math.max(0, bitsKept(rounding, size, context));
  if (bits > Math.min(limit, MAX_EXACT_FACTOR * kept + 4096)) return undefined;
  return ifVanishing(size + 64, 1, rounding, context) ?? exactPower(x, exponent, context);
}

/** A `number` on the same side of 0 and ±1 as the value. The special cases depend on no more. */
function baseStandIn(value: Scalar, context: Context): number {
  if (typeof value === 'number') return value;
  return (
    standIn(value) *
    2 ** order(absolute(value), { ...value, numerator: 1n, denominator: 1n, exponent: 0 }, context)
  );
}

/** y in lowest terms. With a long exponent, a shorter fraction of the same signs and parities. */
const termsOf = (y: Exact, context: Context): Fraction =>
  reduced(fractionOf(withShortExponent(y), context), context);

/** x^y, to be rounded, where neither is zero. `terms` is `termsOf(y)`. */
function roundedPower(
  x: Exact,
  y: Exact,
  terms: Fraction,
  rounding: Rounding,
  context: Context,
): Outcome {
  if (x.numerator < 0n && terms.denominator % 2n === 0n) return NaN;
  const sign = x.numerator < 0n && terms.numerator % 2n !== 0n ? -1 : 1;
  const size = absolute(x);
  if (baseStandIn(size, context) === 1) return integer(BigInt(sign));
  const direct =
    terms.numerator === 1n && terms.denominator <= MAX_DIRECT_DEGREE
      ? directRoot(size, Number(terms.denominator), rounding, context)
      : terms.denominator === 1n && ifQuickPower(size, terms.numerator, rounding, context);
  if (direct) return sign < 0 ? opposite(direct) : direct;
  return realPower(size, y, sign, rounding, context);
}

function raise(
  base: Scalar,
  exponent: Scalar,
  rounding: Rounding,
  isRounded: boolean,
  context: Context,
): Scalar {
  const [x, y] = [finiteOf(base, context), finiteOf(exponent, context)];
  const terms = y && termsOf(y, context);
  if (!x || !terms || x.numerator === 0n || y.numerator === 0n) {
    const a = baseStandIn(base, context);
    const isOdd =
      terms !== undefined && terms.numerator % 2n !== 0n && terms.denominator % 2n !== 0n;
    // JavaScript differs from IEEE 754 in one case: 1 to any power is 1, and so is −1 to an infinite one.
    const result =
      a === 1 || (a === -1 && !Number.isNaN(exponent))
        ? 1
        : a ** (standIn(exponent) * (isOdd ? 1 : 2));
    return Number.isFinite(result)
      ? fromStandIn(result, context)
      : undefinedAs(result, 'Zero has no negative power', context);
  }
  if (terms.denominator === 1n && !isRounded) return exactPower(x, terms.numerator, context);
  const outcomeFor = (by: Rounding): Outcome => roundedPower(x, y, terms, by, context);
  return settle(outcomeFor, 'An even root of a negative number', rounding, context);
}

export const pow = lifted((base, exponent, context, options) => {
  const rounding = roundingOf(options);
  return raise(base, exponent, rounding, rounding.isGiven, context);
});

export const root = lifted((value, given, context, options) => {
  const rounding = roundingOf(options);
  const degree = finiteOf(given, context);
  if (!degree || degree.numerator === 0n)
    return undefinedAs(NaN, 'A root of degree zero is undefined', context);
  // Unlike the power of one half, the square root of −0 is −0, and that of −Infinity is NaN.
  const isEven = termsOf(degree, context).numerator % 2n === 0n;
  if (isEven && typeof value === 'number' && hasMinus(value) && degree.numerator > 0n)
    return Math.sqrt(value);
  return raise(value, reciprocal(degree), rounding, true, context);
});

export const hypot = lifted((one, other, context, options) => {
  const rounding = roundingOf(options);
  const [a, b] = [finiteOf(one, context), finiteOf(other, context)];
  if (!a || !b) return Math.hypot(standIn(one), standIn(other));
  return settle((by) => hypotenuse(a, b, by, context), 'hypot', rounding, context);
});

export const log = lifted((value, given, context, options) => {
  const rounding = roundingOf(options);
  const [x, base] = [finiteOf(value, context), finiteOf(given, context)];
  const rough = Math.log(baseStandIn(value, context)) / Math.log(baseStandIn(given, context));
  if (!x || !base || base.numerator <= 0n || !Number.isFinite(rough)) {
    const reason = 'A logarithm needs a positive number, and a positive base other than 1';
    return fromStandIn(undefinedAs(rough, reason, context), context);
  }
  if (rough === 0) return exact(0n, 0, context);
  return settle(() => realLogarithm(x, base, context), 'log', rounding, context);
});
