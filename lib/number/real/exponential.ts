// exp, ln and the hyperbolic functions, at finite arguments. Each is irrational but at one point.

import { abs } from '../integers/big-arithmetic.js';
import { signOfInteger, type Fraction } from '../operations/rational.js';
import { add, shifted, subtract, times, type Ball, type Precision } from './ball.js';
import { integer, sizeOf, type Outcome } from './circular.js';
import { exp, ln } from './elementary.js';
import { beside } from './round.js';

/** The bits of e^|x|. */
const growthOf = (x: Fraction): number => 2 ** sizeOf(x) * Math.LOG2E;

export function exponential(x: Fraction): Outcome {
  if (x.n === 0n) return integer(1n);
  const side = beside([0n, 1], [1n, signOfInteger(x.n)]);
  return {
    compute: (precision) => exp(precision.of(x), precision),
    extraBits: x.n > 0n ? growthOf(x) : 0,
    side,
  };
}

export function logarithm(x: Fraction): Outcome {
  if (x.n <= 0n) return x.n === 0n ? -Infinity : NaN;
  if (x.n === x.d) return integer(0n);
  return { compute: (precision) => ln(x, precision), side: beside([0n, x.n > x.d ? 1 : -1]) };
}

type Side = 'sinh' | 'cosh' | 'one';

/** One of these over another. */
export function hyperbolic(above: Side, below: Side, x: Fraction): Outcome {
  if (x.n === 0n) return below === 'sinh' ? Infinity : integer(above === 'sinh' ? 0n : 1n);
  const sign = above === 'sinh' || below === 'sinh' ? signOfInteger(x.n) : 1;
  const size = { n: abs(x.n), d: x.d };

  const ofSize = (precision: Precision): Ball => {
    const { one } = precision;
    if (below === 'one') {
      const grown = exp(precision.of(size), precision);
      return shifted((above === 'sinh' ? subtract : add)(grown, precision.divide(one, grown)), -1);
    }
    // All three are multiplied by 2e^-x, so that nothing grows.
    const decayed = exp(times(precision.of(size), -1n), precision);
    const square = precision.multiply(decayed, decayed);
    const sides = { sinh: subtract(one, square), cosh: add(one, square), one: times(decayed, 2n) };
    return precision.divide(sides[above], sides[below]);
  };

  // What is over cosh stays below 1, and cosh over anything stays above it.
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
