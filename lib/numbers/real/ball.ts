// Fixed-point numbers that carry a bound on their own error. Every operation widens the bound by
// all that it could have lost, so a result is never wrong: at worst it is too wide to round.

import { bitLength, log2Of } from '../../foundation/math/logarithm.js';
import { abs, divide, multiply, multiplyHigh, root } from '../integers/big-arithmetic.js';
import type { Fraction } from '../radix-number/operations/rational.js';
import type { Context } from '../radix-number/state.js';

/** The true value is within `radius` of `middle`, both in units of 2^-bits. */
export interface Ball {
  readonly middle: bigint;
  readonly radius: bigint;
}

/** Thrown when a ball's radius is too large to go on, such as a divisor that may be zero. */
export class TooWide extends Error {}

export const add = (a: Ball, b: Ball): Ball => ({
  middle: a.middle + b.middle,
  radius: a.radius + b.radius,
});
export const subtract = (a: Ball, b: Ball): Ball => ({
  middle: a.middle - b.middle,
  radius: a.radius + b.radius,
});
export const times = (a: Ball, factor: bigint): Ball => ({
  middle: a.middle * factor,
  radius: a.radius * abs(factor),
});
export const widened = (a: Ball, error: bigint): Ball => ({
  middle: a.middle,
  radius: a.radius + error,
});
export const upperBound = (a: Ball): bigint => abs(a.middle) + a.radius;

/** Multiplies by 2^bits. That also re-expresses a value at a precision of `bits` more bits. */
export function shifted({ middle, radius }: Ball, bits: number): Ball {
  const count = BigInt(bits);
  return { middle: middle << count, radius: (radius << count) + (bits < 0 ? 2n : 0n) };
}

/** The operations that depend on the precision. */
export class Precision {
  readonly one: Ball;
  private readonly shift: bigint;

  constructor(
    readonly bits: number,
    readonly context: Context,
  ) {
    this.shift = BigInt(bits);
    this.one = { middle: 1n << this.shift, radius: 0n };
  }

  at(bits: number): Precision {
    return new Precision(Math.ceil(bits), this.context);
  }

  /** Runs `compute` with `extra` more bits, then drops them. `refine` adds them to an input. */
  withExtra(extra: number, compute: (finer: Precision, refine: (a: Ball) => Ball) => Ball): Ball {
    const bits = Math.ceil(extra);
    return shifted(
      compute(this.at(this.bits + bits), (a) => shifted(a, bits)),
      -bits,
    );
  }

  of({ numerator, denominator }: Fraction): Ball {
    return { middle: divide(numerator << this.shift, denominator, this.context), radius: 1n };
  }

  sqrtOf({ numerator, denominator }: Fraction): Ball {
    return {
      middle: root(
        divide(numerator << (2n * this.shift), denominator, this.context),
        2,
        this.context,
      ),
      radius: 2n,
    };
  }

  /** The square root of a value above a quarter, where the root's slope is below 1. */
  sqrtNearOne({ middle, radius }: Ball): Ball {
    if (4n * (middle - radius) < this.one.middle) throw new TooWide();
    return { middle: root(middle << this.shift, 2, this.context), radius: radius + 1n };
  }

  /** The product of two integers, divided by 2^dropped and truncated. */
  product(a: bigint, b: bigint, dropped = 0n): bigint {
    return dropped === 0n
      ? multiply(a, b, this.context)
      : multiplyHigh(a, b, dropped, this.context);
  }

  /** Divides by a positive integer. */
  over({ middle, radius }: Ball, divisor: bigint): Ball {
    return { middle: divide(middle, divisor, this.context), radius: radius / divisor + 2n };
  }

  multiply(a: Ball, b: Ball): Ball {
    // The sizes of the factors are needed only roughly.
    const coarse = this.shift > 32n ? this.shift - 32n : 0n;
    const size = ({ middle, radius }: Ball): bigint =>
      abs(middle >> coarse) + (radius >> coarse) + 2n;
    const radius = ((size(a) * b.radius + size(b) * a.radius) >> (this.shift - coarse)) + 2n;
    return { middle: this.product(a.middle, b.middle, this.shift), radius };
  }

  divide(a: Ball, b: Ball): Ball {
    const least = abs(b.middle) - b.radius;
    if (least <= 0n) throw new TooWide();
    const middle = divide(a.middle << this.shift, b.middle, this.context);
    const spread = (a.radius << this.shift) + (abs(middle) + 1n) * b.radius;
    return { middle, radius: (spread >> BigInt(bitLength(least) - 1)) + 2n };
  }

  /** A rough value, for choosing a reduction or a starting point. */
  approximate({ middle }: Ball): number {
    const dropped = Math.max(0, this.bits - 60);
    return Number(middle >> BigInt(dropped)) / 2 ** (this.bits - dropped);
  }
}

/** How many leading bits of x's fraction are zero. Throws TooWide if |x| may be above ½. */
export function smallness(x: Ball, precision: Precision): number {
  const bits = precision.bits - log2Of(upperBound(x) + 1n);
  if (bits < 1) throw new TooWide();
  return bits;
}
