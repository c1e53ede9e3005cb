// Which cells of a table are converted, and how it is read and written.

import { argument, type Fields } from '../../errors/arguments.js';
import { count } from '../../errors/describe.js';
import { RadixError } from '../../errors/radix-error.js';

/** A longer record is refused, so that an unclosed quote cannot fill the memory. */
export const MAX_RECORD_BYTES = 2 ** 24;
const MAX_FIELDS = 4096;

export const COLUMN_OPTIONS = ['column', 'columnSeparator'];
export const TABLE_OPTIONS = ['fields', 'format', 'columnSeparator', 'asText'];

export interface TableSettings {
  /** By name, or by number from 1. */
  readonly fields: readonly (string | number)[];
  /**
   * Whether the other fields are copied. If not, the one field is written alone, and records may
   * differ in width.
   */
  readonly keepsOthers: boolean;
  readonly format: 'csv' | 'jsonl' | undefined;
  readonly separator: string | undefined;
  readonly asText: boolean;
}

export function overlongRecord(isInQuotes: boolean): RadixError {
  const cause = isInQuotes ? '; the quote that opens this cell may not be closed' : '';
  return new RadixError(
    'LIMIT_EXCEEDED',
    `The record is over the limit of ${count(MAX_RECORD_BYTES)} bytes${cause}`,
  );
}

function separatorOf(value: unknown): string | undefined {
  if (value === undefined || (typeof value === 'string' && value !== '')) return value;
  throw argument.mismatch('columnSeparator', 'text that is not empty', value);
}

/** Returns `undefined` if no column is asked for. */
export function columnSettingsFrom({ column, columnSeparator }: Fields): TableSettings | undefined {
  const separator = separatorOf(columnSeparator);
  if (column === undefined) {
    if (separator === undefined) return undefined;
    throw argument.error('columnSeparator goes with a column or a field; give one');
  }
  const fields = [argument.integer('column', column, 1)];
  return { fields, keepsOthers: false, format: 'csv', separator, asText: false };
}

export function tableSettingsFrom({
  fields,
  format,
  columnSeparator,
  asText,
}: Fields): TableSettings {
  if (!Array.isArray(fields) || fields.length === 0 || fields.length > MAX_FIELDS)
    throw argument.mismatch('fields', `an array of 1 to ${MAX_FIELDS} names or numbers`, fields);
  const rules = {
    fields: Array.from(fields, (field: unknown) => {
      if (
        typeof field === 'string'
          ? field.trim() !== ''
          : Number.isSafeInteger(field) && Number(field) > 0
      )
        return field as string | number;
      throw argument.mismatch('A field', 'a name, or a number from 1', field);
    }),
    keepsOthers: true,
    format: argument.choice('format', format, ['csv', 'jsonl']),
    separator: separatorOf(columnSeparator),
    asText: argument.flag('asText', asText) ?? false,
  };
  if (/["\r\n]/.test(rules.separator ?? ''))
    throw argument.error('columnSeparator cannot hold a quote or a line break');
  if (rules.format === 'jsonl' && (rules.separator !== undefined || rules.asText))
    throw argument.error('columnSeparator and asText are for CSV, not for JSON Lines');
  return rules;
}
