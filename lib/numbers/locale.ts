// What `toLocaleString` needs, for a DigitString and for a RadixNumber.

import { argument } from '../foundation/errors/arguments.js';

export type Locales = string | readonly string[] | Intl.Locale | undefined;

/** Makes a formatter. Throws for a numeric locale or an unknown option, which Intl would ignore. */
export function numberFormat(
  locales: Locales,
  options: Intl.NumberFormatOptions = {},
): Intl.NumberFormat {
  if (!['string', 'object', 'undefined'].includes(typeof locales))
    throw argument.mismatch('The locale', 'a string, an array or an Intl.Locale', locales);
  const given = argument.record('the options', options);
  const known: string[] = [];
  const watched = new Proxy({}, { get: (_, key: string) => (known.push(key), given[key]) });
  let format;
  try {
    format = new Intl.NumberFormat(locales, watched);
  } catch (error) {
    throw argument.error(`Intl.NumberFormat refuses the locale or an option: ${String(error)}`);
  }
  argument.fields('the options of Intl.NumberFormat', options, known);
  return format;
}
