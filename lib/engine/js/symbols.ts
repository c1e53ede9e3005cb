// The JavaScript engine's loops between symbols and digit values.

import { checkStringLength } from '../../foundation/errors/limits.js';
import { NOT_SIMPLE, type Notation } from '../../system/notation.js';
import { Role } from '../../system/symbols/trie.js';
import { digitAt, type Digits } from '../digits.js';
import { Opening, type DigitRun, type Scanned, type ScanOptions } from '../engine.js';

/** Text is built in pieces of this many digits: few enough to pass as arguments. */
const PIECE_DIGITS = 4096;

/**
 * Whether `count` units of ASCII are worth handling as bytes, which saves 12% of converting 100,000
 * digits. Some hosts lack TextEncoder or TextDecoder.
 */
function goesAsBytes(count: number): boolean {
  return count > PIECE_DIGITS && 'TextEncoder' in globalThis && 'TextDecoder' in globalThis;
}

/** Maps `source` through `table` into `target`, until a value has no entry. Returns the count. */
function translate(source: Digits, table: Uint8Array, target: Digits): number {
  let count = 0;
  for (; count < source.length; count++) {
    const entry = table[source[count] as number] ?? NOT_SIMPLE;
    if (entry === NOT_SIMPLE) break;
    target[count] = entry;
  }
  return count;
}

export function scan(
  notation: Notation,
  text: string,
  target: Digits,
  options: ScanOptions,
): Scanned {
  const { simpleBytes } = notation;
  const delimited = notation.definition.delimiter !== undefined;
  const joiners = Role.delimiter | Role.group | (options.underscores ? Role.underscore : 0);
  const limit = Math.min(options.limit, text.length);
  const reaches = notation.lookahead?.reachesIn(text);
  const most = Math.min(limit, target.length);
  const bytes = goesAsBytes(most) && new TextEncoder().encode(text.slice(0, most));
  // As far as the text is ASCII, its bytes are its units.
  let units = bytes ? translate(bytes, simpleBytes.subarray(0, 0x80), target) : 0;
  let digits = units;
  while (units < limit && digits < target.length) {
    const simple = simpleBytes[Math.min(text.charCodeAt(units), NOT_SIMPLE)] ?? NOT_SIMPLE;
    if (simple !== NOT_SIMPLE) {
      target[digits++] = simple;
      units++;
      continue;
    }
    let start = units;
    let token = notation.match(text, start, reaches);
    if (token && (options.afterDigit || digits > 0)) {
      if (token.role & joiners) token = notation.match(text, (start += token.text.length), reaches);
      else if (delimited) break;
    }
    if (token?.role !== Role.digit) break;
    target[digits++] = token.value;
    units = start + token.text.length;
  }
  return { units, digits };
}

/** Joins what `spellPiece` gives for each piece of `count` digits. */
function inPieces(count: number, spellPiece: (start: number, end: number) => string): string {
  let text = '';
  for (let start = 0; start < count; start += PIECE_DIGITS) {
    const piece = spellPiece(start, Math.min(count, start + PIECE_DIGITS));
    checkStringLength(text.length + piece.length);
    text += piece;
  }
  return text;
}

/** Spells each digit as the unit at its index in `units`. */
export function spellUnits(digits: Digits, units: string): string {
  const table = goesAsBytes(digits.length) && new TextEncoder().encode(units);
  // Only ASCII takes one byte for each unit.
  if (table && table.length === units.length) {
    checkStringLength(digits.length);
    const bytes = new Uint8Array(digits.length);
    translate(digits, table, bytes);
    return new TextDecoder().decode(bytes);
  }
  return inPieces(digits.length, (start, end) => {
    const codes = new Array<number>(end - start);
    for (let index = start; index < end; index++) {
      codes[index - start] = units.charCodeAt(digitAt(digits, index));
    }
    return String.fromCharCode(...codes);
  });
}

export function write(notation: Notation, run: DigitRun): string {
  const { digits, opening, integerDigitsAfter } = run;
  if (notation.singleUnits !== undefined) return spellUnits(digits, notation.singleUnits);
  const joinerBefore = (index: number): string => {
    if (index === 0 && opening !== Opening.nothing) return '';
    if (integerDigitsAfter === undefined) return notation.definition.delimiter ?? '';
    return notation.joinerBefore(digits.length - index + integerDigitsAfter);
  };
  return inPieces(digits.length, (start, end) => {
    const parts: string[] = [];
    for (let index = start; index < end; index++) {
      const opensNumber = index === 0 && opening === Opening.number;
      parts.push(joinerBefore(index), notation.symbolOf(digitAt(digits, index), opensNumber));
    }
    return parts.join('');
  });
}
