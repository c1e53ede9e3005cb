// exp, sin and cos at high precision, by Brent's bit-burst method.
//
// The argument's bits are cut into pieces, each twice as long as the one before and with that many
// zeros in front. A piece whose series needs many terms has few bits, so binary splitting sums each
// series in nearly linear time. The addition theorems join the results.

import { log2Of } from '../../foundation/math/logarithm.js';
import { abs } from '../integers/big-arithmetic.js';
import { add, shifted, smallness, subtract, widened, type Ball, type Precision } from './ball.js';

/** The number numerator ÷ 2^shift. */
interface Piece {
  readonly numerator: bigint;
  readonly shift: number;
}

/** Cuts the middle of a ball, which must be within ±½, into pieces that add up to it. */
function* piecesOf(x: Ball, precision: Precision): Generator<Piece, void> {
  let rest = abs(x.middle);
  for (let end = 2 * Math.ceil(smallness(x, precision)); rest > 0n; end *= 2) {
    const shift = Math.min(end, precision.bits);
    const below = precision.bits - shift;
    const size = rest >> BigInt(below);
    rest = BigInt.asUintN(below, rest);
    if (size > 0n) yield { numerator: x.middle < 0n ? -size : size, shift };
  }
}

/** The sum of z^k ÷ q(1)…q(k) from k = 0, for |z| ≤ ½. */
function series({ numerator, shift }: Piece, q: (k: number) => number, precision: Precision): Ball {
  const [size, alternates] = [abs(numerator), numerator < 0n];
  const gain = shift - log2Of(size);
  let last = 0;
  for (let bits = gain + Math.log2(q(1)); bits < precision.bits + 2;)
    bits += gain + Math.log2(q(++last + 1));
  // The omitted tail is at most twice its first term, which is a quarter of a unit.
  if (last === 0) return widened(precision.one, 1n);

  const powers = new Map([[1, size]]);
  function power(exponent: number): bigint {
    const half = exponent >> 1;
    const result = powers.get(exponent) ?? precision.product(power(half), power(exponent - half));
    powers.set(exponent, result);
    return result;
  }

  /**
   * With count = end − start, the terms after `start` up to `end`, divided by term `start`, sum to
   * ±t ÷ (q × 2^(shift × count)), with z's sign. t is unsigned, as negating a BigInt copies it.
   */
  function split(start: number, end: number): [q: bigint, t: bigint] {
    if (end - start === 1) return [BigInt(q(end)), size];
    const middle = (start + end) >> 1;
    const [q1, t1] = split(start, middle);
    const [q2, t2] = split(middle, end);
    const first = precision.product(t1, q2) << BigInt(shift * (end - middle));
    const second = precision.product(power(middle - start), t2);
    const isOpposite = alternates && (middle - start) % 2 === 1;
    return [precision.product(q1, q2), isOpposite ? first - second : first + second];
  }

  const [denominator, t] = split(0, last);
  const scaled = shifted({ middle: t, radius: 0n }, precision.bits - shift * last);
  return widened(
    (alternates ? subtract : add)(precision.one, precision.over(scaled, denominator)),
    1n,
  );
}

/** e^x for |x| ≤ ½, where its slope is below 2. */
export function smallExp(x: Ball, precision: Precision): Ball {
  let result = precision.one;
  for (const piece of piecesOf(x, precision))
    result = precision.multiply(
      result,
      series(piece, (k) => k, precision),
    );
  return widened(result, 2n * x.radius);
}

function sineOf({ numerator, shift }: Piece, precision: Precision): Ball {
  const minusSquare = { numerator: -precision.product(numerator, numerator), shift: 2 * shift };
  const { middle, radius } = series(minusSquare, (k) => 2 * k * (2 * k + 1), precision);
  return {
    middle: precision.product(middle, numerator, BigInt(shift)),
    radius: radius + 1n,
  };
}

/** sin x and cos x, for |x| ≤ ½. */
export function smallSinAndCos(x: Ball, precision: Precision): [sin: Ball, cos: Ball] {
  let [sin, cos] = [{ middle: 0n, radius: 0n }, precision.one];
  for (const piece of piecesOf(x, precision)) {
    const s = sineOf(piece, precision);
    const c = precision.sqrtNearOne(subtract(precision.one, precision.multiply(s, s)));
    [sin, cos] = [
      add(precision.multiply(sin, c), precision.multiply(cos, s)),
      subtract(precision.multiply(cos, c), precision.multiply(sin, s)),
    ];
  }
  return [widened(sin, x.radius), widened(cos, x.radius)];
}
