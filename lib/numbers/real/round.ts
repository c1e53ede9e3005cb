// Correct rounding, by Ziv's method: compute with a bound on the error, and again with more bits
// until the whole ball lies between two neighbouring multiples of half a unit. Any exact value
// between those two rounds as the true one does, at that place and at every coarser one.

import { argument, type Fields } from '../../foundation/errors/arguments.js';
import { bitLength, log2Of } from '../../foundation/math/logarithm.js';
import type { RoundingMode } from '../../system/options.js';
import { abs, checkGrowth, multiply, power } from '../integers/big-arithmetic.js';
import { modeOf } from '../radix-number/operations/parts.js';
import { exact, order, type Fraction } from '../radix-number/operations/rational.js';
import type { Context, Exact } from '../radix-number/state.js';
import { Precision, TooWide, type Ball } from './ball.js';

export const REAL_OPTIONS = ['precision', 'significantDigits', 'rounding', 'angle'];
const DEFAULT_PLACES = 20;
const GUARD_BITS = 64;

export interface Rounding {
  /** How many digits to keep: significant digits if `isSignificant`, or else fraction digits. */
  readonly count: number;
  readonly isSignificant: boolean;
  /** Whether the caller has given the count. */
  readonly isGiven: boolean;
  readonly mode: RoundingMode;
  readonly inDegrees: boolean;
}

export function roundingFrom({ precision, significantDigits, rounding, angle }: Fields): Rounding {
  const places = argument.optionalInteger('precision', precision);
  const digits = argument.optionalInteger('significantDigits', significantDigits, 1);
  if (places !== undefined && digits !== undefined)
    throw argument.error('Give precision or significantDigits, not both');
  return {
    count: digits ?? places ?? DEFAULT_PLACES,
    isSignificant: digits !== undefined,
    isGiven: (digits ?? places) !== undefined,
    mode: modeOf(rounding),
    inDegrees: argument.choice('angle', angle, ['radians', 'degrees']) === 'degrees',
  };
}

export const roundingOf = (options: unknown): Rounding =>
  roundingFrom(argument.options(options, REAL_OPTIONS));

/** The bits that rounding keeps of a result near 2^size. Negative if it keeps none. */
export function bitsKept(
  { count, isSignificant }: Rounding,
  size: number,
  context: Context,
): number {
  return count * Math.log2(context.notation.base) + (isSignificant ? 0 : size);
}

/** If a result near 2^size is far below the last place, an exact value that rounds alike. */
export function ifVanishing(
  size: number,
  sign: number,
  rounding: Rounding,
  context: Context,
): Exact | undefined {
  const mostSize = size * (size < 0 ? 0.999999 : 1.000001);
  return bitsKept(rounding, mostSize, context) < -8
    ? exact(BigInt(sign), -rounding.count - 3, context)
    : undefined;
}

/** A value that can be computed to any precision. */
export interface Real {
  /** Gives the value divided by base^shift. */
  readonly compute: (precision: Precision) => Ball;
  /** Brings a very large or very small value near 1, so that its size costs no precision. */
  readonly shift?: number;
  /** Bits beyond the result's fraction that the work is known to need. */
  readonly extraBits?: number;
  /**
   * The sign of value − `boundary`, if that is known without computing. It must return 0 where they
   * are equal, which no precision could show. Where they are only very close, it saves work.
   */
  readonly side?: (boundary: Exact, context: Context) => number | undefined;
}

/** An exact result, a Real still to compute, or the special value of an undefined result. */
export type Outcome = Exact | Fraction | Real | number;

/** Makes a `Real.side` from pairs of an integer and the known sign of value − integer. */
export function beside(
  ...landmarks: (readonly [integer: bigint, side: number])[]
): NonNullable<Real['side']> {
  return (boundary, context) =>
    landmarks.find(([integer]) => order(boundary, exact(integer, 0, context), context) === 0)?.[1];
}

export function checkWork(bits: number, context: Context, givenBits = 0): void {
  checkGrowth('The precision that this needs', bits, givenBits, context);
}

function attempt(real: Real, bits: number, context: Context): Ball | undefined {
  try {
    return real.compute(new Precision(bits, context));
  } catch (error) {
    if (error instanceof TooWide) return undefined;
    throw error;
  }
}

/** A lower bound on the place of the first digit of what `compute` gives, which is not zero. */
function leastLeadingPlace(real: Real, context: Context): number {
  for (let guard = GUARD_BITS; ; guard *= 2) {
    const bits = Math.ceil((real.extraBits ?? 0) + guard);
    checkWork(bits - GUARD_BITS, context);
    const ball = attempt(real, bits, context);
    if (ball && abs(ball.middle) > 2n * ball.radius) {
      const leastSize = log2Of(abs(ball.middle)) - bits - 1.01;
      return Math.floor(leastSize / Math.log2(context.notation.base));
    }
  }
}

/** Computes `real` until its rounding is decided, and returns an exact value that rounds alike. */
export function standInFor(
  real: Real,
  { count, isSignificant }: Rounding,
  context: Context,
): Exact {
  const { base } = context.notation;
  const { shift = 0, extraBits = 0 } = real;
  const places = Math.max(
    0,
    isSignificant ? count - 1 - leastLeadingPlace(real, context) : count + shift,
  );
  const placeBits = places * Math.log2(base);
  let needed = placeBits + extraBits;
  checkWork(needed, context);
  const halves = 2n * power(BigInt(base), places, context);
  const inQuarters = (numerator: bigint): Exact => ({
    numerator,
    denominator: 4n,
    base,
    exponent: shift - places,
  });

  for (let guard = GUARD_BITS; ; guard *= 2) {
    const bits = Math.ceil(needed + guard);
    const ball = attempt(real, bits, context);
    if (ball) {
      const middle = multiply(ball.middle, halves, context);
      const radius = multiply(ball.radius + 1n, halves, context);
      const [low, high] = [(middle - radius) >> BigInt(bits), (middle + radius) >> BigInt(bits)];
      if (low === high) return inQuarters(2n * low + 1n);
      const side = high === low + 1n ? real.side?.(inQuarters(2n * high), context) : undefined;
      if (side !== undefined) return inQuarters(2n * high + BigInt(side));
      needed = Math.max(needed, placeBits + bitLength(ball.radius));
    }
    checkWork(needed + guard - GUARD_BITS, context);
  }
}
