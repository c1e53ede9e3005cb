// ln and the inverse hyperbolic functions, at finite arguments. Each is irrational but at one point.

import { abs, multiply } from '../integers/big-arithmetic.js';
import {
  absolute,
  fractionOf,
  hasLongExponent,
  integer,
  log2OfExact,
  signOfInteger,
  sizeOf,
  type Fraction,
} from '../radix-number/operations/rational.js';
import type { Context, Exact } from '../radix-number/state.js';
import { add, shifted, times, widened, type Ball, type Precision } from './ball.js';
import { ln2 } from './constants.js';
import { ln, lnOfBall } from './elementary.js';
import { beside, bitsKept, type Outcome, type Rounding } from './round.js';

/** The natural logarithm of a positive value. */
export interface Logarithm {
  readonly compute: (precision: Precision) => Ball;
  readonly sign: number;
  /** log₂ |log₂ x|, where x is the value. */
  readonly size: number;
}

/** Extra bits that cover a multiplication by any exponent, which is below 2^53. */
export const EXPONENT_BITS = 56;

/** Prepares ln x. A long exponent is not expanded: ln(n ÷ d × base^e) = ln(n ÷ d) + e ln(base). */
export function logarithmOf(x: Exact, context: Context): Logarithm {
  if (hasLongExponent(x)) {
    const compute = (outer: Precision): Ball =>
      outer.withExtra(EXPONENT_BITS, (precision) =>
        add(ln(x, precision), times(ln(integer(BigInt(x.base)), precision), BigInt(x.exponent))),
      );
    return { compute, sign: Math.sign(x.exponent), size: Math.log2(Math.abs(log2OfExact(x))) };
  }
  const fraction = fractionOf(x, context);
  const { numerator, denominator } = fraction;
  const distance = sizeOf({ numerator: numerator - denominator, denominator });
  return {
    compute: (precision) => ln(fraction, precision),
    sign: signOfInteger(numerator - denominator),
    size: distance < -16 ? distance + Math.log2(Math.LOG2E) : Math.log2(Math.abs(sizeOf(fraction))),
  };
}

export function logarithm(x: Exact, context: Context): Outcome {
  if (x.numerator <= 0n) return x.numerator === 0n ? -Infinity : NaN;
  const { compute, sign } = logarithmOf(x, context);
  return sign === 0 ? integer(0n) : { compute, side: beside([0n, sign]) };
}

/** ±ln(|x| + √(x² + addend)), which is asinh for an addend of 1 and acosh for −1. */
export function inverseHyperbolic(
  x: Exact,
  addend: 1n | -1n,
  rounding: Rounding,
  context: Context,
): Outcome {
  const sign = signOfInteger(x.numerator);
  const size = log2OfExact(x);
  if (addend < 0n && (sign <= 0 || size < -1)) return NaN;
  if (sign === 0) return integer(0n);
  const positive = absolute(x);
  const signed = (compute: (precision: Precision) => Ball): Outcome => ({
    compute: (precision) => times(compute(precision), BigInt(sign)),
    side: beside([0n, sign]),
  });

  if (size > Math.max(0, bitsKept(rounding, EXPONENT_BITS, context)) + 256) {
    // For so large an x, the result's size is within 1 ÷ |x| of ln 2|x|.
    const { compute } = logarithmOf(positive, context);
    return signed((precision) => {
      const error = 1n << BigInt(Math.max(0, Math.ceil(precision.bits - size)) + 1);
      return widened(add(compute(precision), ln2(precision)), error);
    });
  }
  const fraction = fractionOf(positive, context);
  const { numerator, denominator } = fraction;
  if (addend < 0n && numerator <= denominator) return numerator === denominator ? integer(0n) : NaN;
  const squared = multiply(denominator, denominator, context);
  const radicand = {
    numerator: multiply(numerator, numerator, context) + addend * squared,
    denominator: squared,
  };
  return signed((precision) =>
    lnOfBall(add(precision.of(fraction), precision.sqrtOf(radicand)), precision),
  );
}

/** Half of ln((1 + x) ÷ (1 − x)). */
export function inverseTanh({ numerator, denominator }: Fraction): Outcome {
  const sign = signOfInteger(numerator);
  if (sign === 0) return integer(0n);
  if (abs(numerator) >= denominator) return abs(numerator) === denominator ? sign * Infinity : NaN;
  return {
    compute: (precision) =>
      shifted(
        ln({ numerator: denominator + numerator, denominator: denominator - numerator }, precision),
        -1,
      ),
    side: beside([0n, sign]),
  };
}
