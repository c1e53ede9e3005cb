// A value cut off after some place of the target base.

import { digitAt, digitBytes, type Digits } from '../../engine/digits.js';
import type { Magnitude } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import { log2OfMagnitude, workloadOf } from '../../engine/magnitude.js';
import { Remainder, remainderWithDigit } from '../../foundation/math/remainder.js';
import type { Steps } from '../../foundation/runtime/steps.js';

export interface Cut {
  /** ⌊value × base^places⌋, with at least one leading zero, which leaves room to round up. */
  readonly digits: Digits;
  readonly base: number;
  readonly places: number;
  readonly remainder: Remainder;
}

/** A margin that is well above the error of log2OfMagnitude. */
const DOUBT = 1e-3;

/** ⌊log value⌋ + 1 in this base, or one less: the digits before the point of a positive value. */
export function leastIntegerDigits(value: Magnitude, base: number): number {
  return Math.floor(log2OfMagnitude(value) / Math.log2(base) - DOUBT) + 1;
}

export function* cutAt(value: Magnitude, base: number, places: number, job: Job): Steps<Cut> {
  const length = Math.max(0, leastIntegerDigits(value, base) + places) + 2;
  yield* job.reserve(
    length * digitBytes(base) + job.engine.peakBytes(workloadOf(value, base, places), job),
  );
  yield;
  const digits = job.allocate(length, base);
  const remainder = yield* job.engine.scale(value, base, places, digits, job);
  return { digits, base, places, remainder };
}

/** Drops the last digit of a cut into its remainder, so that the value is cut one place earlier. */
export function shortened({ digits, base, places, remainder }: Cut): Cut {
  return {
    digits: digits.subarray(0, -1),
    base,
    places: places - 1,
    remainder: remainderWithDigit(digitAt(digits, digits.length - 1), base, remainder),
  };
}

export function isExact({ remainder }: Cut): boolean {
  return remainder === Remainder.zero;
}
