// The cures for a line that is more than a value: a row of a table, JSON, or part of a long number.

import type { Cure, Trial } from './hints.js';
import { cellOfLine } from './table/table-head.js';

/** Each column costs a few trials. */
const MAX_TRIED_FIELDS = 12;

/** The dotted paths of an object's strings and numbers, with their text. */
function* fieldsOf(value: unknown, path: readonly string[]): Generator<[string, string], void> {
  if (typeof value === 'string' || typeof value === 'number') yield [path.join('.'), String(value)];
  if (typeof value !== 'object' || value === null || path.length > 4) return;
  for (const [key, inner] of Object.entries(value)) yield* fieldsOf(inner, [...path, key]);
}

function jsonCures(line: string, trial: Trial): Cure[] {
  let record: unknown;
  try {
    record = JSON.parse(line);
  } catch {
    return [];
  }
  const fields = [...fieldsOf(record, [])].slice(0, MAX_TRIED_FIELDS);
  const [path] = fields.find(([, text]) => trial.converts(text)) ?? [];
  return path === undefined
    ? []
    : [{ purpose: 'JSON Lines', options: [['field', path]], isSure: true }];
}

export function lineCures(line: string, trial: Trial): Cure[] {
  if (/^\s*[{[]/.test(line)) return /^\s*\{/.test(line) ? jsonCures(line, trial) : [];
  if (line.endsWith('\\') && !trial.conversion.settings.strict && trial.converts(line.slice(0, -1)))
    return [
      { purpose: 'one number that goes on in the next line', options: [['whole']], isSure: true },
    ];
  for (let column = 1; column <= MAX_TRIED_FIELDS; column++) {
    const cell = cellOfLine(line, column, trial);
    if (cell === undefined || !trial.converts(cell)) continue;
    // A header has no number in a column of its own, but a title may have one among its words.
    const isSure = column > 1 && /\p{L}/u.test(line) && /[\t;|,]/.test(line);
    return [{ purpose: 'several columns', options: [['column', column]], isSure }];
  }
  return [];
}
