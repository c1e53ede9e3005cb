// The circular functions and their inverses, at finite arguments.
//
// In radians they are irrational, except at zero. In degrees, by Niven's theorem, sines are
// rational only at 0, ±½ and ±1, and tangents only at 0 and ±1. Those cases are taken first.

import { abs, divide, multiply, remainder } from '../integers/big-arithmetic.js';
import {
  integer,
  signOfInteger,
  sizeOf,
  type Fraction,
} from '../radix-number/operations/rational.js';
import type { Context } from '../radix-number/state.js';
import { toDegrees, toRadians } from './asymptotes.js';
import { subtract, times, type Ball, type Precision } from './ball.js';
import { pi } from './constants.js';
import { angleOf, cos, sin, sinAndCos } from './elementary.js';
import { beside, type Outcome, type Real } from './round.js';

/** Each circular function is a quotient of two of these: tan is sin ÷ cos, and sec is one ÷ cos. */
type Side = 'sin' | 'cos' | 'one';

/** Stands for √2, which gives a rational result only when it is divided by itself. */
const DIAGONAL = 9;
/** Twice the sine, at each multiple of 15° from 0° to 90°. NaN is any other irrational. */
const TWICE_SINE = [0, NaN, 1, DIAGONAL, NaN, NaN, 2];

function twiceSine(steps: number): number {
  const inHalfTurn = steps % 12;
  return (steps % 24 < 12 ? 1 : -1) * (TWICE_SINE[Math.min(inHalfTurn, 12 - inHalfTurn)] ?? NaN);
}

/** The value at steps × 15°, if rational. A pole is NaN, but Infinity at 0, which counts as +0. */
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
  return { numerator: BigInt(n * Math.sign(d)), denominator: BigInt(Math.abs(d)) };
}

export function circular(
  above: Side,
  below: Side,
  x: Fraction,
  inDegrees: boolean,
  context: Context,
): Outcome {
  // In degrees, whole turns are subtracted exactly.
  const angle = inDegrees
    ? {
        numerator: remainder(x.numerator, 360n * x.denominator, context),
        denominator: x.denominator,
      }
    : x;
  if (
    x.numerator === 0n ||
    (inDegrees && remainder(angle.numerator, 15n * x.denominator, context) === 0n)
  ) {
    const known = exactQuotient(
      above,
      below,
      Number(divide(angle.numerator, 15n * x.denominator, context)) + 24,
      x.numerator === 0n,
    );
    if (known !== undefined) return known;
  }
  const size = sizeOf(angle);
  const isTangent = above !== 'one' && below !== 'one';
  const compute = (precision: Precision): Ball => {
    const radians = inDegrees ? toRadians(precision.of(angle), precision) : precision.of(angle);
    if (isTangent) {
      const [sine, cosine] = sinAndCos(radians, precision);
      return above === 'sin' ? precision.divide(sine, cosine) : precision.divide(cosine, sine);
    }
    const value = (above === 'sin' || below === 'sin' ? sin : cos)(radians, precision);
    return below === 'one' ? value : precision.divide(precision.one, value);
  };
  const nearOne = below === 'one' ? -1 : 1;
  const nearZero =
    size < 0 && above === 'sin' ? [[0n, signOfInteger(angle.numerator)] as const] : [];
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
  return inDegrees ? (precision) => toDegrees(radians(precision), precision) : radians;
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
  const denominator = across < up ? up : across;
  return pointAngle(
    xSign,
    ySign,
    (precision) => [
      precision.of({ numerator: across, denominator }),
      precision.of({ numerator: up, denominator }),
    ],
    inDegrees,
  );
}

export function arcsine(
  given: 'sin' | 'cos',
  { numerator, denominator }: Fraction,
  inDegrees: boolean,
  context: Context,
): Outcome {
  const [size, sign] = [abs(numerator), signOfInteger(numerator)];
  if (size > denominator) return NaN;
  if (numerator === 0n || size === denominator || 2n * size === denominator) {
    const degrees = sign * (size === denominator ? 90 : 30);
    return fixedAngle(given === 'sin' ? degrees : 90 - degrees, inDegrees);
  }
  const other = {
    numerator: multiply(denominator - numerator, denominator + numerator, context),
    denominator: multiply(denominator, denominator, context),
  };
  const legs = (precision: Precision): [Ball, Ball] => [
    precision.of({ numerator: size, denominator }),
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
