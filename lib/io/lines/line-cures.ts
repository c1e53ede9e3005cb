// Suggests options for a line that is not one value: a table's row, JSON, or part of a long number.

import { literal, option } from '../../foundation/errors/phrase.js';
import type { Cure } from '../hints/cures.js';
import type { Trial } from '../hints/trial.js';
import { ColumnHead } from '../tables/column-head.js';
import { dialectFrom } from '../tables/csv/dialect.js';
import { Cells, TableFault } from '../tables/records/cells.js';
import { HeldBytes } from '../tables/records/held-bytes.js';

/** Limits the search for a hint, since each column costs a few trial conversions. */
const MAX_TRIED_FIELDS = 12;
const WHOLE = { ...option('whole', true), inProgram: 'convertFile' };

/** The dotted paths of an object's strings and numbers, with their text. */
function* fieldsOf(value: unknown, path: readonly string[]): Generator<[string, string], void> {
  if (typeof value === 'string' || typeof value === 'number')
    yield [path.join('.') || '*', String(value)];
  if (typeof value !== 'object' || value === null || path.length > 4) return;
  for (const [key, inner] of Object.entries(value))
    yield* fieldsOf(inner, [...path, Array.isArray(value) ? '*' : key]);
}

function jsonCures(line: string, trial: Trial): Cure[] {
  let record: unknown;
  try {
    record = JSON.parse(line);
  } catch {
    return [];
  }
  const records: unknown[] = Array.isArray(record) ? record : [record];
  const fields = records.flatMap((inner) => [...fieldsOf(inner, [])]).slice(0, MAX_TRIED_FIELDS);
  const [path] = fields.find(([, text]) => trial.converts(text)) ?? [];
  if (path === undefined) return [];
  const inProgram = `createTableStream with fields: [${literal(path)}]`;
  const purpose = Array.isArray(record) ? 'JSON' : 'JSON Lines';
  return [{ purpose, use: { ...option('field', path), inProgram }, isSure: true }];
}

/** The value that the option `column` would select in a table of just this line, if any. */
function cellOfLine(line: string, column: number, { conversion }: Trial): string | undefined {
  const held = new HeldBytes([]);
  held.add(Buffer.from(line), true);
  try {
    const step = new ColumnHead(
      conversion,
      held,
      { column, separator: undefined, dialect: dialectFrom({}) },
      { skip: 0, asText: false },
    )
      .next()
      .next();
    const body = step.done && step.value.until === undefined ? step.value.body : undefined;
    const cells = new Cells();
    body?.scanner.scan(held.bytes, true, cells);
    const { begin, end, form } = cells.at(0);
    return cells.count > 0
      ? body?.formatOf(conversion).valueIn(held.bytes.toString('utf8', begin, end), form).text
      : undefined;
  } catch (error) {
    if (error instanceof TableFault) return undefined;
    throw error;
  }
}

export function lineCures(line: string, trial: Trial): Cure[] {
  if (/^\s*[{[]/.test(line)) return jsonCures(line, trial);
  if (line.endsWith('\\') && !trial.conversion.settings.strict && trial.converts(line.slice(0, -1)))
    return [{ purpose: 'one number that goes on in the next line', use: WHOLE, isSure: true }];
  for (let column = 1; column <= MAX_TRIED_FIELDS; column++) {
    const cell = cellOfLine(line, column, trial);
    if (cell === undefined || !trial.converts(cell)) continue;
    // `Ann,17` is surely a record. `Sales of 2026` is split by spaces alone, and may be a title.
    const isSure = column > 1 && /\p{L}/u.test(line) && /[\t;|,]/.test(line);
    return [{ purpose: 'several columns', use: option('column', column), isSure }];
  }
  return [];
}
