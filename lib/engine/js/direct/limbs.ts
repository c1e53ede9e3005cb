// Numbers as limbs: how they carry, and how they become digits.

import type { Steps } from '../../../foundation/runtime/steps.js';
import type { Digits } from '../../digits.js';
import type { Points } from './transform.js';

/** Least significant first, and balanced: none is further from zero than half the radix, plus 1. */
export type Limbs = Int16Array;

/** Balanced limbs of this radix fit in 16 bits. */
export const MAX_RADIX = 65_000;
/** Loops yield after this many limbs: a few milliseconds' work before V8 has optimised them. */
export const STEP_LIMBS = 2 ** 12;

/** Rounds a double below 2^51 to the nearest integer. `Math.round` takes twice as long in V8. */
function nearest(value: number): number {
  return value + 3 * 2 ** 51 - 3 * 2 ** 51;
}

/**
 * Adds round(Re low[i] × scale) + round(Im high[i] × scale) to limb i, with carries, and returns
 * the last carry. Both terms, and their sum, must be below 2^51. A quotient is then off by under
 * 1 ÷ radix before it is rounded, which keeps limbs balanced.
 */
export function addAndCarry(
  limbs: Limbs,
  low: Points,
  high: Points,
  scale: number,
  radix: number,
  carryIn: number,
): number {
  const reciprocal = 1 / radix;
  let carry = carryIn;
  for (let index = 0; index < limbs.length; index++) {
    const sum =
      (limbs[index] as number) +
      nearest((low[2 * index] as number) * scale) +
      nearest((high[2 * index + 1] as number) * scale) +
      carry;
    carry = nearest(sum * reciprocal);
    limbs[index] = sum - carry * radix;
  }
  return carry;
}

/** Makes the limbs the real parts of the points, and all else zero. */
export function load(limbs: Limbs, points: Points): void {
  points.fill(0);
  for (let index = 0; index < limbs.length; index++) points[2 * index] = limbs[index] as number;
}

/** Multiplies in place by a factor of at most 2^32. The limbs must have room for the product. */
export function* multiplyBySmall(limbs: Limbs, factor: number, radix: number): Steps<void> {
  const points = new Float64Array(2 * Math.min(limbs.length, STEP_LIMBS));
  for (let start = 0, carry = 0; start < limbs.length; start += STEP_LIMBS) {
    const part = limbs.subarray(start, start + STEP_LIMBS);
    load(part, points);
    carry = addAndCarry(part, points, points, factor - 1, radix, carry);
    yield;
  }
}

/**
 * One step of `regroup`. `state` holds the counts read and written, the value read but not yet
 * written, and the next place value. Outside a typed array V8 boxes them, which triples the time.
 */
function regroupPart(
  source: Digits | Limbs,
  from: number,
  target: Digits | Limbs,
  to: number,
  state: Float64Array,
): void {
  const isToLimbs = target instanceof Int16Array;
  const middle = isToLimbs ? 0 : (to - 1) / 2;
  const reciprocal = 1 / to;
  let read = (state[0] as number) | 0;
  let written = (state[1] as number) | 0;
  let rest = state[2] as number;
  let worth = state[3] as number;
  for (const end = Math.min(target.length, written + STEP_LIMBS); written < end; written++) {
    for (; worth < to && read < source.length; worth *= from, read++)
      rest += worth * (source[isToLimbs ? source.length - 1 - read : read] as number);
    const quotient = nearest((rest - middle) * reciprocal);
    // Only the low 32 bits are stored. A plain product would test for −0, a branch taken at random.
    target[isToLimbs ? written : target.length - 1 - written] = rest - Math.imul(quotient, to);
    rest = quotient;
    worth = worth > to ? worth / to : 1;
  }
  state.set([read, written, rest, worth]);
}

/**
 * Fills limbs from digits, or digits from limbs. `from` and `to` are powers of one integer, and
 * their product is below 2^48. So a quotient is off by far less than the 1 ÷ (2 × to) that could
 * change a digit.
 */
export function* regroup(
  source: Digits | Limbs,
  from: number,
  target: Digits | Limbs,
  to: number,
): Steps<void> {
  for (const state = Float64Array.of(0, 0, 0, 1); state[1] !== target.length; yield)
    regroupPart(source, from, target, to, state);
}
