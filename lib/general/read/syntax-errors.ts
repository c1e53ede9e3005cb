// What is wrong with text that is not a number.

import { quote } from '../../foundation/errors/describe.js';
import { option } from '../../foundation/errors/phrase.js';
import { located, RadixError, worded, invalidNumber } from '../../foundation/errors/radix-error.js';
import { nominalBase } from '../../system/definition/kind.js';
import type { Notation } from '../../system/notation.js';
import { Role } from '../../system/symbols/trie.js';
import type { Cursor } from './cursor.js';

const JOINERS = Role.delimiter | Role.group | Role.underscore;

const PLACES = new Map<Role, string>([
  [Role.sign, ': a sign goes first, once'],
  [Role.plus, ': a plus goes first, once, and not in strict reading'],
  [Role.delimiter, ': a delimiter goes between two digits'],
  [Role.group, ': a group symbol goes between two digits'],
  [Role.underscore, ': an underscore goes between two digits, and not in strict reading'],
  [Role.open, ': repeating digits go after the radix point'],
]);

function listOfDigits(notation: Notation): string {
  const { base, singleUnits } = notation;
  if (singleUnits !== undefined && base <= 16) return quote(singleUnits);
  return `${quote(notation.symbolOf(0))} to ${quote(notation.symbolOf(base - 1))}`;
}

function adviceFor(symbol: string, { affixes }: Notation): string | undefined {
  if (symbol === '_' && !affixes)
    return "; if it ends a prefix, give that as the system's prefix, and to skip it, give it in the system's ignore";
  if (symbol === ',')
    return "; if it is a radix point or groups digits, give it as the system's separator or group";
  return /^\s$/.test(symbol) ? "; to skip it, give it in the system's ignore or group" : undefined;
}

export function invalidDigit(symbol: string, notation: Notation, index?: number): RadixError {
  const otherCase = symbol === symbol.toUpperCase() ? symbol.toLowerCase() : symbol.toUpperCase();
  const isInOtherCase = notation.digitValue(otherCase) !== undefined;
  const problem =
    `${quote(symbol)} is not a digit of this base ${nominalBase(notation)} system, ` +
    `whose digits are ${listOfDigits(notation)}${isInOtherCase ? '; case matters in this system' : ''}`;
  return worded('INVALID_DIGIT', { problem, advice: adviceFor(symbol, notation) }, { index });
}

export function brokenTally(index?: number): RadixError {
  return new RadixError('INVALID_DIGIT', 'A tally has no zero after a stroke', { index });
}

export function foreignSymbol(cursor: Cursor, skipped: number, notation: Notation): RadixError {
  const ahead = cursor.peek(12, skipped);
  const numeral = notation.numeralWidth > 0 ? /^#?\d+/.exec(ahead)?.[0] : undefined;
  const symbol = numeral ?? String.fromCodePoint(ahead.codePointAt(0) ?? 0);
  return invalidDigit(symbol, notation, cursor.offset + skipped);
}

/** The error for whatever stands at the cursor, where the number should have ended. */
export function unexpectedSymbol(cursor: Cursor, notation: Notation): RadixError {
  const token = cursor.token();
  if (!token) {
    const error = foreignSymbol(cursor, 0, notation);
    const mayBeRatio = /^\/[^/]+$/.test(cursor.peek(256)) && cursor.token(1);
    if (cursor.digitCount === 0 || !mayBeRatio) return error;
    return located(error, '', {}, ['; a conversion reads a ratio with ', option('ratio', true)]);
  }
  const shown = quote(token.text);
  if (token.role === Role.separator) {
    return invalidNumber(
      `The radix point ${shown} cannot stand here: a number has at most one`,
      cursor.offset,
    );
  }
  const { length } = token.text;
  if (token.role & JOINERS && /^\S/.test(cursor.peek(1, length)) && !cursor.token(length)) {
    return foreignSymbol(cursor, length, notation);
  }
  const message = `${shown} cannot stand here${PLACES.get(token.role) ?? ''}`;
  return new RadixError('INVALID_DIGIT', message, { index: cursor.offset });
}
