import type { System } from '../numeral-system.js';
import type { Convertible } from '../text/read.js';
import { convertAll, listOf } from './batch.js';
import { conversionFor } from './conversion.js';
import type { ConvertOptions } from './options.js';
import { settingsOf } from './settings.js';

/** A conversion that is checked and compiled once. Its functions need no `this`. */
export interface Converter {
  /** Converts one value. */
  readonly convert: (value: Convertible) => string;
  /** Converts each value, in order. */
  readonly convertMany: (values: Iterable<Convertible>) => string[];
}

/**
 * Converts a number from one system to another.
 *
 * @example
 * convert('ff', 16, 2); // '11111111'
 * convert('0.1', 10, 2, { precision: 'exact' }); // '0.0(0011)'
 */
export function convert(
  value: Convertible,
  from: System,
  to: System,
  options?: ConvertOptions,
): string {
  return conversionFor(from, to, settingsOf(options)).convert(value);
}

/**
 * Prepares a conversion for many values.
 *
 * @example
 * const toBase58 = createConverter(10, systems.base58);
 * toBase58.convertMany(['255', '58']); // ['5Q', '21']
 */
export function createConverter(from: System, to: System, options?: ConvertOptions): Converter {
  const conversion = conversionFor(from, to, settingsOf(options));
  return {
    convert: (value) => conversion.convert(value),
    convertMany: (values) => convertAll(conversion, listOf(values)),
  };
}
