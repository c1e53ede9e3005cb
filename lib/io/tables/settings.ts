// Which cells of a table are converted, and how it is read and written.

import { argument, type Fields } from '../../foundation/errors/arguments.js';
import { option } from '../../foundation/errors/phrase.js';
import { located, RadixError } from '../../foundation/errors/radix-error.js';
import { CONVERT_OPTIONS } from '../../system/settings.js';
import { fieldNamed } from '../hints/place.js';
import { checkGuards } from '../input/settings.js';
import type { Choice } from '../streams/stream-values.js';
import { dialectFrom, type Dialect } from './csv/dialect.js';
import type { TableFormat } from './json/detection.js';

const MAX_FIELDS = 4096;

const CSV_OPTIONS = ['columnSeparator', 'quote', 'escape'];
export const COLUMN_OPTIONS = ['column', ...CSV_OPTIONS];
export const TABLE_OPTIONS = ['fields', 'format', 'optional', ...CSV_OPTIONS];

export interface CsvSettings {
  readonly separator: string | undefined;
  readonly dialect: Dialect;
}

export interface Field {
  /** A name, or a number from 1. */
  readonly key: string | number;
  /** Fields with the same conversion share one object, so `===` compares them. */
  readonly choice: Choice;
}

/** For a table in which some fields are converted in place, and all else is copied. */
export interface FieldSettings extends CsvSettings {
  readonly fields: readonly Field[];
  readonly format: TableFormat | undefined;
  /** Whether a record of JSON may lack a field. */
  readonly isOptional: boolean;
  /** The first option that was given and that only CSV has a use for. */
  readonly csvOption: string | undefined;
}

/** For a table of which only one column, counted from 1, is output. Records may differ in width. */
export interface ColumnSettings extends CsvSettings {
  readonly column: number;
}

export type TableSettings = FieldSettings | ColumnSettings;

const givenOf = (options: Fields): string | undefined =>
  CSV_OPTIONS.find((name) => options[name] !== undefined);

function csvSettingsFrom(options: Fields): CsvSettings {
  const separator = options.columnSeparator;
  if (separator === undefined || (typeof separator === 'string' && separator !== ''))
    return { separator, dialect: dialectFrom(options, separator) };
  throw argument.mismatch('columnSeparator', 'text that is not empty', separator);
}

/** Returns `undefined` if no column is asked for. */
export function columnSettingsFrom(options: Fields): ColumnSettings | undefined {
  const [csv, given] = [csvSettingsFrom(options), givenOf(options)];
  if (options.column !== undefined)
    return { ...csv, column: argument.integer('column', options.column, 1) };
  if (given) throw argument.error(option(given), ' goes with a column or a field; give one');
  return undefined;
}

/** Throws for an option that does not apply to the format, whether given or detected. */
export function checkFormat({ csvOption, isOptional }: FieldSettings, format: TableFormat): void {
  if (format === 'csv' && isOptional)
    throw argument.error(option('optional', true), ' is for JSON, but the table is CSV');
  if (format !== 'csv' && csvOption)
    throw argument.error(option(csvOption), ' is for CSV, but the table is JSON');
}

export function convertedTwice(one: Field, other: Field): RadixError {
  const names =
    one.key === other.key
      ? fieldNamed(one.key)
      : `${fieldNamed(one.key)}, which is ${fieldNamed(other.key)},`;
  return argument.error(`The ${names} is given two conversions; keep one`);
}

/** Gives the conversion of the field at an index, which may have systems and options of its own. */
type Chooser = (index: number, own?: Fields) => Choice;

function fieldFrom(given: unknown, index: number, choose: Chooser): Field {
  const hasOwn = typeof given === 'object' && given !== null;
  const { field: key, ...own } = hasOwn
    ? argument.fields('a field', given, ['field', 'from', 'to', ...CONVERT_OPTIONS])
    : { field: given };
  const isKey = (value: unknown): value is string | number =>
    typeof value === 'string'
      ? value.trim() !== ''
      : Number.isSafeInteger(value) && Number(value) > 0;
  if (!isKey(key)) throw argument.mismatch('A field', 'a name, or a number from 1', key);
  try {
    return { key, choice: choose(index, hasOwn ? own : undefined) };
  } catch (error) {
    throw error instanceof RadixError
      ? located(error, `In ${fieldNamed(key)}: `, { field: key })
      : error;
  }
}

function fieldsFrom(given: unknown, choose: Chooser): Field[] {
  if (!Array.isArray(given) || given.length === 0 || given.length > MAX_FIELDS)
    throw argument.mismatch('fields', `an array of 1 to ${MAX_FIELDS} fields`, given);
  const [choices, byKey] = [[] as Choice[], new Map<string, Field>()];
  return Array.from(given, (element: unknown, index) => {
    const { key, choice } = fieldFrom(element, index, choose);
    const alike = choices.find(
      (other) => other.conversion === choice.conversion && other.choosesBase === choice.choosesBase,
    );
    if (!alike) choices.push(choice);
    const field = { key, choice: alike ?? choice };
    const twin = byKey.get(`${typeof key} ${key}`) ?? field;
    if (twin.choice !== field.choice) throw convertedTwice(twin, field);
    byKey.set(`${typeof key} ${key}`, field);
    return field;
  });
}

export function fieldSettingsFrom(options: Fields, choose: Chooser): FieldSettings {
  const settings = {
    ...csvSettingsFrom(options),
    fields: fieldsFrom(options.fields, choose),
    format: argument.choice('format', options.format, ['csv', 'json', 'jsonl']),
    isOptional: argument.flag('optional', options.optional) ?? false,
    csvOption: givenOf(options) ?? (options.asText ? 'asText' : undefined),
  };
  if (/["\r\n]/.test(settings.separator ?? ''))
    throw argument.error(option('columnSeparator'), ' cannot hold a quote or a line break');
  if (options.asText)
    for (const { choice } of settings.fields) checkGuards(choice.conversion.target);
  if (settings.format) checkFormat(settings, settings.format);
  return settings;
}
