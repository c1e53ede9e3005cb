// A fixed layout as the addon checks and writes it, so that identifiers go through whole batches.

import type { Alphabet } from '../../system/alphabet.js';
import { hasSimpleNumerals } from './numerals.js';

const MAX_UNITS = 64;

/** A zero for each digit, and the symbol between the groups. */
function unitsOf({ definition: { layout } }: Alphabet): string {
  return layout?.groups.map((size) => '\0'.repeat(size)).join(layout.symbol[0]) ?? '';
}

/**
 * Whether the addon can read the layout's fullest form, and write its usual one. It knows groups with
 * all their zeros, and decimal values with none.
 */
export function hasPattern(alphabet: Alphabet, isWritten: boolean): boolean {
  const { layout, delimiter } = alphabet.definition;
  if (!layout) return true;
  if (delimiter !== undefined)
    return (
      hasSimpleNumerals(alphabet) && layout.zeros === 'dropped' && layout.symbol[0] === delimiter
    );
  const isAscii =
    alphabet.highestUnit === 0x7f && /^[^\0\x80-\uffff]$/.test(layout.symbol[0] ?? '');
  const isSimple = isAscii && alphabet.longestSymbol === 1;
  return (
    isSimple && unitsOf(alphabet).length <= MAX_UNITS && !(isWritten && layout.zeros === 'dropped')
  );
}

/** As `Pattern` in native/core/short/table.h. */
export function patternParts(alphabet: Alphabet): ArrayBufferView[] {
  const { layout, delimiter } = alphabet.definition;
  const text = delimiter === undefined ? unitsOf(alphabet) : '';
  const units = new Uint8Array(MAX_UNITS).map((_, index) => text.charCodeAt(index));
  return [Uint32Array.of(layout ? alphabet.width : 0, text.length), units];
}
