// Functions at arguments that are very near zero or very large. There a function differs from its
// leading term by less than the digits asked for can show, so the argument's exponent costs nothing.

import {
  exact,
  fractionOf,
  log2OfExact,
  order,
  reciprocal,
  signOfInteger,
  termBits,
} from '../radix-number/operations/rational.js';
import type { Context, Exact } from '../radix-number/state.js';
import { times, upperBound, widened, type Ball, type Precision } from './ball.js';
import { pi } from './constants.js';
import { bitsKept, type Real, type Rounding } from './round.js';

/** Converts between degrees and radians. `undefined` if no conversion is needed. */
type Unit = ((value: Ball, precision: Precision) => Ball) | undefined;

export const toRadians = (degrees: Ball, precision: Precision): Ball =>
  precision.over(precision.multiply(degrees, pi(precision)), 180n);
export const toDegrees = (radians: Ball, precision: Precision): Ball =>
  times(precision.divide(radians, pi(precision)), 180n);

/** A result that is term × unit × (1 + ε), where |ε| is at most 2^errorSize. */
export interface Approximation {
  readonly term: Exact;
  readonly unit?: Unit;
  readonly errorSize: number;
  /** The sign of ε. */
  readonly side: number;
}

/**
 * The approximation as a Real, if ε is negligible: far below the last digit, and below the distance
 * from the term to any rounding boundary that the term is not on. Otherwise `undefined`.
 */
export function ifCloseEnough(
  { term, unit, errorSize, side }: Approximation,
  rounding: Rounding,
  context: Context,
): Real | undefined {
  const kept = Math.max(0, bitsKept(rounding, log2OfExact(term), context));
  if (-errorSize < kept + termBits(term) + 256) return undefined;
  const digits = Math.round(log2OfExact({ ...term, exponent: 0 }) / Math.log2(term.base));
  const significand = fractionOf({ ...term, exponent: -digits }, context);
  return {
    shift: term.exponent + digits,
    compute(precision) {
      const plain = precision.of(significand);
      const ball = unit?.(plain, precision) ?? plain;
      const dropped = Math.min(Math.floor(-errorSize), 2 * precision.bits);
      return widened(ball, (upperBound(ball) >> BigInt(dropped)) + 1n);
    },
    side: (boundary) =>
      !unit && order(boundary, term, context) === 0
        ? side * signOfInteger(term.numerator)
        : undefined,
  };
}

/** The terms that are constant, and whether each has the sign of t. Angles are in degrees. */
const CONSTANT_TERMS = {
  '1': { value: 1n, isAngle: false, hasSignOfT: false },
  '90°': { value: 90n, isAngle: true, hasSignOfT: false },
  '±90°': { value: 90n, isAngle: true, hasSignOfT: true },
  '±180°': { value: 180n, isAngle: true, hasSignOfT: true },
};

/** The sign of ε, given that of t. */
const SIDES = {
  larger: () => 1,
  smaller: () => -1,
  'larger if t > 0': (sign: number) => sign,
  'smaller if t > 0': (sign: number) => -sign,
};

/**
 * The leading term of a function of a small t, and whether the function is larger or smaller in
 * size than that term. The function is within a factor of 1 ± 2|t| of the term.
 */
export type Asymptote = readonly [
  term: 't' | '1/t' | keyof typeof CONSTANT_TERMS,
  size: keyof typeof SIDES,
];

/** Whether a function takes an angle, or gives one. */
export type AngleRole = 'argument' | 'result' | undefined;

function termOf(
  [name]: Asymptote,
  t: Exact,
  angle: AngleRole,
  inDegrees: boolean,
  context: Context,
): Pick<Approximation, 'term' | 'unit'> {
  if (name === 't' || name === '1/t') {
    const unit = angle === 'argument' && name === 't' ? toRadians : toDegrees;
    return { term: name === 't' ? t : reciprocal(t), unit: inDegrees && angle ? unit : undefined };
  }
  const { value, isAngle, hasSignOfT } = CONSTANT_TERMS[name];
  return {
    term: exact(hasSignOfT && t.numerator < 0n ? -value : value, 0, context),
    unit: isAngle && !inDegrees ? toRadians : undefined,
  };
}

/** A function's value from its leading term, or `undefined` if t is zero or not small enough. */
export function byAsymptote(
  asymptote: Asymptote | undefined,
  t: Exact,
  angle: AngleRole,
  rounding: Rounding,
  context: Context,
): Real | undefined {
  if (!asymptote || t.numerator === 0n) return undefined;
  const side = SIDES[asymptote[1]](signOfInteger(t.numerator));
  const term = termOf(asymptote, t, angle, rounding.inDegrees, context);
  return ifCloseEnough({ ...term, errorSize: log2OfExact(t) + 2, side }, rounding, context);
}
