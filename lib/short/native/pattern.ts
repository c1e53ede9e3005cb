// A fixed layout as the addon checks and writes it, so that identifiers go through whole batches.

import type { Notation } from '../../system/notation.js';
import { DIGIT_PLACE } from '../../system/spellings.js';
import { hasSimpleNumerals } from './simple.js';

const MAX_UNITS = 64;
export const PATTERN_BYTES = 8 + MAX_UNITS;

/** The layout as a template: DIGIT_PLACE for each digit, and the symbol between the groups. */
function unitsOf({ definition: { layout } }: Notation): string {
  return layout?.groups.map((size) => DIGIT_PLACE.repeat(size)).join(layout.symbol[0]) ?? '';
}

/**
 * Whether the addon can read the layout's unabbreviated form or, if `isWritten`, write its usual
 * one. It handles zero-padded groups, as in a UUID, and unpadded decimal values, as in IPv4.
 */
export function hasPattern(notation: Notation, isWritten: boolean): boolean {
  const { layout, delimiter } = notation.definition;
  if (!layout) return true;
  if (delimiter !== undefined)
    return (
      hasSimpleNumerals(notation) && layout.zeros === 'dropped' && layout.symbol[0] === delimiter
    );
  const isAscii = notation.highestUnit === 0x7f && layout.symbol[0] !== DIGIT_PLACE;
  const isSimple = isAscii && notation.longestSymbol === 1;
  return (
    isSimple && unitsOf(notation).length <= MAX_UNITS && !(isWritten && layout.zeros === 'dropped')
  );
}

const UNBOUNDED = /* @__PURE__ */ new Uint8Array(MAX_UNITS).fill(0xff);

/** The digits of a layout's largest value, as `Largest` in native/core/short/table.h. */
export function largestOf({ largest }: Notation): Uint8Array {
  return largest ? UNBOUNDED.map((_, index) => largest[index] ?? 0) : UNBOUNDED;
}

/** A layout's spelling, by default the usual one, as `Pattern` in native/core/short/table.h. */
export function patternParts(notation: Notation, spelling?: string): ArrayBufferView[] {
  const { layout, delimiter } = notation.definition;
  const text = spelling ?? (delimiter === undefined ? unitsOf(notation) : '');
  const units = new Uint8Array(MAX_UNITS);
  for (let index = 0; index < text.length; index++) units[index] = text.charCodeAt(index);
  return [Uint32Array.of(layout ? notation.width : 0, text.length), units];
}
