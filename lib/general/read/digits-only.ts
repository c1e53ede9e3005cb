// The syntax of text that spells bytes:  space? prefix? digits padding? suffix? space?

import { digitAt, type Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { counted, quote } from '../../foundation/errors/describe.js';
import { RadixError, invalidNumber } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { paddingAfter } from '../../system/definition/packing.js';
import type { Notation } from '../../system/notation.js';
import { passAffixes } from './affixes.js';
import { Cursor, type Text } from './cursor.js';
import { readIgnoring } from './ignored.js';
import { digitRowOf } from './layout.js';
import { foreignSymbol } from './syntax-errors.js';

export interface DigitSyntax {
  /** Whether white space around the digits is skipped, and `0x` or the like before them. */
  readonly isLenient: boolean;
  readonly takesSpellings: boolean;
  /** The bits of each digit if they are packed, and otherwise 0. */
  readonly bits: number;
}

/** The most digits in a block of packed text, and so a bound on its padding. */
const LONGEST_BLOCK = 8;

/** Refuses packed digits that no bytes encode to. `end` is their end offset in the text, if any. */
export function checkPacked(digits: Digits, bits: number, end?: number): void {
  const { length } = digits;
  const leftOver = (length * bits) % 8;
  const index = end === undefined ? undefined : end - 1;
  if (leftOver >= bits) {
    const rule = bits === 4 ? 'Hex has two digits a byte' : 'The digits must spell whole bytes';
    throw invalidNumber(`${rule}, but this has ${counted(length, 'digit')}`, index);
  }
  if (digitAt(digits, length - 1) % 2 ** leftOver !== 0)
    throw invalidNumber(
      `The last digit has ${counted(leftOver, 'bit')} left over, which must be zero`,
      index,
    );
}

function passPadding(cursor: Cursor, { padding, packedBits }: Notation): void {
  const index = cursor.offset;
  const ahead = cursor.peek(LONGEST_BLOCK);
  let length = 0;
  while (length < ahead.length && ahead[length] === padding) length++;
  if (length === 0) return;
  const shown = quote(ahead.charAt(0));
  if (cursor.token(length))
    throw new RadixError('INVALID_DIGIT', `${shown} cannot stand here: padding goes at the end`, {
      index,
    });
  const needed = paddingAfter(cursor.digitCount, packedBits);
  if (length !== needed) {
    const rule = needed === 0 ? 'no padding' : `${needed} of ${shown} as padding, or none`;
    throw invalidNumber(`A value of ${counted(cursor.digitCount, 'digit')} takes ${rule}`, index);
  }
  cursor.offset += length;
}

export function readDigitsOnly(
  text: Text,
  notation: Notation,
  { isLenient, takesSpellings, bits }: DigitSyntax,
  job: Job,
  ignored = notation.ignored,
): Steps<Digits> {
  function* read(rest: Text): Steps<Digits> {
    const cursor = new Cursor(digitRowOf(rest, notation, isLenient, takesSpellings), notation, job);
    if (isLenient) yield* cursor.skipSpace();
    yield* passAffixes(cursor, notation, !isLenient);
    if (isLenient) cursor.takeLiteralPrefix();
    yield* cursor.readDigits(false);
    const end = cursor.offset;
    passPadding(cursor, notation);
    if (isLenient && !cursor.isCut) yield* cursor.trimEnd();
    if (!cursor.atEnd) throw foreignSymbol(cursor, 0, notation);
    if (bits > 0) checkPacked(cursor.digits, bits, end);
    return cursor.digits;
  }
  return ignored ? readIgnoring(text, ignored, read) : read(text);
}
