// The exact value of a ratio as it was written.

import { isZero } from '../engine/magnitude.js';
import type { Positional } from '../engine/engine.js';
import { checkDigits } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import type { Job } from '../jobs/job.js';
import type { Written } from '../read/written.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';
import { terminationOf } from './termination.js';
import { shiftedInteger, valueOf, type Value } from './value.js';

/** Neither term has a period, so both are positional. */
export function* quotientOf(
  numerator: Written,
  denominator: NonNullable<Written['denominator']>,
  source: Notation,
  job: Job,
): Steps<Value> {
  checkDigits('The input', numerator.digits.length + denominator.digits.length, job.limits);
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
  return {
    negative: dividend.negative !== divisor.negative,
    magnitude,
    sourceBase: source.base,
    // As for a RadixNumber: the places before its digits end or repeat.
    sourcePlaces: terminationOf(magnitude, source.base).mostPlaces,
  };
}
