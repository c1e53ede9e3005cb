// Finds the conversion for a call's arguments in a shared cache. So arguments are checked, and
// tables compiled, only the first time.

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

/** The cached conversion for a route. All look-ups end here, so equivalent arguments share it. */
export function conversionOf(source: Notation, target: Notation, settings: Settings): Conversion {
  return byRoute.get(source, target, settings);
}

export function conversionBetween(from: unknown, to: unknown, settings: Settings): Conversion {
  return conversionOf(resolveSystem(from), resolveSystem(to), settings);
}

/** The cached conversions for the arguments of `convert`. */
export const toConvert = conversions.shelf((from: unknown, to: unknown, options: unknown) =>
  conversionBetween(from, to, settingsOf(options)),
);

/** The cached conversions that read whole numbers, by system and options. */
export const toParse = conversions.shelf((system: unknown, options: unknown) => {
  const source = resolveSystem(system);
  const fields = { ...argument.options(options, PARSE_OPTIONS), precision: 0 };
  return conversionOf(source, source, settingsFrom(fields, { rounding: 'unnecessary' }));
});

/** The cached conversions that write whole numbers, by system and options. */
export const toFormat = conversions.shelf((system: unknown, options: unknown) => {
  const target = resolveSystem(system);
  return conversionOf(target, target, settingsOf(options, WRITE_OPTIONS));
});

/** For when no source was given: switches to the base that the text's `0x`, `0o` or `0b` names. */
export function chosenBy(text: string, conversion: Conversion): Conversion {
  const base = conversion.settings.strict ? undefined : baseOfLiteral(text);
  return base
    ? conversionOf(resolveSystem(base), conversion.target, conversion.settings)
    : conversion;
}
