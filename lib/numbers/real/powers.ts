// Powers, roots and logarithms to a base, at finite arguments. These may be rational at any argument,
// so a result that falls on a rounding boundary is tested exactly.

import { log2Of } from '../../foundation/math/logarithm.js';
import { abs, bitsOf, divide, multiply, power, root } from '../integers/big-arithmetic.js';
import { factored } from '../radix-number/operations/factors.js';
import * as rational from '../radix-number/operations/rational.js';
import type { Fraction } from '../radix-number/operations/rational.js';
import type { Context, Exact } from '../radix-number/state.js';
import { ifCloseEnough } from './asymptotes.js';
import type { Ball, Precision } from './ball.js';
import { ofExponent } from './exponential.js';
import { logarithmOf } from './logarithms.js';
import {
  beside,
  bitsKept,
  checkWork,
  ifVanishing,
  type Outcome,
  type Real,
  type Rounding,
} from './round.js';

const { absolute, exact, fractionOf, log2OfExact, reduced, signOfInteger } = rational;

/** Whether given^(a ÷ b) is `wanted`, for natural numbers, where a and b share no factor. */
function isIntegerPower(
  given: bigint,
  a: bigint,
  b: bigint,
  wanted: bigint,
  context: Context,
): boolean {
  if (given === 1n || a === 0n) return wanted === 1n;
  if (b > bitsOf(given) || Math.abs((log2Of(given) * Number(a)) / Number(b) - log2Of(wanted)) > 1)
    return false;
  const common = root(given, Number(b), context);
  return (
    power(common, Number(b), context) === given && power(common, Number(a), context) === wanted
  );
}

/** Whether |base|^exponent is exactly |target|. Neither `base` nor `target` is zero. */
function isPower(base: Exact, exponent: Fraction, target: Exact, context: Context): boolean {
  const { numerator: a, denominator: b } = reduced(exponent, context);
  const [from, to] = [factored(base, context), factored(target, context)];
  if (from.exponents.some((times, index) => times * a !== (to.exponents[index] ?? 0n) * b))
    return false;
  const given = reduced(a < 0n ? rational.inverse(from.rest) : from.rest, context);
  const wanted = reduced(to.rest, context);
  return (['numerator', 'denominator'] as const).every((term) =>
    isIntegerPower(given[term], abs(a), b, wanted[term], context),
  );
}

/** The root of a positive x. If inexact, the midpoint of its half unit, which rounds the same. */
export function directRoot(x: Exact, degree: number, rounding: Rounding, context: Context): Exact {
  const size = log2OfExact(x) / degree;
  const vanishing = ifVanishing(size, 1, rounding, context);
  if (vanishing) return vanishing;
  checkWork(bitsKept(rounding, size, context), context, rational.termBits(x));
  const leading = rounding.isSignificant
    ? Math.floor(rational.leadingPlace(x, context) / degree)
    : -1;
  const places = rounding.count - 1 - leading;
  const scaled = {
    ...x,
    numerator: x.numerator << BigInt(degree),
    exponent: x.exponent + places * degree,
  };
  const { numerator, denominator } = rational.expanded(scaled, context);
  const halves = root(divide(numerator, denominator, context), degree, context);
  const isExact = multiply(power(halves, degree, context), denominator, context) === numerator;
  return {
    numerator: 2n * halves + (isExact ? 0n : 1n),
    denominator: 4n,
    base: x.base,
    exponent: 0 - places,
  };
}

/** √(a² + b²). */
export function hypotenuse(a: Exact, b: Exact, rounding: Rounding, context: Context): Outcome {
  const [first, second] = [absolute(a), absolute(b)];
  const [long, short] =
    rational.order(first, second, context) < 0 ? [second, first] : [first, second];
  if (short.numerator === 0n) return long;
  // Both are divided by a power of the base, so that the exponents of their squares stay small.
  const [x, y] = [
    { ...long, exponent: 0 },
    { ...short, exponent: short.exponent - long.exponent },
  ];
  const errorSize = log2OfExact(y) - log2OfExact(x) + 1;
  const near = ifCloseEnough({ term: long, errorSize, side: 1 }, rounding, context);
  if (near) return near;
  const square = (leg: Exact): Exact => rational.unreducedProduct(leg, leg, context);
  const count = rounding.count + (rounding.isSignificant ? 0 : long.exponent);
  const result = directRoot(
    rational.sum(square(x), square(y), context),
    2,
    { ...rounding, count },
    context,
  );
  return { ...result, exponent: result.exponent + long.exponent };
}

/** sign × x^y, for a positive x other than 1, and a y other than 0. */
export function realPower(
  x: Exact,
  y: Exact,
  sign: number,
  rounding: Rounding,
  context: Context,
): Outcome {
  const logarithm = logarithmOf(x, context);
  const growth = logarithm.sign * signOfInteger(y.numerator);
  const exponentSize = log2OfExact(y) + logarithm.size;
  const one = exact(BigInt(sign), 0, context);
  const nearOne = ifCloseEnough(
    { term: one, errorSize: exponentSize + 2, side: growth },
    rounding,
    context,
  );
  if (nearOne) return nearOne;

  // The exponent is expanded only when it is needed, which it is not if the result vanishes or
  // overflows.
  let fraction: Fraction | undefined;
  const yFraction = (): Fraction => (fraction ??= fractionOf(y, context));
  const exponent = (precision: Precision): Ball =>
    precision.multiply(logarithm.compute(precision), precision.of(yFraction()));
  const landmarks = beside([0n, sign], [BigInt(sign), sign * growth]);
  const side: Real['side'] = (boundary) =>
    landmarks(boundary, context) ?? (isPower(x, yFraction(), boundary, context) ? 0 : undefined);
  const lostBits = Math.max(0, log2OfExact(y), logarithm.size);
  return ofExponent(
    { exponent, sign, size: growth * 2 ** exponentSize, lostBits, side },
    rounding,
    context,
  );
}

/** The logarithm of x to `base`. Both are positive, and neither is 1. */
export function realLogarithm(x: Exact, base: Exact, context: Context): Real {
  const [above, below] = [logarithmOf(x, context), logarithmOf(base, context)];
  return {
    extraBits: Math.max(0, -2 * below.size),
    compute: (precision) => precision.divide(above.compute(precision), below.compute(precision)),
    side(boundary) {
      if (boundary.numerator === 0n) return above.sign * below.sign;
      return isPower(base, fractionOf(boundary, context), x, context) ? 0 : undefined;
    },
  };
}
