// exp, sin and cos by their series, and their inverses by correcting an estimate.

import { bitLength } from '../../foundation/math/logarithm.js';
import { abs, checkRoom, divide } from '../integers/big-arithmetic.js';
import type { Fraction } from '../radix-number/operations/rational.js';
import {
  add,
  shifted,
  smallness,
  subtract,
  times,
  TooWide,
  upperBound,
  widened,
  type Ball,
  type Precision,
} from './ball.js';
import { smallExp, smallSinAndCos } from './bit-burst.js';
import { ln2, pi } from './constants.js';

/** From this precision on, the bit-burst method is faster than one series: they tie at 3,500 digits. */
const BURST_BITS = 12_000;
/** The bit-burst method first halves its argument until this many fraction bits are zero. */
const BURST_HALVINGS = 16;
/** The bit-burst method does not reduce an argument below 2^this, which would need π or ln 2. */
const UNREDUCED_BITS = 8;
/** The most powers that a series holds at once. */
const MAX_BLOCK = 64;
/** Up to this precision, an inverse function starts from an estimate by `Math`. */
const DOUBLE_START_BITS = 240;
/** Above DOUBLE_START_BITS, an inverse starts from its own result at this share of the bits. */
const START_SHARE = 1 / 6;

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
  // The omitted tail is at most twice its first term, which is half a unit.
  return widened(sum ?? precision.one, 1n);
}

/** How often to halve an argument, so that the series and undoing the halvings cost alike. */
const halvings = ({ bits }: Precision): number => Math.ceil(Math.cbrt(bits)) + 1;

const integerBits = (x: Ball, { bits }: Precision): number =>
  Math.max(0, bitLength(upperBound(x)) - bits);

/** x less the nearest multiple of a constant, and that multiple. */
function reduce(
  x: Ball,
  constant: (precision: Precision) => Ball,
  outer: Precision,
): [rest: Ball, multiple: bigint] {
  let multiple = 0n;
  const rest = outer.withExtra(integerBits(x, outer) + 16, (precision, refine) => {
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
  });
  return [rest, multiple];
}

/** e^x, for a caller that has checked that the result is not too large. */
export function exp(x: Ball, outer: Precision): Ball {
  // Here the result is below e^-bits, which is less than one unit.
  if (x.middle + x.radius < -BigInt(outer.bits) * outer.one.middle)
    return { middle: 0n, radius: 1n };
  if (x.radius > outer.one.middle) throw new TooWide();
  const bursts = outer.bits >= BURST_BITS;
  const [rest, twos] =
    bursts && integerBits(x, outer) <= UNREDUCED_BITS ? [x, 0n] : reduce(x, ln2, outer);
  const steps = bursts ? BURST_HALVINGS + integerBits(rest, outer) : halvings(outer);
  return outer.withExtra(2 * steps + 16, (precision, refine) => {
    const small = shifted(refine(rest), -steps);
    let result = bursts ? smallExp(small, precision) : series(small, (k) => k, precision);
    for (let step = 0; step < steps; step++) result = precision.multiply(result, result);
    return shifted(result, Number(twos));
  });
}

/**
 * The sine of an angle of at most 1.6. The series is summed at x ÷ 3^steps, and each step is undone
 * by sin 3x = sin x × (3 − 4 sin²x). Unlike the cosine's doubling, that loses nothing near zero.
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

/** Halves the angle, and undoes that by sin 2x = 2 sin x cos x and cos 2x = 1 − 2 sin²x. */
function burstSinAndCos(x: Ball, outer: Precision): [sin: Ball, cos: Ball] {
  const [rest, halfTurns] =
    integerBits(x, outer) <= UNREDUCED_BITS ? [x, 0n] : reduce(x, pi, outer);
  const steps = BURST_HALVINGS + integerBits(rest, outer);
  const extra = 3 * steps + 32;
  const precision = outer.at(outer.bits + extra);
  let [s, c] = smallSinAndCos(shifted(rest, extra - steps), precision);
  for (let step = 0; step < steps; step++) {
    [s, c] = [
      times(precision.multiply(s, c), 2n),
      subtract(precision.one, times(precision.multiply(s, s), 2n)),
    ];
  }
  const sign = halfTurns % 2n === 0n ? 1n : -1n;
  return [times(shifted(s, -extra), sign), times(shifted(c, -extra), sign)];
}

export function sinAndCos(x: Ball, precision: Precision): [sin: Ball, cos: Ball] {
  return precision.bits >= BURST_BITS
    ? burstSinAndCos(x, precision)
    : [sin(x, precision), cos(x, precision)];
}

export function sin(x: Ball, precision: Precision): Ball {
  if (precision.bits >= BURST_BITS) return burstSinAndCos(x, precision)[0];
  const [rest, halfTurns] = reduce(x, pi, precision);
  return times(smallSine(rest, precision), halfTurns % 2n === 0n ? 1n : -1n);
}

export function cos(x: Ball, precision: Precision): Ball {
  if (precision.bits >= BURST_BITS) return burstSinAndCos(x, precision)[1];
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

/** A first guess for an inverse, with radius 0: the caller's correction covers all its error. */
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

/** For x from 2^-10 to 2^10: ln x = y + 2 atanh((x − e^y) ÷ (x + e^y)). */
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

/** The logarithm of a value near 2^size. `scaled` gives that value ÷ 2^twos, which is near 1. */
function lnOfScaled(
  size: number,
  scaled: (twos: number, precision: Precision) => Ball,
  outer: Precision,
): Ball {
  const twos = Math.abs(size) <= UNREDUCED_BITS && outer.bits >= BURST_BITS ? 0 : size;
  return outer.withExtra(40, (precision) => {
    const near = lnNearOne(scaled(twos, precision), precision);
    return twos === 0 ? near : add(near, times(ln2(precision), BigInt(twos)));
  });
}

/** The natural logarithm of a positive fraction of any size. */
export function ln({ numerator, denominator }: Fraction, outer: Precision): Ball {
  const scaled = (twos: number, precision: Precision): Ball =>
    precision.of(
      twos < 0
        ? { numerator: numerator << BigInt(-twos), denominator }
        : { numerator, denominator: denominator << BigInt(twos) },
    );
  return lnOfScaled(bitLength(numerator) - bitLength(denominator), scaled, outer);
}

/** The natural logarithm of a value of at least about 1. */
export function lnOfBall(x: Ball, outer: Precision): Ball {
  const scaled = (twos: number, { bits }: Precision): Ball => shifted(x, bits - outer.bits - twos);
  return lnOfScaled(bitLength(x.middle) - outer.bits, scaled, outer);
}

/** The angle of a point about 1 from the origin: an estimate, plus the atan of what is left. */
export function angleOf(x: Ball, y: Ball, precision: Precision): Ball {
  const turn = estimate(
    precision,
    () => Math.atan2(precision.approximate(y), precision.approximate(x)),
    (coarse, coarsen) => angleOf(coarsen(x), coarsen(y), coarse),
  );
  const [s, c] = sinAndCos(turn, precision);
  const along = add(precision.multiply(x, c), precision.multiply(y, s));
  const across = subtract(precision.multiply(y, c), precision.multiply(x, s));
  return add(turn, oddSeries(precision.divide(across, along), -1n, precision));
}
