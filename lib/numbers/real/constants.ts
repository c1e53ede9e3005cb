// π, e and logarithms, from series that are summed exactly by binary splitting.

import { bitLength } from '../../foundation/math/logarithm.js';
import { multiply } from '../integers/big-arithmetic.js';
import { integer } from '../radix-number/operations/rational.js';
import type { Context } from '../radix-number/state.js';
import { add, shifted, subtract, times, widened, type Ball, type Precision } from './ball.js';

/** Term k of a series is a(k) × p(0)…p(k) ÷ q(0)…q(k). */
type Term = (k: bigint) => readonly [p: bigint, q: bigint, a: bigint];

/** Constants up to this size are cached, since every argument reduction needs one. */
const MAX_KEPT_BITS = 2 ** 23;

/** The terms from `start` up to `end` sum to t ÷ q. Their p's are multiplied only if `needsP`. */
function split(
  term: Term,
  start: number,
  end: number,
  needsP: boolean,
  context: Context,
): [p: bigint, q: bigint, t: bigint] {
  if (end - start === 1) {
    const [p, q, a] = term(BigInt(start));
    return [p, q, a * p];
  }
  const middle = Math.floor((start + end) / 2);
  const [p1, q1, t1] = split(term, start, middle, true, context);
  const [p2, q2, t2] = split(term, middle, end, needsP, context);
  return [
    needsP ? multiply(p1, p2, context) : 0n,
    multiply(q1, q2, context),
    multiply(t1, q2, context) + multiply(p1, t2, context),
  ];
}

/** A series' sum, or its reciprocal. `count` terms must leave a tail below one unit. */
function sumOf(term: Term, count: number, inverted: boolean, precision: Precision): Ball {
  const [, q, t] = split(term, 0, Math.ceil(count) + 2, false, precision.context);
  // Bits far below the precision are dropped before dividing.
  const dropped = BigInt(Math.max(0, Math.min(bitLength(q), bitLength(t)) - precision.bits - 64));
  const [above, below] = inverted ? [q, t] : [t, q];
  return widened(precision.of({ numerator: above >> dropped, denominator: below >> dropped }), 2n);
}

/** The Chudnovskys' series gains 47.11 bits a term. The extra bits cover its factor of 4 × 10^7. */
function computePi(outer: Precision): Ball {
  const term: Term = (k) =>
    k === 0n
      ? [1n, 1n, 13_591_409n]
      : [
          (5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n),
          k * k * k * 10_939_058_860_032_000n,
          13_591_409n + 545_140_134n * k,
        ];
  return outer.withExtra(32, (precision) => {
    const factor = times(precision.sqrtOf(integer(10_005n)), 426_880n);
    return precision.multiply(factor, sumOf(term, precision.bits / 47, true, precision));
  });
}

function computeE(precision: Precision): Ball {
  let count = 1;
  for (let bits = 0; bits < precision.bits;) bits += Math.log2(++count);
  return sumOf((k) => [1n, k === 0n ? 1n : k, 1n], count, false, precision);
}

/** A multiple of atanh(1 ÷ m). */
function inverseTanh(multiple: bigint, m: bigint, precision: Precision): Ball {
  const term: Term = (k) => (k === 0n ? [1n, m, 1n] : [2n * k - 1n, (2n * k + 1n) * m * m, 1n]);
  return times(
    sumOf(term, precision.bits / (2 * Math.log2(Number(m))), false, precision),
    multiple,
  );
}

function computeLn2(precision: Precision): Ball {
  return add(
    subtract(inverseTanh(18n, 26n, precision), inverseTanh(2n, 4801n, precision)),
    inverseTanh(8n, 8749n, precision),
  );
}

function kept(compute: (precision: Precision) => Ball): (precision: Precision) => Ball {
  let best = { bits: -1, ball: { middle: 0n, radius: 0n } };
  return (precision) => {
    if (precision.bits > MAX_KEPT_BITS) return compute(precision);
    if (precision.bits > best.bits)
      best = { bits: precision.bits + 256, ball: compute(precision.at(precision.bits + 256)) };
    return shifted(best.ball, precision.bits - best.bits);
  };
}

export const pi = kept(computePi);
export const ln2 = kept(computeLn2);

export const CONSTANTS = {
  pi,
  e: computeE,
  ln2,
  // ln 10 = 3 ln 2 + ln(10 ÷ 8), and ln(10 ÷ 8) = 2 atanh(1 ÷ 9).
  ln10: (precision: Precision): Ball =>
    add(times(ln2(precision), 3n), inverseTanh(2n, 9n, precision)),
};
