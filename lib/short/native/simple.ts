// Which systems the addon reads and writes by a map of bytes. Any other needs its full tables.

import type { Notation } from '../../system/notation.js';
import type { ShortRules } from '../rules.js';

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

/** Whether each digit, and any group symbol, is one Latin-1 unit, and there is no delimiter. */
export function hasSimpleDigits({ definition: { digits, delimiter, group } }: Notation): boolean {
  const isUnit = (symbol: string): boolean => symbol.length === 1 && symbol <= '\xff';
  return delimiter === undefined && !!digits?.every(isUnit) && isUnit(group?.symbol ?? ' ');
}

export const readsSimply = ({ machine, source }: ShortRules): boolean =>
  machine.isSimple || hasSimpleNumerals(source);

export const writesSimply = ({ target }: ShortRules): boolean =>
  hasSimpleDigits(target) || hasSimpleNumerals(target);
