// The other ways in which people write identifiers. They belong to a layout and not to its preset,
// so a system that was stored as plain data reads them too.

import type { Definition } from './definition/definition.js';

/** In a spelling, the place of a digit. */
export const DIGIT_PLACE = '\0';

/** Keyed by a layout's groups and symbols. In a spelling, a number is a count of digits. */
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  '8,4,4,4,12 -': ['32', '{8-4-4-4-12}', 'urn:uuid:8-4-4-4-12'],
  '2,2,2,2,2,2 :,-': ['12', '4.4.4'],
};

export function spellingsOf({ base, layout }: Definition): string[] {
  const spellings =
    layout && base === 16 && SPELLINGS[`${layout.groups.join()} ${layout.symbol.join()}`];
  return (spellings || []).map((spelling) =>
    spelling.replace(/\d+/g, (size) => DIGIT_PLACE.repeat(Number(size))),
  );
}
