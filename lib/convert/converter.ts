import { ASYNC_OPTIONS, controlFrom, type AsyncOptions } from '../engine/async-control.js';
import { argument } from '../errors/arguments.js';
import type { RadixError } from '../errors/radix-error.js';
import type { System } from '../numeral-system.js';
import type { Convertible } from '../text/read.js';
import { Batch } from './batch.js';
import { conversionFor } from './conversion.js';
import type { ConvertOptions } from '../settings/options.js';
import { CONVERT_OPTIONS, settingsFrom, settingsOf } from '../settings/settings.js';

/** What a batch does about a value that fails. */
export interface BatchOptions<OnError extends 'stop' | 'collect' = 'stop' | 'collect'> {
  /**
   * By default the batch stops, and throws an error whose `item` is the value's index. With
   * `'collect'` that error takes the result's place, and the batch goes on.
   */
  readonly onError?: OnError | undefined;
}

/** One result of a batch. */
export type BatchItem<OnError> = OnError extends 'collect' ? string | RadixError : string;

/** A conversion that is checked and compiled once. Its functions need no `this`. */
export interface Converter {
  /** Converts one value. */
  readonly convert: (value: Convertible) => string;
  /** Converts one value without blocking the event loop. */
  readonly convertAsync: (value: Convertible, options?: AsyncOptions) => Promise<string>;
  /** Converts each value, in order. */
  readonly convertMany: <OnError extends 'stop' | 'collect' = 'stop'>(
    values: Iterable<Convertible>,
    options?: BatchOptions<OnError>,
  ) => BatchItem<OnError>[];
  /** Converts each value, in order, without blocking the event loop. */
  readonly convertManyAsync: <OnError extends 'stop' | 'collect' = 'stop'>(
    values: Iterable<Convertible>,
    options?: BatchOptions<OnError> & AsyncOptions,
  ) => Promise<BatchItem<OnError>[]>;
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
 * Converts a number without blocking the event loop. Every failure is a rejection.
 *
 * @example
 * await convertAsync(digits, 10, 36, { signal: AbortSignal.timeout(5000) });
 */
export async function convertAsync(
  value: Convertible,
  from: System,
  to: System,
  options?: ConvertOptions & AsyncOptions,
): Promise<string> {
  const fields = argument.fields('the options', options, [...CONVERT_OPTIONS, ...ASYNC_OPTIONS]);
  return conversionFor(from, to, settingsFrom(fields)).convertAsync(value, controlFrom(fields));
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
    async convertAsync(value, given) {
      return conversion.convertAsync(
        value,
        controlFrom(argument.fields('the options', given, ASYNC_OPTIONS)),
      );
    },
    convertMany<OnError>(values: unknown, given: unknown) {
      const fields = argument.fields('the options', given, ['onError']);
      return new Batch(conversion, values, fields).convert() as BatchItem<OnError>[];
    },
    async convertManyAsync<OnError>(values: unknown, given: unknown) {
      const fields = argument.fields('the options', given, ['onError', ...ASYNC_OPTIONS]);
      return (await new Batch(conversion, values, fields).convertAsync(
        controlFrom(fields),
      )) as BatchItem<OnError>[];
    },
  };
}
