// Where no source system is given, a value's `0x`, `0o` or `0b` chooses the base.

import { LITERAL_PREFIXES } from '../../system/definition/standard-digits.js';

/** The base for each letter of a prefix: `b`, `o` and `x`. */
const BASES = new Map(Array.from(LITERAL_PREFIXES, ([base, prefix]) => [prefix[1], base]));
/** How many units at the start of a text are searched for a prefix. */
export const LITERAL_UNITS = 256;

/** The base that the value's prefix names, if it is text that has one. */
export function baseOfLiteral(value: unknown): number | undefined {
  // Most values start with 1 to 9, and so need no search.
  if (typeof value !== 'string' || (value.charCodeAt(0) > 0x30 && value.charCodeAt(0) <= 0x39))
    return undefined;
  const [, letter] = /^\s*[-+−]?0([box])/i.exec(value.slice(0, LITERAL_UNITS)) ?? [];
  return letter === undefined ? undefined : BASES.get(letter.toLowerCase());
}
