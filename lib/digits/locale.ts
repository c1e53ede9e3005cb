// What `toLocaleString` needs, for a DigitString and for a RadixNumber.

import { argument } from '../errors/arguments.js';
import { quote } from '../errors/describe.js';
import { CONVERT_OPTIONS } from '../options/settings.js';
import type { Notation } from '../system/notation.js';

export type Locales = string | readonly string[] | Intl.Locale | undefined;

/** Whether the caller named no locale and no options. A number is the index from `map`. */
export const namesNoLocale = (locales: unknown, options: unknown): boolean =>
  typeof locales === 'number' || (locales === undefined && options === undefined);

export const isDecimal = ({ base, isConventional }: Notation): boolean =>
  base === 10 && isConventional;

export function numberFormat(
  locales: Locales,
  options: Intl.NumberFormatOptions | undefined,
): Intl.NumberFormat {
  // Intl would skip these in silence.
  const foreign = Object.keys(options ?? {}).find((key) => CONVERT_OPTIONS.includes(key));
  if (foreign !== undefined)
    throw argument.error(
      `${quote(foreign)} is unknown to toLocaleString, which has the options of Intl.NumberFormat`,
    );
  try {
    return new Intl.NumberFormat(locales, options);
  } catch (error) {
    throw argument.error(`Intl.NumberFormat refuses the locale or an option: ${String(error)}`);
  }
}
