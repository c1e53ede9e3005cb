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
} from '../operations/rational.js';
import type { Context, Exact } from '../state.js';
import { times, upperBound, widened, type Ball, type Precision } from './ball.js';
import { pi } from './constants.js';
import { bitsKept, type Real, type Rounding } from './round.js';

/** The factor between the two units of angle, if one is needed. */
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
 * Nothing unless ε is negligible: far below the last digit, and below the distance from the term to
 * any rounding boundary that it is not on.
 */
export function ifCloseEnough(
  { term, unit, errorSize, side }: Approximation,
  rounding: Rounding,
  context: Context,
): Real | undefined {
  const kept = Math.max(0, bitsKept(rounding, log2OfExact(term), context));
  if (-errorSize < kept + termBits(term) + 256) return undefined;
  const digits = Math.round(log2OfExact({ ...term, e: 0 }) / Math.log2(term.base));
  const significand = fractionOf({ ...term, e: -digits }, context);
  return {
    shift: term.e + digits,
    compute(precision) {
      const plain = precision.of(significand);
      const ball = unit?.(plain, precision) ?? plain;
      const dropped = Math.min(Math.floor(-errorSize), 2 * precision.bits);
      return widened(ball, (upperBound(ball) >> BigInt(dropped)) + 1n);
    },
    side: (boundary) =>
      !unit && order(boundary, term, context) === 0 ? side * signOfInteger(term.n) : undefined,
  };
}

/**
 * The leading term of a function of a small t, and whether the function is larger or smaller in size
 * than that term. Each is within a factor of 1 ± 2|t| of it.
 */
export type Asymptote = readonly [
  term: 't' | '1/t' | '1' | '±1' | '90°' | '±90°' | '±180°',
  size: 'larger' | 'smaller' | 'larger if t > 0' | 'smaller if t > 0',
];

/** Whether a function takes an angle, or gives one. */
export type AngleRole = 'argument' | 'result' | undefined;

function termOf([name]: Asymptote, t: Exact, context: Context): Exact {
  if (name === 't') return t;
  if (name === '1/t') return reciprocal(t);
  const size = BigInt(name.replace(/\D/g, ''));
  return exact(name.startsWith('±') && t.n < 0n ? -size : size, 0, context);
}

function unitOf([name]: Asymptote, angle: AngleRole, inDegrees: boolean): Unit {
  if (name.endsWith('°')) return inDegrees ? undefined : toRadians;
  if (!inDegrees || !angle || !name.endsWith('t')) return undefined;
  return angle === 'argument' && name === 't' ? toRadians : toDegrees;
}

/** Nothing unless t is small enough, and not zero. */
export function byAsymptote(
  asymptote: Asymptote | undefined,
  t: Exact,
  angle: AngleRole,
  rounding: Rounding,
  context: Context,
): Real | undefined {
  if (!asymptote || t.n === 0n) return undefined;
  const [, size] = asymptote;
  const side = (size.startsWith('larger') ? 1 : -1) * (size.endsWith('0') ? signOfInteger(t.n) : 1);
  const term = termOf(asymptote, t, context);
  const unit = unitOf(asymptote, angle, rounding.inDegrees);
  return ifCloseEnough({ term, unit, errorSize: log2OfExact(t) + 2, side }, rounding, context);
}
