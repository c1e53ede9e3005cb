// The exponent after the digits of a number: `1.5e3`, `ff.8e-2`, `0x1.8p3`.

import { digitAt } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { counted } from '../../foundation/errors/describe.js';
import { option } from '../../foundation/errors/phrase.js';
import { RadixError, worded } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import { WINDOW_UNITS, type Cursor } from './cursor.js';
import type { Written } from './written.js';

/** The value of the digit E. */
const E = 14;
/** An exponent with more figures is beyond every limit, unless nearly all are leading zeros. */
const MAX_FIGURES = 1024;
/** A spreadsheet writes a whole number with an exponent from this many digits on. */
const LEAST_ROUNDED_DIGITS = 12;

/** Whether this system reads exponents, given the `exponent` and `strict` options. */
export function readsExponents(
  notation: Notation,
  wanted: boolean | undefined,
  strict: boolean,
): boolean {
  return notation.isConventional && (wanted ?? (notation.base === 10 && !strict));
}

/** Passes an exponent with this letter, which is `offset` units from the cursor, and returns its value. */
export function readExponentWith(
  letter: string,
  offset: number,
  cursor: Cursor,
  needsSign: boolean,
  strict: boolean,
): number | undefined {
  const ahead = cursor.peek(MAX_FIGURES + 3, offset);
  const [spelling = '', first, sign, figures = ''] =
    (strict ? /^(.)([-+−])?(\d+)/ : /^(.)([-+−])?(\d(?:_?\d)*)/).exec(ahead) ?? [];
  if (first?.toLowerCase() !== letter || (needsSign && sign === undefined)) return undefined;
  if (figures.length >= MAX_FIGURES) {
    throw new RadixError('LIMIT_EXCEEDED', `An exponent must have under ${MAX_FIGURES} figures`);
  }
  cursor.offset += spelling.length + offset;
  const rounded = Number(figures.replaceAll('_', ''));
  // An exponent that a `number` would round counts as infinite, so that it is refused and not taken
  // for its neighbour.
  const size = Number.isSafeInteger(rounded) ? rounded : Infinity;
  return sign === undefined || sign === '+' ? size : 0 - size;
}

/** Passes the exponent at the cursor, if there is one, and returns its value. */
export function readExponent(
  cursor: Cursor,
  { base }: Notation,
  strict: boolean,
): number | undefined {
  // Where E is a digit, the cursor has already passed it, unless it follows a parenthesis or point.
  const wasRead = base > E && cursor.digitCount > 1 && /^e$/i.test(cursor.peek(1, -1));
  // Outside base 10 the sign is needed, to tell an exponent from digits.
  const exponent = readExponentWith('e', wasRead ? -1 : 0, cursor, base !== 10, strict);
  if (wasRead && exponent !== undefined) cursor.digitCount--;
  return exponent;
}

/** Refuses a long value whose exponent stands for digits that are not written, as in `1.23457E+18`. */
export function checkNotRounded({ digits, fractionLength, exponent }: Written, job: Job): void {
  const zeros = exponent - fractionLength;
  const { length } = job.withoutLeadingZeros(digits);
  if (zeros <= 0 || length === 0 || length + zeros < LEAST_ROUNDED_DIGITS) return;
  throw worded('INEXACT', {
    problem: `The exponent leaves out ${counted(zeros, 'digit')}, as when a spreadsheet has rounded a long ID`,
    advice: [
      '. Export the values again as text; or if zeros are meant, use ',
      option('exponent', true),
    ],
  });
}

/** Multiplies hex digits by 2^twos. The result has a fraction, so never passes for bare digits. */
export function* timesPowerOfTwo(written: Written, twos: number, job: Job): Steps<Written> {
  const exponent = Math.floor(twos / 4);
  const bits = twos - 4 * exponent;
  const digits = job.padded(written.digits, 16, 1, 0);
  for (let index = 0; index < digits.length; index++) {
    digits[index] = ((16 * digitAt(digits, index) + digitAt(digits, index + 1)) >> (4 - bits)) & 15;
    if (index % WINDOW_UNITS === 0) yield;
  }
  return { ...written, digits, fractionLength: written.fractionLength + 1, exponent: exponent + 1 };
}
