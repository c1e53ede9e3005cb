// Where no source is given, `0x`, `0o` or `0b` chooses it.

import { LITERAL_PREFIXES } from '../../system/definition/standard-digits.js';

/** By the letter of the prefix. */
const BASES = new Map(Array.from(LITERAL_PREFIXES, ([base, prefix]) => [prefix[1], base]));
/** The start of a text is searched no further than this. */
export const LITERAL_UNITS = 256;

/** The base that the value's prefix names, if it is text that has one. */
export function baseOfLiteral(value: unknown): number | undefined {
  // Most values start with another figure, and are spared the search.
  if (typeof value !== 'string' || (value.charCodeAt(0) > 0x30 && value.charCodeAt(0) <= 0x39))
    return undefined;
  const [, letter] = /^\s*[-+−]?0([box])/i.exec(value.slice(0, LITERAL_UNITS)) ?? [];
  return letter === undefined ? undefined : BASES.get(letter.toLowerCase());
}
