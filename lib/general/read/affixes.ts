// Removes a system's own prefix and suffix from a text.

import { quote } from '../../foundation/errors/describe.js';
import { invalidNumber } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Affix, Affixes } from '../../system/symbols/affixes.js';
import type { Cursor } from './cursor.js';

function standsAt(start: number, input: string, { text, otherCase }: Affix): boolean {
  for (let index = 0; index < text.length; index++) {
    const unit = input.charCodeAt(start + index);
    if (unit !== text.charCodeAt(index) && unit !== otherCase.charCodeAt(index)) return false;
  }
  return true;
}

/** The length of the longest affix at one end of the text, or −1. */
function lengthAt(side: 'start' | 'end', text: string, affixes: readonly Affix[]): number {
  for (const affix of affixes) {
    const { length } = affix.text;
    if (standsAt(side === 'start' ? 0 : text.length - length, text, affix)) return length;
  }
  return -1;
}

/** The length of the affix at one end of the text. If it is missing, throws with `index`. */
function neededAt(side: 'start' | 'end', text: string, index: number, notation: Notation): number {
  const { affixes, definition } = notation;
  const length = affixes
    ? lengthAt(side, text, side === 'start' ? affixes.prefixes : affixes.suffixes)
    : 0;
  if (length >= 0) return length;
  const choices = (side === 'start' ? definition.prefix : definition.suffix) ?? [];
  throw invalidNumber(`The value must ${side} with ${choices.map(quote).join(' or ')}`, index);
}

/** For the short path: what stands between the affixes, if the text has them. */
export function betweenAffixes(text: string, { prefixes, suffixes }: Affixes): string | undefined {
  const start = lengthAt('start', text, prefixes);
  const end = text.length - lengthAt('end', text, suffixes);
  return start >= 0 && start <= end && end <= text.length ? text.slice(start, end) : undefined;
}

/** The text between the affixes (or throws), and its offset, given that `text` is at `index`. */
export function withoutAffixes(text: string, index: number, notation: Notation): [string, number] {
  const start = neededAt('start', text, index, notation);
  const rest = text.slice(start);
  return [
    rest.slice(0, rest.length - neededAt('end', rest, index + text.length, notation)),
    index + start,
  ];
}

/** Narrows the cursor to what stands between the affixes. */
export function* passAffixes(cursor: Cursor, notation: Notation, strict: boolean): Steps<void> {
  const { affixes, definition } = notation;
  // With a layout, `withoutLayout` has already removed the affixes.
  if (!affixes || definition.layout) return;
  const longest = ([first]: readonly Affix[]): number => first?.text.length ?? 0;
  cursor.offset += neededAt(
    'start',
    cursor.peek(longest(affixes.prefixes)),
    cursor.offset,
    notation,
  );
  if (!definition.suffix) return;
  const { end } = cursor;
  if (!strict) yield* cursor.trimEnd();
  const length = neededAt('end', cursor.last(longest(affixes.suffixes)), cursor.end, notation);
  // If the suffix is empty, the trimmed white space may be a part of the last digit.
  cursor.end = length > 0 ? cursor.end - length : end;
}
