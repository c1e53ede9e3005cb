// From the arguments of a call to its conversion, through the one cache. So arguments are checked,
// and tables compiled, only the first time.

import type { WriteOptions } from '../options/options.js';
import { DEFAULT_SETTINGS, settingsOf, type Settings } from '../options/settings.js';
import type { Notation } from '../system/notation.js';
import { resolveSystem } from '../system/resolve.js';
import { ArgumentCache } from './argument-cache.js';
import { Conversion } from './conversion.js';

export const conversions = new ArgumentCache<Conversion>();

const byRoute = conversions.shelf(
  (source: Notation, target: Notation, settings: Settings) =>
    new Conversion(source, target, settings),
);

/** Every way to prepare a conversion ends here, so arguments that mean the same share one. */
export function conversionOf(source: Notation, target: Notation, settings: Settings): Conversion {
  return byRoute.get(source, target, settings);
}

export function conversionBetween(from: unknown, to: unknown, settings: Settings): Conversion {
  return conversionOf(resolveSystem(from), resolveSystem(to), settings);
}

/** For the arguments of `convert`. */
export const toConvert = conversions.shelf((from: unknown, to: unknown, options: unknown) =>
  conversionBetween(from, to, settingsOf(options)),
);

/** For reading whole numbers. Options about writing are checked, and have no effect. */
export const toParse = conversions.shelf((system: unknown, options: WriteOptions | undefined) => {
  const source = resolveSystem(system);
  const { strict, exponent, rounding, maxDigits, maxExpansion, threads } = settingsOf(options);
  return conversionOf(source, source, {
    ...DEFAULT_SETTINGS,
    ...{ strict, exponent, maxDigits, maxExpansion, threads },
    precision: { rule: 'places', count: 0 },
    rounding: options?.rounding === undefined ? 'unnecessary' : rounding,
  });
});

/** For writing whole numbers. */
export const toFormat = conversions.shelf((system: unknown, options: unknown) => {
  const target = resolveSystem(system);
  return conversionOf(target, target, settingsOf(options));
});
