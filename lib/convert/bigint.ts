// Between text and BigInt.

import { argument } from '../foundation/errors/arguments.js';
import type { RoundingMode, ValueReadOptions, WriteOptions } from '../system/options.js';
import type { System } from './numeral-system.js';
import { toFormat, toParse } from './prepared/prepare.js';

/** The options of {@link parseBigInt}. */
export interface ParseOptions extends ValueReadOptions {
  /** How a fraction is rounded. By default a value with a fraction is refused as `INEXACT`. */
  readonly rounding?: RoundingMode | undefined;
}

/**
 * Reads a whole number.
 *
 * @example
 * parseBigInt('5Q', systems.base58); // 255n
 */
export function parseBigInt(text: string, system: System, options?: ParseOptions): bigint {
  argument.text('The text', text);
  return toParse.get(system, options).parse(text);
}

/**
 * Writes a whole number.
 *
 * @example
 * formatBigInt(255n, 16, { prefix: true }); // '0xFF'
 */
export function formatBigInt(value: bigint, system: System, options?: WriteOptions): string {
  argument.bigint('The value', value);
  return toFormat.get(system, options).format(value);
}
