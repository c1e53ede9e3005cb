// Which cells of a table are converted, and how it is read and written.

import { argument, type Fields } from '../../errors/arguments.js';
import { option } from '../../errors/phrase.js';
import type { TableFormat } from '../json/detection.js';

const MAX_FIELDS = 4096;

export const COLUMN_OPTIONS = ['column', 'columnSeparator'];
export const TABLE_OPTIONS = ['fields', 'format', 'columnSeparator', 'optional'];

/** Some fields are converted in place, and all else is copied. */
export interface FieldSettings {
  /** By name, or by number from 1. */
  readonly fields: readonly (string | number)[];
  readonly format: TableFormat | undefined;
  readonly separator: string | undefined;
  /** Whether a record of JSON may lack a field. */
  readonly isOptional: boolean;
}

/** One column, counted from 1, is written alone. The records may then differ in width. */
export interface ColumnSettings {
  readonly column: number;
  readonly separator: string | undefined;
}

export type TableSettings = FieldSettings | ColumnSettings;

const SEPARATOR = option('columnSeparator');

function separatorOf(value: unknown): string | undefined {
  if (value === undefined || (typeof value === 'string' && value !== '')) return value;
  throw argument.mismatch('columnSeparator', 'text that is not empty', value);
}

/** Returns `undefined` if no column is asked for. */
export function columnSettingsFrom({
  column,
  columnSeparator,
}: Fields): ColumnSettings | undefined {
  const separator = separatorOf(columnSeparator);
  if (column === undefined) {
    if (separator === undefined) return undefined;
    throw argument.error(SEPARATOR, ' goes with a column or a field; give one');
  }
  return { column: argument.integer('column', column, 1), separator };
}

export function fieldSettingsFrom({
  fields,
  format,
  columnSeparator,
  optional,
  asText,
}: Fields): FieldSettings {
  if (!Array.isArray(fields) || fields.length === 0 || fields.length > MAX_FIELDS)
    throw argument.mismatch('fields', `an array of 1 to ${MAX_FIELDS} names or numbers`, fields);
  const settings = {
    fields: Array.from(fields, (field: unknown) => {
      if (
        typeof field === 'string'
          ? field.trim() !== ''
          : Number.isSafeInteger(field) && Number(field) > 0
      )
        return field as string | number;
      throw argument.mismatch('A field', 'a name, or a number from 1', field);
    }),
    format: argument.choice('format', format, ['csv', 'json', 'jsonl']),
    separator: separatorOf(columnSeparator),
    isOptional: argument.flag('optional', optional) ?? false,
  };
  if (/["\r\n]/.test(settings.separator ?? ''))
    throw argument.error(SEPARATOR, ' cannot hold a quote or a line break');
  if (settings.format?.startsWith('json') && (settings.separator !== undefined || asText))
    throw argument.error(SEPARATOR, ' and ', option('asText'), ' are for CSV, not for JSON');
  if (settings.format === 'csv' && settings.isOptional)
    throw argument.error(option('optional', true), ' is for JSON, not for CSV');
  return settings;
}
