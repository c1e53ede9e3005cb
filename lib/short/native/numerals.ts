// Digits that are spelled as decimal values, which the addon reads and writes without its trie.

import type { Notation } from '../../system/notation.js';

/** Whether the digits are decimal values of one byte, and each other symbol is a Latin-1 unit. */
export function hasSimpleNumerals({ base, numeralWidth, definition, trie }: Notation): boolean {
  const { delimiter, group, aliases } = definition;
  const isDelimited = numeralWidth > 0 && delimiter !== undefined && !group && aliases.length === 0;
  return (
    isDelimited &&
    base <= 256 &&
    trie.tokens.every(({ text }) => text.length === 1 && text < '\xff')
  );
}

export const numeralWidthOf = (notation: Notation): number =>
  hasSimpleNumerals(notation) ? notation.numeralWidth : 0;
