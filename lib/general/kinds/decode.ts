// From the digits of any kind of system to a sign and ordinary digits in the same radix.

import type { PlaceRule } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import { overflow } from '../../foundation/errors/limits.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import { brokenTally } from '../read/syntax-errors.js';
import { wholeNumber, type Written } from '../read/written.js';
import { isInUpperHalf, recode, takeComplement, times } from './recode.js';

function decodeUnary({ digits, negative }: Written, job: Job): Written {
  const strokes = job.withoutLeadingZeros(digits);
  if (job.runLength(strokes, 1) < strokes.length) throw brokenTally();
  return wholeNumber(Uint8Array.from(strokes.length.toString(2), Number), negative);
}

/** Adds up the signed worth of each digit. A last carry of −1 means that the sum is negative. */
function* decodeSigned(
  { digits }: Written,
  base: number,
  rules: readonly [PlaceRule, PlaceRule?],
  job: Job,
): Steps<Written> {
  const negative = (yield* recode(digits, base, rules, job)) < 0;
  if (negative) yield* takeComplement(digits, base, false, job);
  return wholeNumber(digits, negative);
}

function* decodeBijective({ digits, negative }: Written, base: number, job: Job): Steps<Written> {
  const longer = job.padded(digits, base, 1, 0);
  longer[0] = yield* recode(longer.subarray(1), base, [times(1, 1)], job);
  return wholeNumber(longer, negative);
}

function* decodeComplement(written: Written, notation: Notation, job: Job): Steps<Written> {
  const { base, kind, width } = notation;
  const significant = job.withoutLeadingZeros(written.digits);
  const length = width + written.fractionLength;
  if (significant.length > length)
    throw overflow(significant.length - written.fractionLength, width);
  const negative = significant.length === length && isInUpperHalf(significant, base, job);
  if (negative) yield* takeComplement(significant, base, kind === 'diminishedComplement', job);
  return { ...written, negative };
}

/** Converts digits of any kind to a sign and ordinary digits. It may overwrite `written.digits`. */
export function* decodeKind(written: Written, notation: Notation, job: Job): Steps<Written> {
  const { base } = notation;
  switch (notation.kind) {
    case 'standard':
      return written;
    case 'unary':
      return decodeUnary(written, job);
    case 'negative':
      return yield* decodeSigned(written, base, [times(1), times(-1)], job);
    case 'balanced':
      return yield* decodeSigned(written, base, [times(1, notation.lowestDigit)], job);
    case 'bijective':
      return yield* decodeBijective(written, base, job);
    case 'complement':
    case 'diminishedComplement':
      return yield* decodeComplement(written, notation, job);
  }
}
