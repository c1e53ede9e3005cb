import { convertOnce } from '#single-call';
import type { NewBytes } from '../engine/digits.js';
import type { Job } from '../engine/jobs/job.js';
import { runJob, runJobAsync } from '../engine/jobs/run.js';
import type { OffsetArray } from '../engine/short-calls.js';
import { argument } from '../foundation/errors/arguments.js';
import type { RadixError } from '../foundation/errors/radix-error.js';
import {
  ASYNC_OPTIONS,
  controlFrom,
  promised,
  type AsyncControl,
  type AsyncOptions,
} from '../foundation/runtime/async-control.js';
import type { WebStream } from '../foundation/runtime/global-types.js';
import type { Steps } from '../foundation/runtime/steps.js';
import type { Convertible } from '../general/read/read.js';
import type { ConvertOptions } from '../system/options.js';
import { CONVERT_OPTIONS, settingsFrom } from '../system/settings.js';
import { collectsErrors, convertMany, convertManyAsync } from './batches/list.js';
import type { ColumnOptions } from './columns/calls.js';
import { callOnText, nullsErrors } from './columns/column-run.js';
import { ColumnWriter } from './columns/column-writer.js';
import {
  checkedColumn,
  copyOfColumn,
  withColumn,
  type NewColumn,
  type TextColumn,
  type Texts,
} from './columns/column.js';
import type { System } from './numeral-system.js';
import { conversionBetween, toConvert } from './prepared/prepare.js';
import { convertUtf8, convertUtf8Async } from './utf8/convert.js';

/** What a batch does about a value that fails. */
export interface BatchOptions<OnError extends 'stop' | 'collect' = 'stop' | 'collect'> {
  /**
   * By default the batch stops, and throws an error whose `item` is the value's index. With
   * `'collect'` that error takes the result's place, and the batch goes on.
   */
  readonly onError?: OnError | undefined;
}

/** An element of a batch. */
export type BatchValue = Convertible | null | undefined;

/** One result of a batch. It may be `null` or `undefined` only if the elements' type names that. */
export type BatchItem<OnError, Value> =
  | (OnError extends 'collect' ? string | RadixError : string)
  | (unknown extends Value ? never : Extract<Value, null | undefined>);

/** A conversion that is checked and compiled once. Its functions need no `this`. */
export interface Converter {
  /** Converts one value. */
  readonly convert: (value: Convertible) => string;
  /** Converts one value without blocking the event loop. */
  readonly convertAsync: (value: Convertible, options?: AsyncOptions) => Promise<string>;
  /**
   * Converts one number from UTF-8 to UTF-8, with no string. An error's `index` counts bytes, and
   * bytes that are not UTF-8 are `INVALID_DIGIT`.
   */
  readonly convertUtf8: (text: Uint8Array) => NewBytes;
  /**
   * Converts one number from UTF-8 to UTF-8 without blocking the event loop. The text may be bytes,
   * a Node stream (which a failure leaves open), a web `ReadableStream` or an async iterable. An
   * iterable may reuse a chunk's memory for the next chunk, and a stream must not.
   *
   * Digits are counted once there are more bytes than `maxDigits`, and then each time the bytes
   * have grown by half. A source of over 4 × `maxDigits` bytes + 1 MiB is always `LIMIT_EXCEEDED`
   * (the bound is higher for longer symbols). If the source fails, the call rejects with its error.
   * A source that is closed before its end is `INVALID_NUMBER`.
   *
   * A result of 32 KiB or more lies in the addon's memory, so `postMessage` can copy it but not
   * transfer it.
   *
   * @example
   * response.end(await converter.convertUtf8Async(request, { signal }));
   */
  readonly convertUtf8Async: (
    text: Uint8Array | AsyncIterable<Uint8Array> | WebStream,
    options?: AsyncOptions,
  ) => Promise<NewBytes>;
  /**
   * Converts each value, in order. `null` and `undefined` stay as they are. Keeping one result
   * keeps no other alive.
   */
  readonly convertMany: <
    OnError extends 'stop' | 'collect' = 'stop',
    Value extends BatchValue = Convertible,
  >(
    values: Iterable<Value>,
    options?: BatchOptions<OnError>,
  ) => BatchItem<OnError, Value>[];
  /** Converts each value, in order, without blocking the event loop. */
  readonly convertManyAsync: <
    OnError extends 'stop' | 'collect' = 'stop',
    Value extends BatchValue = Convertible,
  >(
    values: Iterable<Value>,
    options?: BatchOptions<OnError> & AsyncOptions,
  ) => Promise<BatchItem<OnError, Value>[]>;
  /**
   * Converts each value of a column, from bytes to bytes. A null stays null. The result has the
   * same kind of offsets, and at most 2^31 − 1 bytes, or 2^32 − 1 with 64-bit offsets. The JS
   * engine gives the same results, but makes a string for each value.
   */
  readonly convertColumn: <Of extends OffsetArray = Int32Array>(
    column: TextColumn<Of>,
    options?: ColumnOptions,
  ) => NewColumn<Of>;
  /** Converts a copy of a column, without blocking the event loop. */
  readonly convertColumnAsync: <Of extends OffsetArray = Int32Array>(
    column: TextColumn<Of>,
    options?: ColumnOptions & AsyncOptions,
  ) => Promise<NewColumn<Of>>;
}

/** Refuses a second argument, unless it is a number: `values.map(convert)` passes an index. */
function checkNoOptions(name: string, extra: unknown): void {
  if (extra !== undefined && typeof extra !== 'number')
    throw argument.error(`A converter's ${name} takes one value; give options to createConverter`);
}

function controlOf(options: unknown): AsyncControl {
  return controlFrom(argument.options(options, ASYNC_OPTIONS));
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
  return convertOnce(value, from, to, options);
}

/**
 * Converts a number without blocking the event loop. Every failure is a rejection. If the operating
 * system does not let the addon start even one thread, the error is `OUT_OF_MEMORY`.
 *
 * The arithmetic of a long number runs on the addon's threads. So do reading and writing, except in
 * these cases, where the calling thread does them in short slices:
 * - a text of over 2^24 units, or with an exponent, repeating digits or a syntax error;
 * - `significantDigits`, `precision: 'exact'`, or a `precision` or `width` over 1,024;
 * - any job once half of the free memory is reserved.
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
  const fields = argument.options(options, [...CONVERT_OPTIONS, ...ASYNC_OPTIONS]);
  return conversionBetween(from, to, settingsFrom(fields)).convertAsync(value, controlFrom(fields));
}

/**
 * Prepares a conversion for many values.
 *
 * @example
 * const toBase58 = createConverter(10, systems.base58);
 * toBase58.convertMany(['255', '58']); // ['5Q', '21']
 */
export function createConverter(from: System, to: System, options?: ConvertOptions): Converter {
  const conversion = toConvert.get(from, to, options);
  const convertTexts = <Of extends OffsetArray>(
    column: Texts,
    nulls: boolean,
    job: Job,
  ): Steps<NewColumn<Of>> =>
    new ColumnWriter(callOnText(conversion, column, nulls, job), column).write();
  return {
    convert(value, extra?: unknown) {
      checkNoOptions('convert', extra);
      return conversion.convert(value);
    },
    convertAsync: (value, given) =>
      promised(() => conversion.convertAsync(value, controlOf(given))),
    convertUtf8(text, extra?: unknown) {
      checkNoOptions('convertUtf8', extra);
      return convertUtf8(conversion, text);
    },
    convertUtf8Async: (text, given) =>
      promised(() => convertUtf8Async(conversion, text, controlOf(given))),
    convertMany<OnError, Value>(values: unknown, given: unknown) {
      const collects =
        given !== undefined && collectsErrors(argument.options(given, ['onError']).onError);
      return convertMany(conversion, values, collects) as BatchItem<OnError, Value>[];
    },
    async convertManyAsync<OnError, Value>(values: unknown, given: unknown) {
      const fields = argument.options(given, ['onError', ...ASYNC_OPTIONS]);
      const collects = collectsErrors(fields.onError);
      return (await convertManyAsync(
        conversion,
        values,
        collects,
        controlFrom(fields),
      )) as BatchItem<OnError, Value>[];
    },
    convertColumn<Of extends OffsetArray>(column: unknown, given: unknown) {
      const nulls = nullsErrors(argument.options(given, ['onError']).onError);
      return withColumn(column, !!conversion.native, (texts) =>
        runJob(conversion.settings, (job) => convertTexts<Of>(texts, nulls, job)),
      );
    },
    async convertColumnAsync<Of extends OffsetArray>(column: unknown, given: unknown) {
      const checked = checkedColumn(column);
      const fields = argument.options(given, ['onError', ...ASYNC_OPTIONS]);
      const nulls = nullsErrors(fields.onError);
      return runJobAsync(conversion.settings, controlFrom(fields), (job) => {
        // Memory for the copy is checked in a blocking job. An async job could wait for memory, and
        // the column must be copied before the caller can change it.
        runJob(conversion.settings, (check) =>
          check.reserve(checked.offsets.bytes() + checked.offsets.array.byteLength),
        );
        return convertTexts<Of>(copyOfColumn(checked), nulls, job);
      });
    },
  };
}
