// Divide-and-conquer conversion between digits and BigInt: for short numbers, for hex, where it
// only shifts, and for bases too large for limbs. It is subquadratic because V8's arithmetic is.

import type { Steps } from '../../foundation/runtime/steps.js';
import {
  FIGURES,
  LITERAL_PREFIXES,
  LOWER,
  MAX_CASELESS_BASE,
} from '../../system/definition/standard-digits.js';
import { numberOfDigits, safeDigitCount, type Digits } from '../digits.js';
import type { EngineJob } from '../engine.js';
import { dividedBy, powerOf, squared, times, type Power } from './power.js';
import { spellUnits } from './symbols.js';

/** A leaf has this many chunks, each of which fits a `number`. From 8 to 32 are equally fast. */
const LEAF_CHUNKS = 16;
/** The leaf size where the runtime converts the base: it is faster, up to the longest string. */
const BUILT_IN_LEAF_DIGITS = 2 ** 28;

/** In the background, a leaf that the runtime converts is kept to a few milliseconds. */
const BACKGROUND_LEAF_BITS = 2 ** 15;

function joinLeaf(digits: Digits, base: number): bigint {
  const prefix = LITERAL_PREFIXES.get(base);
  if (prefix !== undefined) return BigInt(`${prefix}0${spellUnits(digits, FIGURES + LOWER)}`);
  const step = safeDigitCount(base);
  const radix = BigInt(base) ** BigInt(step);
  let end = digits.length % step;
  let value = BigInt(numberOfDigits(digits, base, 0, end));
  for (; end < digits.length; end += step) {
    value = value * radix + BigInt(numberOfDigits(digits, base, end, end + step));
  }
  return value;
}

/**
 * Puts at least `least` digits of a safe integer in `target`, so that they end at `end`. Returns
 * where they start.
 */
export function splitNumber(
  natural: number,
  base: number,
  target: Digits,
  end: number,
  least = 1,
): number {
  let start = end;
  for (let rest = natural; rest > 0 || end - start < least;) {
    // Below 2^53, rounding moves a quotient by less than 1 ÷ base, so its floor is exact.
    const quotient = Math.floor(rest / base);
    target[--start] = rest - quotient * base;
    rest = quotient;
  }
  return start;
}

/** Puts the digits of a natural number at the end of `target`, and returns where they start. */
export function splitLeaf(value: bigint, base: number, target: Digits): number {
  let start = target.length;
  if (base <= MAX_CASELESS_BASE) {
    const text = value.toString(base);
    for (let index = text.length - 1; index >= 0; index--) {
      const code = text.charCodeAt(index);
      target[--start] = code - (code < 0x61 ? 0x30 : 0x61 - 10);
    }
    return start;
  }
  const step = safeDigitCount(base);
  const radix = BigInt(base) ** BigInt(step);
  let rest = value;
  for (; rest >= radix; rest /= radix)
    start = splitNumber(Number(rest % radix), base, target, start, step);
  return splitNumber(Number(rest), base, target, start);
}

interface Level {
  readonly lowDigits: number;
  readonly power: Power;
}

/** The levels of a tree whose root splits `count` digits in the middle, from the root down. */
function* levelsFor(count: number, base: number, builtIn: boolean, job: EngineJob): Steps<Level[]> {
  const builtInLeaf = job.control ? BACKGROUND_LEAF_BITS / Math.log2(base) : BUILT_IN_LEAF_DIGITS;
  const mostInLeaf = builtIn ? builtInLeaf : LEAF_CHUNKS * safeDigitCount(base);
  let lowDigits = count;
  while (lowDigits > mostInLeaf) lowDigits = Math.ceil(lowDigits / 2);
  const levels: Level[] = [];
  for (; lowDigits < count; lowDigits *= 2) {
    levels.unshift({
      lowDigits,
      power: levels[0] ? squared(levels[0].power) : powerOf(base, lowDigits),
    });
    yield;
  }
  return levels;
}

// `join` and `split` are not closures: creating one costs more than converting a short number.

function* join(digits: Digits, base: number, levels: readonly Level[]): Steps<bigint> {
  const [level, ...lower] = levels;
  if (!level) return joinLeaf(digits, base);
  const middle = Math.max(0, digits.length - level.lowDigits);
  const high = yield* join(digits.subarray(0, middle), base, lower);
  const low = yield* join(digits.subarray(middle), base, lower);
  yield;
  return times(high, level.power) + low;
}

export function* joinDigits(digits: Digits, base: number, job: EngineJob): Steps<bigint> {
  const levels = yield* levelsFor(digits.length, base, LITERAL_PREFIXES.has(base), job);
  return yield* join(digits, base, levels);
}

function* split(
  value: bigint,
  base: number,
  target: Digits,
  levels: readonly Level[],
): Steps<void> {
  const [level, ...lower] = levels;
  if (value === 0n) {
    target.fill(0);
  } else if (!level) {
    target.fill(0, 0, splitLeaf(value, base, target));
  } else {
    const middle = Math.max(0, target.length - level.lowDigits);
    const high = dividedBy(value, level.power);
    yield;
    yield* split(high, base, target.subarray(0, middle), lower);
    yield* split(value - times(high, level.power), base, target.subarray(middle), lower);
  }
}

/** Writes the digits of `whole` to `target`, padded with leading zeros. */
export function* splitDigits(
  whole: bigint,
  base: number,
  target: Digits,
  job: EngineJob,
): Steps<void> {
  const levels = yield* levelsFor(target.length, base, base <= MAX_CASELESS_BASE, job);
  yield* split(whole, base, target, levels);
}
