// ⌊value × base^places⌋ in exact BigInt arithmetic.

import { checkBigIntBits } from '../../errors/limits.js';
import { Remainder, remainderOf } from '../../math/remainder.js';
import type { Steps } from '../../runtime/steps.js';
import type { EngineJob, Magnitude, Positional, Ratio } from '../engine.js';
import { workingBits } from '../magnitude.js';
import { Power } from './power.js';
import { joinDigits } from './tree.js';

/** A long source is first tried with this many bits more than the result has. */
const GUARD_BITS = 128;

interface Quotient {
  readonly quotient: bigint;
  readonly remainder: Remainder;
}

function divide({ numerator, denominator }: Ratio): Quotient {
  if (denominator === 1n) return { quotient: numerator, remainder: Remainder.zero };
  const quotient = numerator / denominator;
  return { quotient, remainder: remainderOf(numerator - quotient * denominator, denominator) };
}

function timesPower(ratio: Ratio, base: number, exponent: number): Ratio {
  if (exponent === 0) return ratio;
  const { numerator, denominator } = ratio;
  const power = Power.of(base, Math.abs(exponent));
  return exponent > 0
    ? { numerator: power.times(numerator), denominator }
    : { numerator, denominator: power.times(denominator) };
}

/** The worth of one unit in the last place of `value`, times base^places. */
function* unitOf(value: Positional, base: number, places: number): Steps<Ratio> {
  const one = { numerator: 1n, denominator: 1n };
  if (value.base === base) return timesPower(one, base, value.exponent + places);
  const unscaled = timesPower(one, value.base, value.exponent);
  yield;
  return timesPower(unscaled, base, places);
}

/**
 * The value lies between its leading digits and one unit more. If both give the same result, that
 * is the value's result too.
 */
function* fromLeadingDigits(
  value: Positional,
  kept: number,
  base: number,
  places: number,
  job: EngineJob,
): Steps<Quotient | undefined> {
  const exponent = value.exponent + value.digits.length - kept;
  const head = { digits: value.digits.subarray(0, kept), base: value.base, exponent };
  checkBigIntBits(workingBits(head, base, places));
  const { numerator: unit, denominator } = yield* unitOf(head, base, places);
  const least = (yield* joinDigits(head.digits, head.base, job)) * unit;
  const below = divide({ numerator: least, denominator });
  const above = divide({ numerator: least + unit, denominator });
  const agree = below.quotient === above.quotient && below.remainder === above.remainder;
  return agree ? below : undefined;
}

/** `resultBits` bounds the size of the result. */
export function* scaleExactly(
  value: Magnitude,
  base: number,
  places: number,
  resultBits: number,
  job: EngineJob,
): Steps<Quotient> {
  if ('digits' in value) {
    const kept = Math.ceil((resultBits + GUARD_BITS) / Math.log2(value.base));
    if (4 * kept < value.digits.length) {
      const decided = yield* fromLeadingDigits(value, kept, base, places, job);
      if (decided) return decided;
    }
  }
  // The runtime refuses a BigInt a little below its ceiling, so a margin is added.
  checkBigIntBits(workingBits(value, base, places) + GUARD_BITS);
  if (!('digits' in value)) return divide(timesPower(value, base, places));
  const { numerator: unit, denominator } = yield* unitOf(value, base, places);
  const numerator = (yield* joinDigits(value.digits, value.base, job)) * unit;
  yield;
  return divide({ numerator, denominator });
}
