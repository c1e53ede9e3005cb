// Correct rounding, by Ziv's method: compute with a bound on the error, and again with more bits
// until the whole ball lies between two neighbouring multiples of half a unit.

import type { RoundingMode } from '../../settings/options.js';
import { argument, type Fields } from '../../errors/arguments.js';
import { bitLength } from '../../math/logarithm.js';
import { checkGrowth, multiply, power } from '../integers/big-arithmetic.js';
import { modeOf } from '../operations/parts.js';
import { exact, roundedInteger, type Fraction } from '../operations/rational.js';
import type { Context, Exact } from '../state.js';
import { Precision, TooWide, type Ball } from './ball.js';

export const REAL_OPTIONS = ['precision', 'rounding', 'angle'];
const DEFAULT_PLACES = 20;
const GUARD_BITS = 64;

export interface Rounding {
  readonly places: number;
  readonly mode: RoundingMode;
  readonly inDegrees: boolean;
}

export function roundingFrom({ precision, rounding, angle }: Fields): Rounding {
  return {
    places: argument.optionalInteger('precision', precision, 0) ?? DEFAULT_PLACES,
    mode: modeOf(rounding),
    inDegrees: argument.choice('angle', angle, ['radians', 'degrees']) === 'degrees',
  };
}

export const roundingOf = (options: unknown): Rounding =>
  roundingFrom(argument.fields('the options', options, REAL_OPTIONS));

/** A value that can be computed to any precision. */
export interface Real {
  readonly compute: (precision: Precision) => Ball;
  /** Bits beyond the result's fraction that the work is known to need. */
  readonly extraBits?: number;
  /**
   * The sign of the value less `boundary`, if that is known without computing. It must say 0 where
   * they are equal, since no precision could. It spares the work where they are merely very close.
   */
  readonly side?: (boundary: Fraction) => number | undefined;
}

/** For a value that is known to lie on one side of some integers. */
export function beside(
  ...landmarks: (readonly [integer: bigint, side: number])[]
): NonNullable<Real['side']> {
  return ({ n, d }) => landmarks.find(([integer]) => integer * d === n)?.[1];
}

/** Rounds a value that is known in quarters of a unit, where an odd count stands for all between two halves. */
export function fromQuarters(
  quarters: bigint,
  { places, mode }: Rounding,
  context: Context,
): Exact {
  return exact(roundedInteger({ n: quarters, d: 4n }, mode, context), 0 - places, context);
}

export function checkWork(bits: number, context: Context): void {
  checkGrowth('The precision that this needs', bits, 0, context);
}

function attempt(real: Real, precision: Precision): Ball | undefined {
  try {
    return real.compute(precision);
  } catch (error) {
    if (error instanceof TooWide) return undefined;
    throw error;
  }
}

export function roundReal(real: Real, rounding: Rounding, context: Context): Exact {
  const { base } = context.alphabet;
  const placeBits = rounding.places * Math.log2(base);
  let needed = placeBits + (real.extraBits ?? 0);
  checkWork(needed, context);
  const halves = 2n * power(BigInt(base), rounding.places, context);

  for (let guard = GUARD_BITS; ; guard *= 2) {
    const bits = Math.ceil(needed + guard);
    const ball = attempt(real, new Precision(bits, context));
    if (ball) {
      const middle = multiply(ball.middle, halves, context);
      const radius = multiply(ball.radius + 1n, halves, context);
      const [low, high] = [(middle - radius) >> BigInt(bits), (middle + radius) >> BigInt(bits)];
      if (low === high) return fromQuarters(2n * low + 1n, rounding, context);
      const side = high === low + 1n ? real.side?.({ n: high, d: halves }) : undefined;
      if (side !== undefined) return fromQuarters(2n * high + BigInt(side), rounding, context);
      needed = Math.max(needed, placeBits + bitLength(ball.radius));
    }
    checkWork(needed + guard - GUARD_BITS, context);
  }
}
