// Euclid's algorithm in subquadratic time, on BigInt alone.
//
// The leading bits of two numbers decide the first half of their quotients, which are found by
// recursion on those bits alone. The last few quotients may be wrong for the full numbers. But a
// matrix of determinant ±1 preserves the gcd, so a wrong one costs a step, never the answer.

import { bitLength } from '../../foundation/math/logarithm.js';

/** Up to this size, single steps are faster. */
const BASE_CASE_BITS = 1024;

/** value = x × a + y × b, where (a, b) is the original pair. */
interface Row {
  readonly value: bigint;
  readonly x: bigint;
  readonly y: bigint;
}
type Pair = readonly [larger: Row, smaller: Row];

const startFrom = (a: bigint, b: bigint): Pair => [
  { value: a, x: 1n, y: 0n },
  { value: b, x: 0n, y: 1n },
];

function combine({ x, y }: Row, [first, second]: Pair): Row {
  const value = x * first.value + y * second.value;
  const [p, q] = value < 0n ? [-x, -y] : [x, y];
  return {
    value: value < 0n ? -value : value,
    x: p * first.x + q * second.x,
    y: p * first.y + q * second.y,
  };
}

function step([larger, smaller]: Pair): Pair {
  const quotient = larger.value / smaller.value;
  return [
    smaller,
    {
      value: larger.value - quotient * smaller.value,
      x: larger.x - quotient * smaller.x,
      y: larger.y - quotient * smaller.y,
    },
  ];
}

/**
 * Takes at once all the steps of Euclid's algorithm that the bits from `dropped` upward determine.
 */
function leap(pair: Pair, dropped: number): Pair {
  const [top, bottom] = halve(pair[0].value >> BigInt(dropped), pair[1].value >> BigInt(dropped));
  const [first, second] = [combine(top, pair), combine(bottom, pair)];
  return first.value < second.value ? [second, first] : [first, second];
}

/** Takes steps until the smaller number has half the bits that `a`, the larger, had. */
function halve(a: bigint, b: bigint): Pair {
  const bits = bitLength(a);
  const goal = (bits >> 1) + 1;
  const bound = 1n << BigInt(goal);
  let pair = startFrom(a, b);
  if (bits > BASE_CASE_BITS && b >= bound) {
    pair = leap(pair, goal);
    if (pair[1].value >= bound) pair = step(pair);
    const left = bitLength(pair[0].value);
    if (pair[1].value >= bound && left < bits - 2) pair = leap(pair, 2 * goal - left);
  }
  while (pair[1].value >= bound) pair = step(pair);
  return pair;
}

export function greatestCommonDivisor(left: bigint, right: bigint): bigint {
  const long = 1n << BigInt(8 * BASE_CASE_BITS);
  let [a, b] = left < right ? [right, left] : [left, right];
  while (b > 0n) {
    [a, b] = [b, a % b];
    if (b >= long) [{ value: a }, { value: b }] = halve(a, b);
  }
  return a;
}

/** The inverse of `natural` modulo `modulus`. Returns 0 if no inverse exists. */
export function inverseModulo(natural: bigint, modulus: bigint): bigint {
  let pair = startFrom(modulus, natural % modulus);
  while (pair[1].value > 0n) {
    pair = leap(pair, 0);
    if (pair[1].value > 0n) pair = step(pair);
  }
  const [{ value, y }] = pair;
  return value === 1n ? ((y % modulus) + modulus) % modulus : 0n;
}
