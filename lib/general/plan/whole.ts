// A value rounded to a BigInt.

import { BYTE_BASE } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { log2OfMagnitude } from '../../engine/magnitude.js';
import { checkBigIntBits } from '../../foundation/errors/limits.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { RoundingMode } from '../../system/options.js';
import { cutAt } from './cut.js';
import { roundDigits } from './rounding.js';
import { shiftedInteger, type Value } from './value.js';

export function* wholeValue(
  { magnitude, negative }: Value,
  mode: RoundingMode,
  job: Job,
): Steps<bigint> {
  checkBigIntBits(log2OfMagnitude(magnitude));
  const sign = (natural: bigint): bigint => (negative ? -natural : natural);
  if ('digits' in magnitude && magnitude.exponent === 0)
    return sign(yield* shiftedInteger(magnitude, 0, job));
  const cut = yield* cutAt(magnitude, BYTE_BASE, 0, job);
  roundDigits(cut, mode, negative, job);
  return sign(yield* shiftedInteger(cut, 0, job));
}
