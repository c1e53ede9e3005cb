// Bytes as text in any base: the number that they spell, with one zero digit for each zero byte
// in front, or else at a fixed size.

import { BYTE_BASE, NO_DIGITS, type Digits, type NewBytes } from '../engine/digits.js';
import { wholeRun } from '../engine/engine.js';
import { systemField } from '../errors/arguments.js';
import { count } from '../errors/describe.js';
import { checkDigits, checkStringLength } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import type { Job } from '../jobs/job.js';
import { placesAsFine } from '../math/logarithm.js';
import { cutAt, leastIntegerDigits } from '../plan/cut.js';
import type { Destination, Route } from '../plan/value.js';
import { Cursor, type Text } from '../read/cursor.js';
import { readIgnoring } from '../read/ignored.js';
import { foreignSymbol } from '../read/syntax-errors.js';
import { digitRowOf } from '../read/syntax.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';
import { inLayout } from '../write/layout.js';
import type { Piece } from '../write/pieces.js';
import { writeText } from '../write/spelling.js';
import { settingsForDigits } from '../write/width.js';
import { copyOfBytes, keptBytes } from './byte-input.js';

export function notationForBytes(notation: Notation): Notation {
  if (notation.kind === 'standard') return notation;
  throw systemField.error(
    `Bytes need a system with ordinary digits from zero upward, not a ${notation.kind} one`,
  );
}

export function tooLong(needed: number, size: number, unit: string): RadixError {
  return new RadixError(
    'OVERFLOW',
    `The value needs at least ${count(needed)} ${unit}, and may have only ${count(size)}`,
  );
}

/** A value that cannot fit is refused from its length, before it is converted. */
function* recodeWithZeros(
  source: Digits,
  from: number,
  to: number,
  size: number | undefined,
  unit: string,
  job: Job,
): Steps<Digits> {
  const value = { digits: job.withoutLeadingZeros(source), base: from, exponent: 0 };
  const zeros = size === undefined ? source.length - value.digits.length : 0;
  const check = (length: number): void => {
    if (size !== undefined && length > size) throw tooLong(length, size, unit);
    checkDigits('The result', size ?? zeros + length, job.limits);
  };
  let digits = NO_DIGITS;
  if (value.digits.length > 0) {
    check(leastIntegerDigits(value, to));
    digits = job.withoutLeadingZeros((yield* cutAt(value, to, 0, job)).digits);
  }
  check(digits.length);
  return job.padded(digits, to, size === undefined ? zeros : size - digits.length, 0);
}

export function* encodeBytes(
  bytes: Digits,
  to: Destination,
  forString: boolean,
  job: Job,
): Steps<Piece[]> {
  const { target } = to;
  const { layout } = target.definition;
  const { width } = settingsForDigits(to);
  if (forString) checkStringLength((width ?? 0) * target.shortestDigit);
  const digits = yield* recodeWithZeros(bytes, BYTE_BASE, target.base, width, 'digits', job);
  if (forString) yield* job.reserve(target.textBytes(digits.length));
  return [layout ? inLayout(digits, target, layout) : wholeRun(digits)];
}

export function* encodeInSteps(
  bytes: ArrayLike<unknown>,
  to: Destination,
  job: Job,
): Steps<string> {
  const pieces = yield* encodeBytes(yield* copyOfBytes(bytes, job), to, true, job);
  return yield* writeText(pieces, to.target, job);
}

/**
 * Reads text that must be nothing but digits: no sign, no prefix and no white space, unless
 * `ignored` skips it.
 */
export function readDigitsOnly(
  text: Text,
  notation: Notation,
  job: Job,
  ignored = notation.ignored,
): Steps<Digits> {
  function* read(rest: Text): Steps<Digits> {
    const cursor = new Cursor(digitRowOf(rest, notation, true), notation, job);
    yield* cursor.readDigits(false);
    if (!cursor.atEnd) throw foreignSymbol(cursor, 0, notation);
    return cursor.digits;
  }
  return ignored ? readIgnoring(text, ignored, read) : read(text);
}

/** How many bytes to decode to: as many as were asked for, or as a fixed layout holds. */
export function byteLengthFor({ source: { base, width }, settings }: Route): number | undefined {
  return settings.length ?? (width > 0 ? placesAsFine(width, base, BYTE_BASE) : undefined);
}

export function decodeDigits(digits: Digits, route: Route, job: Job): Steps<Digits> {
  return recodeWithZeros(digits, route.source.base, BYTE_BASE, byteLengthFor(route), 'bytes', job);
}

export function* decodeInSteps(text: string, route: Route, job: Job): Steps<NewBytes> {
  const digits = yield* readDigitsOnly(text, route.source, job);
  return yield* keptBytes(yield* decodeDigits(digits, route, job), job);
}
