// The cures for a line that is more than a value: a row of a table, JSON, or part of a long number.

import type { Cure, Trial } from '../../hints/hints.js';
import { asOption } from '../../hints/place.js';
import { Cells, TableFault } from '../records/cells.js';
import { TableHead } from '../tables/table-head.js';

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

/** The value that `column` would take from a table of this one line, if it has one. */
function cellOfLine(line: string, column: number, { conversion }: Trial): string | undefined {
  const rules = {
    fields: [column],
    keepsOthers: false,
    format: 'csv',
    separator: undefined,
    asText: false,
  } as const;
  const table = Buffer.from(line);
  try {
    const { scanner, until } =
      new TableHead(conversion, rules, 0, asOption).next(
        { table, isLast: true, isFinal: true },
        0,
      ) ?? {};
    const cells = new Cells();
    if (until === undefined) scanner?.scan(table, true, cells);
    const { begin, end, form } = cells.at(0);
    return cells.count > 0
      ? scanner?.valueOf(table.toString('utf8', begin, end), form).text
      : undefined;
  } catch (error) {
    if (error instanceof TableFault) return undefined;
    throw error;
  }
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
