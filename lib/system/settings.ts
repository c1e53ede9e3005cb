// Options, checked and with their defaults.

import { argument as check, type Fields } from '../foundation/errors/arguments.js';
import { checkExpansion, type Limits } from '../foundation/errors/limits.js';
import { option } from '../foundation/errors/phrase.js';
import { ROUNDING_MODES, type RoundingMode } from './options.js';

export type Precision =
  | { readonly rule: 'auto' | 'exact' }
  | { readonly rule: 'places' | 'source' | 'significant'; readonly count: number };

export interface JobSettings extends Limits {
  readonly threads: number | undefined;
}

export interface ReadSettings {
  readonly strict: boolean;
  readonly exponent: boolean | undefined;
  /** Refuses the likes of `1.23457E+18` in lines and tables, which may come from a spreadsheet. */
  readonly refusesRoundedIds: boolean;
}

export interface Settings extends JobSettings, ReadSettings {
  readonly ratio: boolean;
  readonly decimalShift: number;
  readonly bytes: boolean;
  readonly precision: Precision;
  readonly rounding: RoundingMode;
  readonly padFraction: boolean;
  readonly width: number | undefined;
  readonly prefix: boolean;
  readonly plusSign: boolean;
  /** The count of bytes that `decode` gives. */
  readonly length: number | undefined;
}

/** The addon starts no more threads than this, however many are asked for. */
const MAX_THREADS = 256;

export const LIMIT_OPTIONS = ['maxDigits', 'maxExpansion', 'threads'];
export const READ_OPTIONS = ['strict', 'exponent', ...LIMIT_OPTIONS];
export const PARSE_OPTIONS = ['rounding', 'decimalShift', 'ratio', 'bytes', ...READ_OPTIONS];
export const WRITE_OPTIONS = [
  ...['precision', 'extraDigits', 'significantDigits', 'rounding', 'padFraction'],
  ...['width', 'prefix', 'plusSign', 'decimalShift', 'bytes', ...LIMIT_OPTIONS],
];
export const CONVERT_OPTIONS = [...WRITE_OPTIONS, 'strict', 'exponent', 'ratio'];

function precisionOf({ precision, extraDigits, significantDigits }: Fields): Precision {
  if (extraDigits !== undefined && precision !== 'source') {
    throw check.error(
      option('extraDigits'),
      " goes with precision: 'source'; add that, or leave it out",
    );
  }
  if (significantDigits !== undefined) {
    if (precision !== undefined)
      throw check.error('Give precision or ', option('significantDigits'), ', not both');
    return { rule: 'significant', count: check.integer('significantDigits', significantDigits, 1) };
  }
  if (precision === undefined || precision === 'auto') return { rule: 'auto' };
  if (precision === 'exact') return { rule: 'exact' };
  if (precision === 'source') {
    return { rule: 'source', count: check.optionalInteger('extraDigits', extraDigits, 0) ?? 0 };
  }
  if (typeof precision === 'number')
    return { rule: 'places', count: check.integer('precision', precision, 0) };
  throw check.mismatch('precision', "a count of digits, 'auto', 'source' or 'exact'", precision);
}

function limit(name: string, value: unknown, least: number): number | undefined {
  return value === Infinity ? Number.MAX_SAFE_INTEGER : check.optionalInteger(name, value, least);
}

export function threadCount(name: string, value: unknown): number {
  return Math.min(check.integer(name, value, 1), MAX_THREADS);
}

/** Overrides of the usual defaults, such as a RadixNumber's own limits. */
type Defaults = Partial<
  Pick<Settings, keyof JobSettings | 'ratio' | 'rounding' | 'refusesRoundedIds'>
>;

export function limitsFrom(
  { maxDigits, maxExpansion, threads }: Fields,
  defaults: Defaults = {},
): JobSettings {
  return {
    maxDigits: limit('maxDigits', maxDigits, 1) ?? defaults.maxDigits ?? 500_000_000,
    maxExpansion: limit('maxExpansion', maxExpansion, 0) ?? defaults.maxExpansion ?? 10_000_000,
    threads: threads === undefined ? defaults.threads : threadCount('threads', threads),
  };
}

/** Checks the values of options and fills in defaults. The caller has checked the keys. */
export function settingsFrom(fields: Fields, defaults: Defaults = {}): Settings {
  const precision = precisionOf(fields);
  const padFraction = check.flag('padFraction', fields.padFraction) ?? false;
  if (padFraction && !('count' in precision)) {
    throw check.error(
      option('padFraction'),
      ' needs a count of digits: give precision or ',
      option('significantDigits'),
    );
  }
  const { maxDigits, maxExpansion, threads } = limitsFrom(fields, defaults);
  const settings = {
    strict: check.flag('strict', fields.strict) ?? false,
    exponent: check.flag('exponent', fields.exponent),
    refusesRoundedIds: !!defaults.refusesRoundedIds && fields.exponent === undefined,
    ratio: check.flag('ratio', fields.ratio) ?? defaults.ratio ?? false,
    decimalShift: check.optionalInteger('decimalShift', fields.decimalShift) ?? 0,
    bytes: check.flag('bytes', fields.bytes) ?? false,
    precision,
    rounding:
      check.choice('rounding', fields.rounding, ROUNDING_MODES) ?? defaults.rounding ?? 'trunc',
    padFraction,
    width: check.optionalInteger('width', fields.width, 1),
    prefix: check.flag('prefix', fields.prefix) ?? false,
    plusSign: check.flag('plusSign', fields.plusSign) ?? false,
    length: check.optionalInteger('length', fields.length, 0),
    maxDigits,
    maxExpansion,
    threads,
  };
  checkExpansion('The decimal shift', Math.abs(settings.decimalShift), settings);
  return settings;
}

export const DEFAULT_SETTINGS = settingsFrom({});

export function settingsOf(options: unknown, known: readonly string[] = CONVERT_OPTIONS): Settings {
  return options === undefined ? DEFAULT_SETTINGS : settingsFrom(check.options(options, known));
}
