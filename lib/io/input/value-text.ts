// A value as spreadsheets save it: perhaps in quotes, perhaps guarded so that it stays text.

import type { Notation } from '../../system/notation.js';
import { Role } from '../../system/symbols/trie.js';

/** Longer text could hold so many quotes that replacing them would hold up the event loop. */
const SHORT_UNITS = 2 ** 16;

/** The longest text that Excel takes in a formula. */
export const MAX_FORMULA_TEXT = 255;

export interface ValueText {
  readonly text: string;
  /** The offset of `text` in the cell or line that it was taken from. */
  readonly offset: number;
}

/** Guards a result as `="…"`, or with a leading `'` if long, so a spreadsheet keeps it as text. */
export function guarded(result: string): string {
  return result.length > MAX_FORMULA_TEXT ? `'${result}` : `="${result}"`;
}

/** Guards a result and quotes it as CSV, since a spreadsheet reads a line as a one-cell record. */
export function guardedLine(result: string): string {
  return result === '' ? '' : `"${guarded(result).replaceAll('"', '""')}"`;
}

/** Whether a number may start with this character. */
function mayOpenWith(character: string, { trie, affixes }: Notation): boolean {
  const roles = trie.root.children?.get(character.charCodeAt(0))?.roles ?? 0;
  const opensPrefix = affixes?.prefixes.some(({ text }) => text[0] === character) ?? false;
  return (roles & ~(Role.group | Role.delimiter)) !== 0 || opensPrefix;
}

/** Whether a guard around this system's numbers can be told from their digits. */
export const takesGuards = (notation: Notation): boolean =>
  notation.isFree('"') && !mayOpenWith('=', notation) && !mayOpenWith("'", notation);

/** Takes off `="…"` or a leading `'`, unless a number could start like that. */
export function unguarded(cell: string, notation: Notation, offset = 0): ValueText {
  const [guard, formula] = /^\s*(?:'|="(.*)"\s*$)/s.exec(cell) ?? [];
  const start = guard?.search(/\S/) ?? 0;
  if (guard === undefined || mayOpenWith(cell.charAt(start), notation))
    return { text: cell, offset };
  return formula === undefined
    ? { text: cell.slice(guard.length), offset: offset + guard.length }
    : { text: formula, offset: offset + start + 2 };
}

/**
 * Undoes the doubled quotes of a quoted cell. If a quote cannot be part of a number, only the
 * quotes of a guard matter.
 */
export function unescaped(text: string, notation: Notation): string {
  if (text.length <= SHORT_UNITS || !notation.isFree('"')) return text.replaceAll('""', '"');
  const [, before, value = ''] = /^(\s*)=""(.*)""\s*$/s.exec(text) ?? [];
  return before === undefined ? text : `${before}="${value}"`;
}

/** The value of a line that has nothing else on it. */
export function valueOfLine(line: string, notation: Notation): ValueText {
  if (!/["']/.test(line)) return { text: line, offset: 0 };
  const text = line.trim();
  const isQuoted =
    notation.isFree('"') && text.length > 1 && text.startsWith('"') && text.endsWith('"');
  if (!isQuoted) return unguarded(line, notation);
  return unguarded(unescaped(text.slice(1, -1), notation), notation, line.indexOf('"') + 1);
}
