// From a sign and ordinary digits to the digits of another kind of system, in the same radix.

import { numberOfDigits, type Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { count } from '../../foundation/errors/describe.js';
import { checkDigits, checkExpansion, overflow } from '../../foundation/errors/limits.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Written } from '../read/written.js';
import { flip, isInUpperHalf, recode, takeComplement, times } from './recode.js';

/** Drops leading digits that equal `zero`, but keeps at least one digit. */
function trimmed(digits: Digits, zero: number, job: Job): Digits {
  return digits.subarray(Math.min(digits.length - 1, job.runLength(digits, zero)));
}

function encodeUnary({ digits }: Written, job: Job): Digits {
  const strokes = digits.length > 64 ? Infinity : numberOfDigits(digits, 2);
  checkExpansion('The tally', strokes, job.limits);
  checkDigits('The tally', strokes, job.limits);
  return job.allocate(Math.max(1, strokes), 2).fill(Math.min(1, strokes));
}

/** Adding base − 1 at each odd place, then flipping those digits, gives them a negative worth. */
function* encodeNegative({ digits, negative }: Written, base: number, job: Job): Steps<Digits> {
  const longer = job.padded(digits, base, 2, 0);
  const sign = negative ? -1 : 1;
  yield* recode(longer, base, [times(sign), times(sign, base - 1)], job);
  yield* recode(longer, base, [times(1), flip(base)], job);
  return trimmed(longer, 0, job);
}

/** Adds the middle digit at every place, which makes the middle digit stand for zero. */
function* encodeBalanced(
  { digits, negative }: Written,
  { base, zeroDigit }: Notation,
  job: Job,
): Steps<Digits> {
  const longer = job.padded(digits, base, 1, 0);
  yield* recode(longer, base, [times(negative ? -1 : 1, zeroDigit)], job);
  return trimmed(longer, zeroDigit, job);
}

/** Each digit is worth one more than its index. A borrow out of the first digit drops it. */
function* encodeBijective({ digits }: Written, base: number, job: Job): Steps<Digits> {
  const borrow = yield* recode(digits, base, [times(1, -1)], job);
  return digits.subarray(-borrow);
}

function* encodeComplement(
  { digits, negative }: Written,
  { base, kind, width }: Notation,
  job: Job,
): Steps<Digits> {
  if (negative) yield* takeComplement(digits, base, kind === 'diminishedComplement', job);
  if (isInUpperHalf(digits, base, job) === negative) return digits;
  throw new RadixError(
    'OVERFLOW',
    `The value is outside the range of a complement of width ${count(width)}; raise the width`,
  );
}

function* encodeDigits(written: Written, notation: Notation, job: Job): Steps<Digits> {
  switch (notation.kind) {
    case 'standard':
      return written.digits;
    case 'unary':
      return encodeUnary(written, job);
    case 'negative':
      return yield* encodeNegative(written, notation.base, job);
    case 'balanced':
      return yield* encodeBalanced(written, notation, job);
    case 'bijective':
      return yield* encodeBijective(written, notation.base, job);
    case 'complement':
    case 'diminishedComplement':
      return yield* encodeComplement(written, notation, job);
  }
}

/**
 * Converts ordinary digits to the system's kind, and may overwrite them. For a complement they must
 * already have its full width, and for any other kind no padding.
 */
export function* encodeKind(
  written: Written,
  notation: Notation,
  width: number | undefined,
  job: Job,
): Steps<Written> {
  const digits = yield* encodeDigits(written, notation, job);
  const missing = width === undefined ? 0 : width - digits.length;
  if (missing < 0) throw overflow(digits.length, digits.length + missing);
  checkDigits('The result', digits.length + missing, job.limits);
  const padded = job.padded(digits, notation.base, missing, 0).fill(notation.zeroDigit, 0, missing);
  return { ...written, negative: written.negative && notation.isSigned, digits: padded };
}
