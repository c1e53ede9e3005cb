// Where in a file a value failed.

import { quote } from '../../foundation/errors/describe.js';
import type { Phrase } from '../../foundation/errors/phrase.js';
import {
  located,
  wordingOf,
  type RadixError,
  type RadixErrorDetails,
} from '../../foundation/errors/radix-error.js';

/** Only this many UTF-16 units before an error are scanned. Each earlier one is one column. */
const COUNTED_UNITS = 2 ** 16;

/** The 1-based column, in characters, after a line's first `omitted` units and then `before`. */
export function columnAfter(before: string, omitted = 0): number {
  const counted = before.slice(-COUNTED_UNITS);
  return omitted + before.length - counted.length + Array.from(counted).length + 1;
}

/**
 * Adds its place in the input to an error, and the hint if there is one. The general advice of an
 * `INVALID_DIGIT` is dropped: each of its cures has been tried, and the hint names those that work.
 */
export function withHint(
  error: RadixError,
  place: string,
  hint: Phrase | undefined,
  details: RadixErrorDetails = {},
): RadixError {
  const kept = error.code === 'INVALID_DIGIT' ? '' : (wordingOf(error).advice ?? '');
  return located(error, `${place}: `, details, hint === undefined ? kept : [kept, '. ', hint]);
}

export const fieldNamed = (field: string | number): string =>
  `field ${typeof field === 'string' ? quote(field) : field}`;

export function atLine(
  error: RadixError,
  line: number,
  column = 1,
  hint?: Phrase,
  field?: string | number,
): RadixError {
  const place = `Line ${line}, column ${column}${field === undefined ? '' : `, ${fieldNamed(field)}`}`;
  return withHint(error, place, hint, { line, column, field: field ?? error.field });
}
