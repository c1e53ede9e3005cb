// Whether a table is JSON, and then whether it is one document or has a record on each line.

import { Cells } from '../records/cells.js';
import type { HeldBytes, Waiting } from '../records/held-bytes.js';
import { JsonScanner } from './scanner.js';

export type TableFormat = 'csv' | 'json' | 'jsonl';

/** A cell of CSV may start with a bracket too: `{0a1b2c3d-…}`, `[2024-01-31]`, `[id]`. */
const OBJECT = /^\s*\{\s*(?:["'}]|$)/;
const BARE_KEY = /^\s*\{\s*[a-z_$][\w$]*\s*:/i;
const ARRAY_OF_RECORDS = /^\s*\[\s*(?:[[{]|$)/;
const ARRAY_OF_VALUES = /^\s*\[\s*(?:["\]]|(?:-?\d[\d.eE+-]*|null|true|false)\s*(?:,|\]?\s*$))/;

const NO_PATHS = { paths: [], isOptional: true, choices: [] };

/** Classifies a line as JSON: complete, unfinished, complete with other text after, or invalid. */
function shapeOf(held: HeldBytes, start: number, end: number): 'whole' | 'open' | 'more' | 'bad' {
  const [scanner, cells] = [new JsonScanner(held, true, NO_PATHS), new Cells()];
  for (let index = start; ;) {
    const scanned = scanner.scan(held.bytes.subarray(index, end), false, cells);
    if (scanned.fault) return scanner.isWhole ? 'more' : 'bad';
    if (scanned.end === 0) return scanner.isWhole ? 'whole' : 'open';
    index += scanned.end;
  }
}

/** Whether whole records follow an unfinished first line, which makes it damaged JSON Lines. */
function* hasRecordsAfter(held: HeldBytes, firstEnd: number): Waiting<boolean> {
  const start = yield* held.nextLine(firstEnd);
  const end = yield* held.endOfLine(start);
  if (!OBJECT.test(held.text(start, start + 64)) || shapeOf(held, start, end) !== 'whole')
    return false;
  const third = yield* held.nextLine(end);
  return !/^\s*[,\]}]/.test(held.text(third, yield* held.endOfLine(third, third + 64)));
}

/**
 * Detects the format. `opening` is the start of the first line. If no field has a name, a line
 * counts as JSON only if it cannot be CSV, whose first cell may hold JSON.
 */
export function* formatOf(
  held: HeldBytes,
  opening: string,
  hasNames: boolean,
): Waiting<TableFormat> {
  if (hasNames && (ARRAY_OF_RECORDS.test(opening) || ARRAY_OF_VALUES.test(opening))) return 'json';
  if (hasNames && BARE_KEY.test(opening)) return 'jsonl';
  const isObject = OBJECT.test(opening);
  if (!isObject && !ARRAY_OF_RECORDS.test(opening)) return 'csv';
  const end = yield* held.endOfLine(0);
  // A line that is too long for a record can only be a document.
  if (end === held.bytes.length && !held.isLast) return 'json';
  const shape = shapeOf(held, 0, end);
  if (!isObject) return shape === 'whole' || shape === 'open' ? 'json' : 'csv';
  if (shape === 'open') return (yield* hasRecordsAfter(held, end)) ? 'jsonl' : 'json';
  return shape === 'more' && !hasNames ? 'csv' : 'jsonl';
}
