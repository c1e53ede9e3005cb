// The exponent after the digits of a number: `1.5e3`, `ff.8e-2`.

import { RadixError } from '../errors/radix-error.js';
import type { Alphabet } from '../system/alphabet.js';
import type { Cursor } from './cursor.js';

/** The value of the digit E. */
const E = 14;
/** An exponent with more figures is beyond every limit, unless nearly all are leading zeros. */
const MAX_FIGURES = 1024;

/** Whether this system reads exponents, given the `exponent` and `strict` options. */
export function readsExponents(
  alphabet: Alphabet,
  wanted: boolean | undefined,
  strict: boolean,
): boolean {
  return alphabet.isConventional && (wanted ?? (alphabet.base === 10 && !strict));
}

/** Passes the exponent at the cursor, if there is one, and returns its value. */
export function readExponent(cursor: Cursor, alphabet: Alphabet): number | undefined {
  // Where E is a digit it has been read as one, unless a parenthesis or point came before it.
  const wasRead = alphabet.base > E && cursor.digitCount > 1 && /^e$/i.test(cursor.peek(1, -1));
  const ahead = cursor.peek(MAX_FIGURES + 2, wasRead ? -1 : 0);
  const [spelling = '', sign, figures = ''] = /^e([-+−])?(\d+)/i.exec(ahead) ?? [];
  // Outside base 10 the sign is needed, to tell an exponent from digits.
  if (spelling === '' || (sign === undefined && alphabet.base !== 10)) return undefined;

  if (figures.length >= MAX_FIGURES) {
    throw new RadixError('LIMIT_EXCEEDED', `An exponent must have under ${MAX_FIGURES} figures`);
  }
  cursor.offset += spelling.length - (wasRead ? 1 : 0);
  if (wasRead) cursor.digitCount--;
  const size = Number(figures);
  return sign === undefined || sign === '+' ? size : 0 - size;
}
