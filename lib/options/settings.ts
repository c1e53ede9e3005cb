// Options, checked and with their defaults.

import { argument as check, type Fields } from '../errors/arguments.js';
import type { JobSettings } from '../jobs/job.js';
import { placesAsFine } from '../math/logarithm.js';
import { ROUNDING_MODES } from '../plan/rounding.js';
import type { ReadSettings } from '../read/syntax.js';
import type { WriteSettings } from '../write/pieces.js';
import type { RoundingMode } from './options.js';
import { threadCount } from './threads.js';

export type Precision =
  | { readonly rule: 'auto' | 'exact' }
  | { readonly rule: 'places' | 'source' | 'significant'; readonly count: number };

export interface Settings extends JobSettings, ReadSettings, WriteSettings {
  readonly precision: Precision;
  readonly rounding: RoundingMode;
  readonly padFraction: boolean;
}

export const LIMIT_OPTIONS = ['maxDigits', 'maxExpansion', 'threads'];
export const READ_OPTIONS = ['strict', 'exponent', ...LIMIT_OPTIONS];
export const CONVERT_OPTIONS = [
  ...['precision', 'extraDigits', 'significantDigits', 'rounding', 'padFraction'],
  ...['width', 'prefix', 'plusSign', ...READ_OPTIONS],
];

function precisionOf({ precision, extraDigits, significantDigits }: Fields): Precision {
  if (extraDigits !== undefined && precision !== 'source') {
    throw check.error("extraDigits goes with precision: 'source'; add that, or leave it out");
  }
  if (significantDigits !== undefined) {
    if (precision !== undefined) throw check.error('Give precision or significantDigits, not both');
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

/** The settings in fields whose keys have been checked. */
export function settingsFrom(fields: Fields): Settings {
  const precision = precisionOf(fields);
  const padFraction = check.flag('padFraction', fields.padFraction) ?? false;
  if (padFraction && !('count' in precision)) {
    throw check.error('padFraction needs a count of digits: give precision or significantDigits');
  }
  return {
    strict: check.flag('strict', fields.strict) ?? false,
    exponent: check.flag('exponent', fields.exponent),
    precision,
    rounding: check.choice('rounding', fields.rounding, ROUNDING_MODES) ?? 'trunc',
    padFraction,
    width: check.optionalInteger('width', fields.width, 1),
    prefix: check.flag('prefix', fields.prefix) ?? false,
    plusSign: check.flag('plusSign', fields.plusSign) ?? false,
    maxDigits: limit('maxDigits', fields.maxDigits, 1) ?? 500_000_000,
    maxExpansion: limit('maxExpansion', fields.maxExpansion, 0) ?? 10_000_000,
    threads: fields.threads === undefined ? undefined : threadCount('threads', fields.threads),
  };
}

export const DEFAULT_SETTINGS = settingsFrom({});

export function settingsOf(options: unknown, known = CONVERT_OPTIONS): Settings {
  return options === undefined
    ? DEFAULT_SETTINGS
    : settingsFrom(check.fields('the options', options, known));
}

/** A fraction that does not end gets at least this many digits under `precision: 'auto'`. */
export const LEAST_AUTO_PLACES = 6;

/** Where `precision: 'auto'` cuts a fraction of so many places that does not end. */
export function autoPlaces(places: number, from: number, to: number): number {
  return Math.max(LEAST_AUTO_PLACES, placesAsFine(places, from, to) + 1);
}

/** A complement has its system's width, and all the places that `precision` counts. */
export function fixedPointSettings(settings: Settings, width: number): Settings {
  const padFraction = settings.padFraction || settings.precision.rule === 'places';
  return { ...settings, width, padFraction };
}

/** A fixed layout has its own width. */
export function layoutSettings(settings: Settings, width: number): Settings {
  if (settings.width === undefined) return { ...settings, width };
  throw check.error('A fixed layout has its own width; leave the option out');
}
