// The circular functions and their inverses, at finite arguments.
//
// In radians they are irrational, except at zero. In degrees, by Niven's theorem, sines are
// rational only at 0, ±½ and ±1, and tangents only at 0 and ±1. Those cases are taken first.

import { log2Of } from '../../math/logarithm.js';
import { abs, divide, multiply, remainder } from '../integers/big-arithmetic.js';
import { signOfInteger, type Fraction } from '../operations/rational.js';
import type { Context } from '../state.js';
import { subtract, times, type Ball, type Precision } from './ball.js';
import { pi } from './constants.js';
import { angleOf, cos, sin } from './elementary.js';
import { beside, type Real } from './round.js';

/** An exact result; one to compute; or none, with the special value that stands for it. */
export type Outcome = Fraction | Real | number;

export const integer = (n: bigint): Fraction => ({ n, d: 1n });
export const inverse = ({ n, d }: Fraction): Fraction => ({ n: n < 0n ? -d : d, d: abs(n) });
/** log₂ of its size, which is −∞ for zero. */
export const sizeOf = ({ n, d }: Fraction): number => log2Of(abs(n)) - log2Of(d);

/** Each function is one of these over another. */
type Side = 'sin' | 'cos' | 'one';

/** Twice the sine, at each multiple of 15° from 0° to 90°. The diagonal's is good for a quotient. */
const DIAGONAL = 9;
const TWICE_SINE = [0, NaN, 1, DIAGONAL, NaN, NaN, 2];

function twiceSine(steps: number): number {
  const inHalfTurn = steps % 12;
  return (steps % 24 < 12 ? 1 : -1) * (TWICE_SINE[Math.min(inHalfTurn, 12 - inHalfTurn)] ?? NaN);
}

/** At a multiple of 15°. A pole is NaN, except at zero itself, whose sign says from which side. */
function exactQuotient(
  above: Side,
  below: Side,
  steps: number,
  isZero: boolean,
): Outcome | undefined {
  const twice = { sin: twiceSine(steps), cos: twiceSine(steps + 6), one: 2 };
  const [n, d] = [twice[above], twice[below]];
  if (d === 0) return isZero ? Infinity : NaN;
  if (Number.isNaN(n + d) || (Math.abs(n) === DIAGONAL) !== (Math.abs(d) === DIAGONAL))
    return undefined;
  return { n: BigInt(n * Math.sign(d)), d: BigInt(Math.abs(d)) };
}

export function circular(
  above: Side,
  below: Side,
  x: Fraction,
  inDegrees: boolean,
  context: Context,
): Outcome {
  // Whole turns come off exactly.
  const angle = inDegrees ? { n: remainder(x.n, 360n * x.d, context), d: x.d } : x;
  if (x.n === 0n || (inDegrees && remainder(angle.n, 15n * x.d, context) === 0n)) {
    const known = exactQuotient(
      above,
      below,
      Number(divide(angle.n, 15n * x.d, context)) + 24,
      x.n === 0n,
    );
    if (known !== undefined) return known;
  }
  const size = sizeOf(angle);
  const compute = (precision: Precision): Ball => {
    const radians = inDegrees
      ? precision.over(precision.multiply(precision.of(angle), pi(precision)), 180n)
      : precision.of(angle);
    const side = (name: Side): Ball =>
      name === 'one' ? precision.one : (name === 'sin' ? sin : cos)(radians, precision);
    return below === 'one' ? side(above) : precision.divide(side(above), side(below));
  };
  const nearOne = below === 'one' ? -1 : 1;
  const isTangent = above !== 'one' && below !== 'one';
  const nearZero = size < 0 && above === 'sin' ? [[0n, signOfInteger(angle.n)] as const] : [];
  const side = beside(
    ...nearZero,
    ...(isTangent
      ? []
      : ([
          [1n, nearOne],
          [-1n, -nearOne],
        ] as const)),
  );
  return { compute, side, extraBits: Math.max(0, size, below === 'sin' ? -2 * size : 0) + 1 };
}

function inUnits(radians: (precision: Precision) => Ball, inDegrees: boolean): Real['compute'] {
  return inDegrees
    ? (precision) => times(precision.divide(radians(precision), pi(precision)), 180n)
    : radians;
}

export function fixedAngle(degrees: number, inDegrees: boolean): Outcome {
  if (inDegrees || degrees === 0) return integer(BigInt(degrees));
  return { compute: (precision) => precision.over(times(pi(precision), BigInt(degrees)), 180n) };
}

/** The angle of a point off the axes, found in the first quadrant and then reflected. */
function pointAngle(
  xSign: number,
  ySign: number,
  point: (precision: Precision) => [Ball, Ball],
  inDegrees: boolean,
): Real {
  const radians = (precision: Precision): Ball => {
    const acute = angleOf(...point(precision), precision);
    return times(xSign < 0 ? subtract(pi(precision), acute) : acute, BigInt(ySign));
  };
  const up = BigInt(ySign);
  const axes = inDegrees
    ? ([
        [90n * up, -xSign * ySign],
        [180n * up, -ySign],
      ] as const)
    : [];
  return { compute: inUnits(radians, inDegrees), side: beside([0n, ySign], ...axes) };
}

/** The angle of the point (x, y), which is not the origin. */
export function arctangent(y: bigint, x: bigint, inDegrees: boolean): Outcome {
  const [xSign, ySign] = [signOfInteger(x), signOfInteger(y)];
  const [across, up] = [abs(x), abs(y)];
  if (x === 0n || y === 0n || across === up)
    return fixedAngle((Math.atan2(ySign, xSign) / Math.PI) * 180, inDegrees);
  const d = across < up ? up : across;
  return pointAngle(
    xSign,
    ySign,
    (precision) => [precision.of({ n: across, d }), precision.of({ n: up, d })],
    inDegrees,
  );
}

export function arcsine(
  given: 'sin' | 'cos',
  { n, d }: Fraction,
  inDegrees: boolean,
  context: Context,
): Outcome {
  const [size, sign] = [abs(n), signOfInteger(n)];
  if (size > d) return NaN;
  if (n === 0n || size === d || 2n * size === d) {
    const degrees = sign * (size === d ? 90 : 30);
    return fixedAngle(given === 'sin' ? degrees : 90 - degrees, inDegrees);
  }
  const other = { n: multiply(d - n, d + n, context), d: multiply(d, d, context) };
  const legs = (precision: Precision): [Ball, Ball] => [
    precision.of({ n: size, d }),
    precision.sqrtOf(other),
  ];
  if (given === 'cos') return pointAngle(sign, 1, legs, inDegrees);
  return pointAngle(
    1,
    sign,
    (precision) => {
      const [opposite, adjacent] = legs(precision);
      return [adjacent, opposite];
    },
    inDegrees,
  );
}
