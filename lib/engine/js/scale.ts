// ⌊value × base^places⌋, by the direct conversion where that is faster, and otherwise on BigInt.

import { checkBigIntBits } from '../../foundation/errors/limits.js';
import { Remainder, remainderOf, remainderWithDigit } from '../../foundation/math/remainder.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { digitAt, zeroDigits, type Digits } from '../digits.js';
import type { EngineJob, Magnitude, Positional } from '../engine.js';
import { workingBits } from '../magnitude.js';
import { rebase } from './direct/direct.js';
import { fromBigInt, toBigInt } from './integers.js';
import { runLength } from './passes.js';
import { dividedBy, powerOf, times, type Power } from './power.js';
import { DIRECT_PRODUCT_BITS, isDirectFaster } from './thresholds.js';

/** A long source is first cut short, and converted with this many guard digits after the result. */
const GUARD_DIGITS = 32;
/** `remainderAfter` yields after this many digits, which take under a millisecond. */
const STEP_DIGITS = 2 ** 16;

function* scaleOnBigInt(
  value: Magnitude,
  base: number,
  places: number,
  target: Digits,
  job: EngineJob,
): Steps<Remainder> {
  // The runtime refuses a BigInt a little below its ceiling, so a margin is added.
  checkBigIntBits(workingBits(value, base, places) + 128);
  // Powers of one base cancel.
  const exponents = new Map([[base, places]]);
  if ('digits' in value)
    exponents.set(value.base, value.exponent + (exponents.get(value.base) ?? 0));
  let numerator =
    'digits' in value ? yield* toBigInt(value.digits, value.base, job) : value.numerator;
  const denominator = 'digits' in value ? 1n : value.denominator;
  const divisors: Power[] = [];
  for (const [factor, exponent] of exponents) {
    if (exponent > 0) numerator = times(numerator, powerOf(factor, exponent));
    if (exponent < 0) divisors.push(powerOf(factor, -exponent));
    yield;
  }
  const quotient = divisors.reduce(dividedBy, numerator) / denominator;
  yield* fromBigInt(quotient, base, target, job);
  if (quotient === numerator) return Remainder.zero;
  const rest = numerator - divisors.reduce(times, quotient * denominator);
  return remainderOf(rest, divisors.reduce(times, denominator));
}

/** The remainder once the last `count` digits, which stood before `remainder`, are cut off too. */
function* remainderAfter(
  digits: Digits,
  count: number,
  base: number,
  remainder: Remainder,
): Steps<Remainder> {
  let result = remainder;
  // Past the first digit there are only zeros, and cutting off one has the effect of cutting all.
  for (let cut = 1; cut <= count && cut <= digits.length + 1; cut++) {
    result = remainderWithDigit(digitAt(digits, digits.length - cut), base, result);
    if (cut % STEP_DIGITS === 0) yield;
  }
  return result;
}

/**
 * Scales without BigInt. First it multiplies by base^places in the source base, where a negative
 * exponent only drops digits. Then it converts to the target base, multiplying by from^exponent if
 * that is positive, and dropping digits for negative places. `undefined` if a base is too large.
 */
function* scaleDirectly(
  value: Positional,
  base: number,
  places: number,
  target: Digits,
  job: EngineJob,
): Steps<Remainder | undefined> {
  const { base: from, exponent } = value;
  let { digits } = value;
  if (places > 0) {
    digits = zeroDigits(digits.length + (places * Math.log2(base)) / Math.log2(from) + 2, from);
    const isDone = yield* rebase(value.digits, from, digits, from, undefined, base, places);
    if (!isDone) return undefined;
  }
  const whole = exponent < 0 ? digits.subarray(0, exponent) : digits;
  const longer = places < 0 ? zeroDigits(target.length - places, base) : target;
  const zeros = Math.max(0, exponent);
  const isDone = yield* rebase(whole, from, longer, base, job.control?.onProgress, from, zeros);
  if (!isDone) return undefined;
  if (places < 0) target.set(longer.subarray(0, places));
  const remainder = yield* remainderAfter(digits, -exponent, from, Remainder.zero);
  return yield* remainderAfter(longer, -places, base, remainder);
}

/**
 * Scales only the leading digits of a long value, or returns `undefined` if they do not suffice.
 * The true value is under two units of the last guard digit higher. That changes the result or its
 * remainder only next to a whole number or a half, where all the guard digits but the first and the
 * last are equal.
 */
function* fromLeadingDigits(
  value: Positional,
  base: number,
  places: number,
  target: Digits,
  job: EngineJob,
): Steps<Remainder | undefined> {
  const length = target.length + GUARD_DIGITS;
  const kept = Math.ceil((length * Math.log2(base)) / Math.log2(value.base)) + 2;
  if (4 * kept >= value.digits.length) return undefined;
  const exponent = value.exponent + value.digits.length - kept;
  const head = { digits: value.digits.subarray(0, kept), base: value.base, exponent };
  const longer = zeroDigits(length, base);
  yield* scale(head, base, places + GUARD_DIGITS, longer, job);
  const guard = longer.subarray(target.length + 1, -1);
  if (runLength(guard, digitAt(guard, 0), false) === guard.length) return undefined;
  target.set(longer.subarray(0, target.length));
  return yield* remainderAfter(longer, GUARD_DIGITS, base, Remainder.belowHalf);
}

export function* scale(
  value: Magnitude,
  base: number,
  places: number,
  target: Digits,
  job: EngineJob,
): Steps<Remainder> {
  let remainder: Remainder | undefined;
  if ('digits' in value) {
    remainder = yield* fromLeadingDigits(value, base, places, target, job);
    const bits = workingBits(value, base, places);
    if (isDirectFaster(bits, value.base, base) && (places <= 0 || bits >= DIRECT_PRODUCT_BITS))
      remainder ??= yield* scaleDirectly(value, base, places, target, job);
  }
  return remainder ?? (yield* scaleOnBigInt(value, base, places, target, job));
}
