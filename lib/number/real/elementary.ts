// exp, sin and cos by their series, and their inverses by correcting an estimate.

import { bitLength, log2Of } from '../../math/logarithm.js';
import { abs, checkRoom, divide } from '../integers/big-arithmetic.js';
import type { Fraction } from '../operations/rational.js';
import {
  add,
  shifted,
  subtract,
  times,
  TooWide,
  upperBound,
  widened,
  type Ball,
  type Precision,
} from './ball.js';
import { ln2, pi } from './constants.js';

/** The most powers that a series holds at once. */
const MAX_BLOCK = 64;
/** Up to this precision, an inverse starts from the estimate of a `number`. */
const DOUBLE_START_BITS = 240;
/** Above it, from a result with this part of the bits. */
const START_SHARE = 1 / 6;

/** How many leading bits of the fraction are zero. It must be at most a half. */
function smallness(x: Ball, precision: Precision): number {
  const bits = precision.bits - log2Of(upperBound(x) + 1n);
  if (bits < 1) throw new TooWide();
  return bits;
}

/**
 * The sum of x^k ÷ q(1)…q(k), for |x| ≤ ½. The terms are taken in blocks, within which they need
 * only a few stored powers and short factors. So n terms cost about 2√n long products.
 */
function series(x: Ball, q: (k: number) => number, precision: Precision): Ball {
  const gain = smallness(x, precision);
  let count = 0;
  for (let bits = 0; bits < precision.bits + 1;) bits += gain + Math.log2(q(++count));
  const size = Math.min(MAX_BLOCK, Math.ceil(Math.sqrt(count)));
  checkRoom((size * precision.bits) / 16, precision.context);

  const powers = [precision.one];
  let stride = x;
  for (; powers.length < size; stride = precision.multiply(stride, x)) powers.push(stride);

  let sum: Ball | undefined;
  for (let start = size * Math.floor(count / size); start >= 0; start -= size) {
    // Over the common denominator q(start + 1)…q(start + size).
    let block = sum ? precision.multiply(sum, stride) : { middle: 0n, radius: 0n };
    let denominator = 1n;
    for (let index = size - 1; index >= 0; index--) {
      denominator *= BigInt(q(start + index + 1));
      block = add(block, times(powers[index] ?? x, denominator));
    }
    sum = precision.over(block, denominator);
  }
  // The rest is at most twice its first term, which is half a unit.
  return widened(sum ?? precision.one, 1n);
}

/** Halving the argument this often balances the products of the series with those of undoing it. */
const halvings = ({ bits }: Precision): number => Math.ceil(Math.cbrt(bits)) + 1;

/** x less the nearest multiple of a constant, and that multiple. */
function reduce(
  x: Ball,
  constant: (precision: Precision) => Ball,
  outer: Precision,
): [rest: Ball, multiple: bigint] {
  let multiple = 0n;
  const rest = outer.withExtra(
    Math.max(0, bitLength(upperBound(x)) - outer.bits) + 16,
    (precision, refine) => {
      const [value, unit] = [refine(x), constant(precision)];
      multiple = divide(
        2n * value.middle + (value.middle < 0n ? -unit.middle : unit.middle),
        2n * unit.middle,
        outer.context,
      );
      return subtract(value, {
        middle: precision.product(unit.middle, multiple),
        radius: unit.radius * abs(multiple),
      });
    },
  );
  return [rest, multiple];
}

/** The caller has checked that the result is not too large. */
export function exp(x: Ball, outer: Precision): Ball {
  // Below e^-bits.
  if (x.middle + x.radius < -BigInt(outer.bits) * outer.one.middle)
    return { middle: 0n, radius: 1n };
  if (x.radius > outer.one.middle) throw new TooWide();
  const [rest, twos] = reduce(x, ln2, outer);
  const steps = halvings(outer);
  return outer.withExtra(2 * steps + 16, (precision, refine) => {
    let result = series(shifted(refine(rest), -steps), (k) => k, precision);
    for (let step = 0; step < steps; step++) result = precision.multiply(result, result);
    return shifted(result, Number(twos));
  });
}

/**
 * The sine of an angle of at most 1.6, from its series at a third of a third of… it, by
 * sin 3x = sin x × (3 − 4 sin²x). That loses nothing near zero, as the cosine's doubling would.
 */
function smallSine(x: Ball, outer: Precision): Ball {
  const steps = Math.ceil(halvings(outer) / 3);
  return outer.withExtra(3 * steps + 16, (precision, refine) => {
    const small = precision.over(refine(x), 3n ** BigInt(steps));
    const minusSquare = times(precision.multiply(small, small), -1n);
    let sine = precision.multiply(
      small,
      series(minusSquare, (k) => 2 * k * (2 * k + 1), precision),
    );
    for (let step = 0; step < steps; step++) {
      sine = precision.multiply(
        sine,
        subtract(times(precision.one, 3n), times(precision.multiply(sine, sine), 4n)),
      );
    }
    return sine;
  });
}

export function sin(x: Ball, precision: Precision): Ball {
  const [rest, halfTurns] = reduce(x, pi, precision);
  return times(smallSine(rest, precision), halfTurns % 2n === 0n ? 1n : -1n);
}

export function cos(x: Ball, precision: Precision): Ball {
  return sin(add(x, shifted(pi(precision), -1)), precision);
}

/** z + s z³/3 + z⁵/5 + s z⁷/7…: atanh for s = 1 and atan for s = −1. Meant for a tiny z. */
function oddSeries(z: Ball, sign: bigint, precision: Precision): Ball {
  const count = Math.ceil(precision.bits / smallness(z, precision) / 2);
  const square = times(precision.multiply(z, z), sign);
  let sum = z;
  for (let k = 1, power = z; k <= count; k++) {
    power = precision.multiply(power, square);
    sum = add(sum, precision.over(power, BigInt(2 * k + 1)));
  }
  return widened(sum, 1n);
}

/** Any value near the result will do, so it counts as exact: the correction bounds the error. */
function estimate(
  precision: Precision,
  byDouble: () => number,
  coarsely: (coarse: Precision, coarsen: (a: Ball) => Ball) => Ball,
): Ball {
  const { bits } = precision;
  if (bits <= DOUBLE_START_BITS)
    return { middle: BigInt(Math.round(byDouble() * 2 ** 50)) << BigInt(bits - 50), radius: 0n };
  const coarse = precision.at(bits * START_SHARE + 24);
  return {
    middle:
      coarsely(coarse, (a) => shifted(a, coarse.bits - bits)).middle << BigInt(bits - coarse.bits),
    radius: 0n,
  };
}

/** For x from ¼ to 4: ln x = y + 2 atanh((x − e^y) ÷ (x + e^y)). */
function lnNearOne(x: Ball, precision: Precision): Ball {
  const y = estimate(
    precision,
    () => Math.log(precision.approximate(x)),
    (coarse, coarsen) => lnNearOne(coarsen(x), coarse),
  );
  const power = exp(y, precision);
  return add(
    y,
    times(oddSeries(precision.divide(subtract(x, power), add(x, power)), 1n, precision), 2n),
  );
}

/** For a positive fraction of any size. */
export function ln({ n, d }: Fraction, outer: Precision): Ball {
  const twos = bitLength(n) - bitLength(d);
  const near = twos < 0 ? { n: n << BigInt(-twos), d } : { n, d: d << BigInt(twos) };
  return outer.withExtra(40, (precision) =>
    add(lnNearOne(precision.of(near), precision), times(ln2(precision), BigInt(twos))),
  );
}

/** The angle of a point that is about a unit from the origin, by turning it back almost to zero. */
export function angleOf(x: Ball, y: Ball, precision: Precision): Ball {
  const turn = estimate(
    precision,
    () => Math.atan2(precision.approximate(y), precision.approximate(x)),
    (coarse, coarsen) => angleOf(coarsen(x), coarsen(y), coarse),
  );
  const [c, s] = [cos(turn, precision), sin(turn, precision)];
  const along = add(precision.multiply(x, c), precision.multiply(y, s));
  const across = subtract(precision.multiply(y, c), precision.multiply(x, s));
  return add(turn, oddSeries(precision.divide(across, along), -1n, precision));
}
