// From the arguments of a call to its conversion, through the one cache. So arguments are checked,
// and tables compiled, only the first time.

import type { WriteOptions } from '../options/options.js';
import { DEFAULT_SETTINGS, settingsOf, type Settings } from '../options/settings.js';
import type { Notation } from '../system/notation.js';
import { resolveSystem } from '../system/resolve.js';
import { ArgumentCache, type Compile } from './argument-cache.js';
import { Conversion } from './conversion.js';

const cache = new ArgumentCache<Conversion>();

/**
 * The conversion that `recipe` makes of some arguments. The recipe is part of the cache's key, so it
 * must be the same function each time.
 */
export function prepare<A, B, C>(
  recipe: Compile<Conversion, A, B, C>,
  first: A,
  second: B,
  third: C,
): Conversion {
  return cache.get(recipe, first, second, third);
}

const ofRoute = (source: Notation, target: Notation, settings: Settings): Conversion =>
  new Conversion(source, target, settings);

/** Every recipe ends here, so arguments that mean the same share one conversion. */
export function conversionOf(source: Notation, target: Notation, settings: Settings): Conversion {
  return prepare(ofRoute, source, target, settings);
}

export function conversionBetween(from: unknown, to: unknown, settings: Settings): Conversion {
  return conversionOf(resolveSystem(from), resolveSystem(to), settings);
}

/** The recipe for the arguments of `convert`. */
export function converting(from: unknown, to: unknown, options: unknown): Conversion {
  return conversionBetween(from, to, settingsOf(options));
}

/** For reading whole numbers. Options about writing are checked, and have no effect. */
export function parsing(
  system: unknown,
  options: Pick<WriteOptions, 'rounding'> | undefined,
): Conversion {
  const source = resolveSystem(system);
  const { strict, exponent, rounding, maxDigits, maxExpansion, threads } = settingsOf(options);
  return conversionOf(source, source, {
    ...DEFAULT_SETTINGS,
    ...{ strict, exponent, maxDigits, maxExpansion, threads },
    precision: { rule: 'places', count: 0 },
    rounding: options?.rounding === undefined ? 'unnecessary' : rounding,
  });
}

/** For writing whole numbers. */
export function formatting(system: unknown, options: unknown): Conversion {
  const target = resolveSystem(system);
  return conversionOf(target, target, settingsOf(options));
}
