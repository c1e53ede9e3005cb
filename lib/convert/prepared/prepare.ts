// From the arguments of a call to its conversion, through the one cache. So arguments are checked,
// and tables compiled, only the first time.

import { argument } from '../../foundation/errors/arguments.js';
import { baseOfLiteral } from '../../general/read/literal.js';
import type { Notation } from '../../system/notation.js';
import { resolveSystem } from '../../system/resolve.js';
import {
  PARSE_OPTIONS,
  settingsFrom,
  settingsOf,
  WRITE_OPTIONS,
  type Settings,
} from '../../system/settings.js';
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

/** For reading whole numbers. */
export const toParse = conversions.shelf((system: unknown, options: unknown) => {
  const source = resolveSystem(system);
  const fields = { ...argument.options(options, PARSE_OPTIONS), precision: 0 };
  return conversionOf(source, source, settingsFrom(fields, { rounding: 'unnecessary' }));
});

/** For writing whole numbers. */
export const toFormat = conversions.shelf((system: unknown, options: unknown) => {
  const target = resolveSystem(system);
  return conversionOf(target, target, settingsOf(options, WRITE_OPTIONS));
});

/** For a conversion whose source was not given: the one for this text, if it starts with `0x` or the like. */
export function chosenBy(text: string, conversion: Conversion): Conversion {
  const base = conversion.settings.strict ? undefined : baseOfLiteral(text);
  return base
    ? conversionOf(resolveSystem(base), conversion.target, conversion.settings)
    : conversion;
}
