// The linear passes that turn the digits of one kind of system into those of another.

import type { Digits } from '../../engine/digits.js';
import type { PlaceRule } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import type { Steps } from '../../foundation/runtime/steps.js';

/** Digits between pauses. It is even, so that every stretch starts at an even place. */
const STRETCH_DIGITS = 2 ** 19;

export const times = (factor: 1 | -1, addend = 0): PlaceRule => ({ factor, addend });

/** The rule that turns each digit d into base − 1 − d, which never carries. */
export const flip = (base: number): PlaceRule => times(-1, base - 1);

/** Applies a rule to the even places and one to the odd, in place. Returns the last carry. */
export function* recode(
  digits: Digits,
  base: number,
  [even, odd = even]: readonly [PlaceRule, PlaceRule?],
  job: Job,
): Steps<number> {
  let carry = 0;
  for (let end = digits.length; end > 0; end -= STRETCH_DIGITS) {
    carry = job.engine.recode(
      digits.subarray(Math.max(0, end - STRETCH_DIGITS), end),
      base,
      even,
      odd,
      carry,
    );
    yield;
  }
  return carry;
}

/** Replaces the digits with base^length − digits (zero stays zero), or one less if `diminished`. */
export function takeComplement(
  digits: Digits,
  base: number,
  diminished: boolean,
  job: Job,
): Steps<number> {
  return recode(digits, base, [diminished ? flip(base) : times(-1)], job);
}

/** Whether digits ≥ base^length ÷ 2: h000… with h = ⌊base ÷ 2⌋, or hhh… + ½ in an odd base. */
export function isInUpperHalf(digits: Digits, base: number, job: Job): boolean {
  const half = Math.floor(base / 2);
  if (base % 2 === 0) return (digits[0] ?? 0) >= half;
  return (digits[job.runLength(digits, half)] ?? 0) > half;
}
