// The exact value of a ratio as it was written.

import type { Positional } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import { isZero } from '../../engine/magnitude.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import {
  longMultiplicity,
  primeFactors,
  type PrimePower,
} from '../../foundation/math/prime-factors.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Written } from '../read/written.js';
import { shiftedInteger, valueOf, type Value } from './value.js';

/**
 * How often a prime factor of the base divides a nonzero value. The value's last n digits give the
 * answer, unless the prime divides them as often as it divides base^n.
 */
function* timesIn(
  { digits, base, exponent }: Positional,
  { prime, power }: PrimePower,
  job: Job,
): Steps<number> {
  const zeros = job.runLength(digits, 0, true);
  const end = digits.length - zeros;
  for (let length = 8; ; length *= 8) {
    const tail = { digits: digits.subarray(Math.max(0, end - length), end), base };
    const times = longMultiplicity(yield* shiftedInteger(tail, 0, job), BigInt(prime));
    if (times < power * length || length >= end) return times + power * (zeros + exponent);
    yield;
  }
}

/** Divides the terms of a ratio. Neither has a period, so both are `Positional`. */
export function* quotientOf(
  numerator: Written,
  denominator: NonNullable<Written['denominator']>,
  source: Notation,
  job: Job,
): Steps<Value> {
  const dividend = yield* valueOf(numerator, source, job);
  const divisor = yield* valueOf(denominator, source, job);
  if (isZero(divisor.magnitude))
    throw new RadixError('DOMAIN', 'The denominator is zero', { index: denominator.index });
  const [above, below] = [dividend.magnitude, divisor.magnitude] as [Positional, Positional];
  const zeros = above.exponent - below.exponent;
  const magnitude = {
    numerator: yield* shiftedInteger(above, Math.max(0, zeros), job),
    denominator: yield* shiftedInteger(below, Math.max(0, -zeros), job),
  };
  let sourcePlaces = 0;
  for (const factor of isZero(above) ? [] : primeFactors(source.base)) {
    const left = (yield* timesIn(below, factor, job)) - (yield* timesIn(above, factor, job));
    sourcePlaces = Math.max(sourcePlaces, Math.ceil(left / factor.power));
  }
  const negative = dividend.negative !== divisor.negative;
  // As for a RadixNumber, `sourcePlaces` counts the places before the digits end or repeat.
  return { negative, magnitude, sourceBase: source.base, sourcePlaces, isQuotient: true };
}
