// A value rounded to a BigInt.

import { BYTE_BASE } from '../engine/digits.js';
import { log2OfMagnitude } from '../engine/magnitude.js';
import { checkBigIntBits } from '../errors/limits.js';
import type { Job } from '../jobs/job.js';
import type { RoundingMode } from '../options/options.js';
import type { Steps } from '../runtime/steps.js';
import { cutAt } from './cut.js';
import { roundDigits } from './rounding.js';
import { shiftedInteger, type Value } from './value.js';

export function* wholeValue(
  { magnitude, negative }: Value,
  mode: RoundingMode,
  job: Job,
): Steps<bigint> {
  checkBigIntBits(log2OfMagnitude(magnitude));
  const isWhole = 'digits' in magnitude && magnitude.exponent === 0;
  const whole = isWhole ? magnitude : yield* cutAt(magnitude, BYTE_BASE, 0, job);
  if ('remainder' in whole) roundDigits(whole, mode, negative, job);
  const natural = yield* shiftedInteger(whole, 0, job);
  return negative ? -natural : natural;
}
