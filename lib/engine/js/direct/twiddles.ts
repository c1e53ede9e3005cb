// The roots of unity that the transform multiplies by. The language promises no accuracy for
// Math.sin and Math.cos, so they are made from integers and the four basic operations.

import type { Steps } from '../../../foundation/runtime/steps.js';

/** The circle has this many anchors: roots that are known to far more bits than a double holds. */
const ANCHORS = 512;
/** The cosine and the sine of the angle between two anchors, in units of 2^-80. */
const [STEP_COS, STEP_SIN] = [0xfffb10b4dc96dabbb479n, 0x3243a3f9bd8f08cc3c7n];
const UNIT = 1 / Number(1n << 80n);

/** Each anchor's cosine and sine, each as the nearest double followed by its rounding error. */
let anchors: number[][] | undefined;

/** Each step adds an error of under 3 units, so every anchor is within 2^-69. */
function findAnchors(): number[][] {
  let [cos, sin] = [1n << 80n, 0n];
  return Array.from({ length: ANCHORS }, () => {
    const parts = [cos, sin].flatMap((part) => [part, part - BigInt(Number(part))]);
    [cos, sin] = [
      (cos * STEP_COS - sin * STEP_SIN) >> 80n,
      (cos * STEP_SIN + sin * STEP_COS) >> 80n,
    ];
    return parts.map((part) => Number(part) * UNIT);
  });
}

/**
 * Stores the root of unity at angle `turns`: the nearest anchor, plus a correction under 0.0062.
 * With ε = 2^-53, the series and the roundings in the correction cost under 0.03 ε in each part,
 * and the last sum at most 0.5 ε. So the root is within 0.75 ε.
 */
function storeRoot(turns: number, table: Float64Array, index: number): void {
  const nearest = Math.round(turns * ANCHORS);
  const anchor = (anchors ??= findAnchors())[nearest];
  const [cos, cosRest, sin, sinRest] = anchor as [number, number, number, number];
  const angle = 2 * Math.PI * (turns - nearest / ANCHORS);
  const square = angle * angle;
  const sine = angle - angle * square * (1 / 6 - square / 120);
  const versine = square * (1 / 2 - square * (1 / 24 - square / 720));
  table[index] = cos + (cosRest - cos * versine - sin * sine);
  table[index + 1] = sin + (sinRest - sin * versine + cos * sine);
}

/**
 * The angle of a part's twiddle u, in turns. Part 0 is modulo x^n − i. Part b is modulo
 * x^4m − u^4, and splits into parts 4b + 1 to 4b + 4, modulo x^m − u, − iu, + u and + iu.
 */
function turnsOf(part: number): number {
  return (part === 0 ? 1 / 4 : turnsOf((part - 1) >> 2) + ((part - 1) & 3) / 4) / 4;
}

/** The twiddles u, u² and u³ for each part of a transform of size `points`. */
export function* twiddlesFor(points: number): Steps<Float64Array> {
  const table = new Float64Array(2 * (points - 1));
  for (let root = 0; root < points - 1; root++) {
    storeRoot(turnsOf(Math.floor(root / 3)) * ((root % 3) + 1), table, 2 * root);
    if (root % 1024 === 0) yield;
  }
  return table;
}
