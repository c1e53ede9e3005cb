// exp and the hyperbolic functions, at finite arguments. Each is irrational except at zero.

import {
  absolute,
  checkExponent,
  integer,
  signOfInteger,
  sizeOf,
  type Fraction,
} from '../radix-number/operations/rational.js';
import type { Context } from '../radix-number/state.js';
import { add, Precision, shifted, subtract, times, type Ball } from './ball.js';
import { exp, ln } from './elementary.js';
import { EXPONENT_BITS } from './logarithms.js';
import { beside, bitsKept, ifVanishing, type Outcome, type Real, type Rounding } from './round.js';

/** A result near 2^size is computed unscaled if |size| is at most the bits kept plus this. */
const UNSHIFTED_BITS = 256;

/** The value sign × e^exponent × factor, where the factor is near 1. */
export interface Exponential {
  readonly exponent: (precision: Precision) => Ball;
  readonly factor?: (precision: Precision) => Ball;
  readonly sign: number;
  /** About log₂ of its size. It may be infinite. */
  readonly size: number;
  /** The bits that computing the exponent loses. */
  readonly lostBits?: number;
  readonly side: NonNullable<Real['side']>;
}

/** A huge or tiny value is divided by base^shift, by taking shift × ln(base) off the exponent. */
export function ofExponent(given: Exponential, rounding: Rounding, context: Context): Outcome {
  const { exponent, factor, sign, size, lostBits = 0, side } = given;
  const vanishing = ifVanishing(size, sign, rounding, context);
  if (vanishing) return vanishing;
  const finish = (power: Ball, precision: Precision): Ball =>
    times(factor ? precision.multiply(power, factor(precision)) : power, BigInt(sign));
  if (Math.abs(size) <= bitsKept(rounding, size, context) + UNSHIFTED_BITS) {
    return {
      compute: (precision) => finish(exp(exponent(precision), precision), precision),
      extraBits: lostBits + Math.max(0, 1.001 * size),
      side,
    };
  }

  const { base } = context.notation;
  checkExponent(size / Math.log2(base));
  const lnBase = (precision: Precision): Ball => ln(integer(BigInt(base)), precision);
  const extraBits = lostBits + EXPONENT_BITS + Math.log2(base);
  const rough = new Precision(Math.ceil(extraBits) + 32, context);
  const shift = exponent(rough).middle / lnBase(rough).middle;
  const compute = (precision: Precision): Ball =>
    finish(
      exp(subtract(exponent(precision), times(lnBase(precision), shift)), precision),
      precision,
    );
  return { compute, shift: Number(shift), extraBits, side };
}

/** The bits of e^|x|. */
const growthOf = (x: Fraction): number => 2 ** sizeOf(x) * Math.LOG2E;

export function exponential(x: Fraction, rounding: Rounding, context: Context): Outcome {
  if (x.numerator === 0n) return integer(1n);
  const direction = signOfInteger(x.numerator);
  const exponent = (precision: Precision): Ball => precision.of(x);
  const side = beside([0n, 1], [1n, direction]);
  return ofExponent({ exponent, sign: 1, size: direction * growthOf(x), side }, rounding, context);
}

/** Each hyperbolic function is a quotient of two of these: tanh is sinh ÷ cosh. */
export type Side = 'sinh' | 'cosh' | 'one';

/** For a large positive x: sinh x and cosh x are e^x × (1 ∓ e^-2x) ÷ 2. */
function steep(above: Side, below: Side, x: Fraction, sign: number): Exponential {
  const direction = below === 'one' ? 1 : -1;
  const factor = (precision: Precision): Ball => {
    const decay = exp(times(precision.of(x), -2n), precision);
    const half = shifted(
      (above === 'sinh' || below === 'sinh' ? subtract : add)(precision.one, decay),
      -1,
    );
    return direction > 0 ? half : precision.divide(precision.one, half);
  };
  const exponent = (precision: Precision): Ball => times(precision.of(x), BigInt(direction));
  return { exponent, factor, sign, size: direction * growthOf(x), side: beside([0n, sign]) };
}

export function hyperbolic(
  above: Side,
  below: Side,
  x: Fraction,
  rounding: Rounding,
  context: Context,
): Outcome {
  if (x.numerator === 0n) return below === 'sinh' ? Infinity : integer(above === 'sinh' ? 0n : 1n);
  const sign = above === 'sinh' || below === 'sinh' ? signOfInteger(x.numerator) : 1;
  const size = absolute(x);
  if ((above === 'one' || below === 'one') && growthOf(x) > UNSHIFTED_BITS)
    return ofExponent(steep(above, below, size, sign), rounding, context);

  const ofSize = (precision: Precision): Ball => {
    const { one } = precision;
    if (below === 'one') {
      const grown = exp(precision.of(size), precision);
      return shifted((above === 'sinh' ? subtract : add)(grown, precision.divide(one, grown)), -1);
    }
    // sinh, cosh and 1 are each multiplied by 2e^-x, so that none grows with x.
    const decayed = exp(times(precision.of(size), -1n), precision);
    const square = precision.multiply(decayed, decayed);
    const sides = { sinh: subtract(one, square), cosh: add(one, square), one: times(decayed, 2n) };
    return precision.divide(sides[above], sides[below]);
  };

  // In size, tanh and sech stay below 1, and cosh and coth above it.
  const nearOne =
    below === 'cosh'
      ? [[BigInt(sign), -sign] as const]
      : above === 'cosh'
        ? [[BigInt(sign), sign] as const]
        : [];
  const extraBits =
    below === 'one' ? growthOf(x) : below === 'sinh' ? Math.max(0, -2 * sizeOf(x)) : 0;
  return {
    compute: (precision) => times(ofSize(precision), BigInt(sign)),
    extraBits,
    side: beside([0n, sign], ...nearOne),
  };
}
