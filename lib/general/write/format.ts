// From an exact value to text: its digits, then its pieces, then their spelling.

import { digitBytes } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Destination } from '../../system/route.js';
import { DEFAULT_SETTINGS } from '../../system/settings.js';
import { encodeKind } from '../kinds/encode.js';
import { expand, type Expansion } from '../plan/precision.js';
import { shifted } from '../plan/shift.js';
import type { Value } from '../plan/value.js';
import type { Written } from '../read/written.js';
import { piecesOf, type Piece } from './pieces.js';
import { writeText } from './spelling.js';
import { settingsForDigits, withZeros } from './width.js';

function checkFraction({ places, padding, periodLength }: Expansion, target: Notation): void {
  if (!target.holdsFractions && (places > 0 || padding > 0)) {
    throw new RadixError(
      'UNREPRESENTABLE',
      `A ${target.kind} system holds whole numbers only; round with precision: 0`,
    );
  }
  if (periodLength > 0 && !target.marks.repeats) {
    throw new RadixError(
      'UNREPRESENTABLE',
      'The fraction repeats, and the target system cannot put a period in parentheses; give a precision',
    );
  }
}

/** Computes every digit of the result. With `forString`, they must fit a string. */
export function* digitsToWrite(
  value: Value,
  to: Destination,
  forString: boolean,
  job: Job,
): Steps<{ written: Written; isZero: boolean }> {
  const { target } = to;
  const { base, kind } = target;
  const settings = settingsForDigits(to);
  const unitsPerDigit = forString ? target.shortestDigit : 0;
  const moved = settings.decimalShift === 0 ? value : yield* shifted(value, to, job);
  const expansion = yield* expand(moved, { base, unitsPerDigit }, settings, job);
  checkFraction(expansion, target);
  const { digits, places, padding } = expansion;
  const length =
    Math.max(digits.length - places, settings.width ?? 1) + Math.max(0, places) + padding;
  if (length > digits.length || kind !== 'standard')
    yield* job.reserve(2 * length * digitBytes(base));
  const ordinary = withZeros(expansion, base, settings.width, job);
  const written =
    kind === 'standard' ? ordinary : yield* encodeKind(ordinary, target, to.settings.width, job);
  return { written, isZero: digits.length === 0 };
}

export function* arrange(
  value: Value,
  to: Destination,
  forString: boolean,
  job: Job,
): Steps<Piece[]> {
  const { written, isZero } = yield* digitsToWrite(value, to, forString, job);
  if (forString) yield* job.reserve(to.target.textBytes(written.digits.length));
  return piecesOf(written, to, isZero);
}

export function* format(value: Value, to: Destination, job: Job): Steps<string> {
  return yield* writeText(yield* arrange(value, to, true, job), to.target, job, true);
}

/** Writes the digits and their sign as given, without rounding, padding or overwriting them. */
export function* writeAsGiven(
  written: Written,
  target: Notation,
  job: Job,
  settings = DEFAULT_SETTINGS,
  isZero = false,
): Steps<string> {
  yield* job.reserve(target.textBytes(written.digits.length));
  return yield* writeText(piecesOf(written, { target, settings }, isZero), target, job);
}
