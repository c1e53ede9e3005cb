// Columns of values, with no string or bigint for each: text to text, and text to and from integers.

import { ColumnRun, nullsErrors } from '../bulk/columns/column-run.js';
import { ColumnWriter } from '../bulk/columns/column-writer.js';
import {
  bytesIn,
  checkedColumn,
  checkedValidity,
  INTEGER_ARRAYS,
  isIntegerArray,
  textAt,
  type TextColumn,
} from '../bulk/columns/column.js';
import type { Conversion } from '../conversion/conversion.js';
import type { IntegerArray } from '../engine/native/short-calls.js';
import { argument } from '../errors/arguments.js';
import { RadixError } from '../errors/radix-error.js';
import type { Job } from '../jobs/job.js';
import { runJob } from '../jobs/run.js';
import type { System } from '../numeral-system/numeral-system.js';
import type { WriteOptions } from '../options/options.js';
import { CONVERT_OPTIONS } from '../options/settings.js';
import { awaited, immediately, type Steps } from '../runtime/steps.js';
import { isInstant } from '../short/bounds.js';
import type { Formatter } from '../write/format.js';
import { formatters, parsers, type ParseOptions } from './bigint.js';

/** What a call on a column does about a value that fails. */
export interface ColumnOptions {
  /** By default it throws an error whose `item` is the value's index. `'null'` makes it a null. */
  readonly onError?: 'stop' | 'null' | undefined;
}

/** A typed array of integers. It has a `validity`, as a {@link TextColumn} does, if any is null. */
export type IntegerColumn<T extends IntegerArray = IntegerArray> = T & {
  validity?: Uint8Array | undefined;
};

/** A guess at the size of the results, for values of so many bits in all. */
function expectedBytes({ notation, settings }: Formatter, items: number, bits: number): number {
  const digits = Math.max(
    items + bits / Math.log2(notation.base),
    items * (settings.width ?? notation.width),
  );
  return digits * notation.shortestDigit + (settings.prefix ? 2 * items : 0) + items / 2;
}

export function* convertColumn(
  conversion: Conversion,
  column: TextColumn,
  nulls: boolean,
  job: Job,
): Steps<TextColumn> {
  const { source, target, short } = conversion;
  const { batches } = short;
  const run = new ColumnRun(column.offsets.length - 1, column.validity, nulls, job);
  const writer = new ColumnWriter(run, function* (item) {
    const text = textAt(column, item);
    if (!job.control) return conversion.convert(text);
    const control = { ...job.control, onProgress: undefined };
    return (
      (isInstant(text) ? short.convert(text) : undefined) ??
      (yield* awaited(conversion.convertAsync(text, control)))
    );
  });
  const bits = (bytesIn(column) / source.shortestText) * Math.log2(source.base);
  yield* writer.open(expectedBytes(target, run.items, bits));
  for (const batch of run.batches(batches, column.offsets))
    yield* writer.write(batch, (room) => batches?.convertColumn(run.partOf(column, batch), room));
  return writer.close();
}

/**
 * Writes each integer of a typed array.
 *
 * @example
 * formatColumn(Uint32Array.of(255, 16), 16); // data: the bytes of 'FF10', offsets: [0, 2, 4]
 */
export function formatColumn(
  integers: IntegerColumn,
  system: System,
  options?: WriteOptions &
    ColumnOptions & {
      /** Which integers are null. By default the array's own `validity`, if it has one. */
      readonly validity?: Uint8Array | undefined;
    },
): TextColumn {
  if (!isIntegerArray(integers))
    throw argument.mismatch('The integers', `one of ${INTEGER_ARRAYS.join(', ')}`, integers);
  const known = [...CONVERT_OPTIONS, 'onError', 'validity'];
  const {
    onError,
    validity = integers.validity,
    ...rest
  } = argument.fields('the options', options, known);
  const integerFormatter = formatters.get(system, rest);
  const { formatter, short } = integerFormatter;
  const { batches } = short;
  const items = integers.length;
  return runJob(formatter.settings, function* (job) {
    const run = new ColumnRun(items, checkedValidity(validity, items), nullsErrors(onError), job);
    const writer = new ColumnWriter(
      run,
      immediately((item) => integerFormatter.format(BigInt(integers[item] ?? 0))),
    );
    yield* writer.open(expectedBytes(formatter, items, 8 * integers.byteLength));
    for (const batch of run.batches(batches)) {
      const part = integers.subarray(batch.start, batch.end);
      yield* writer.write(batch, (room) =>
        batches?.formatColumn(part, run.validityOf(batch), room),
      );
    }
    return writer.close();
  });
}

/** Stores a value in an array of the given type, if it fits. */
function storer(integers: IntegerArray, type: string): (item: number, value: bigint) => void {
  const bits = 8 * integers.BYTES_PER_ELEMENT;
  const wrapped = (value: bigint): bigint =>
    /Uint/.test(type) ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
  return (item, value) => {
    if (wrapped(value) !== value)
      throw new RadixError('OVERFLOW', `The value is outside the range of a ${type}`);
    integers[item] = bits === 64 ? value : Number(value);
  };
}

/**
 * Reads each value of a column as a whole number, into a new typed array of the given type. A null
 * is 0 there, and the array then has a `validity`.
 *
 * @example
 * parseColumn(formatColumn(Uint32Array.of(255), 16), 16, BigUint64Array); // BigUint64Array [255n]
 */
export function parseColumn<T extends IntegerArray>(
  column: TextColumn,
  system: System,
  type: { new (length: number): T },
  options?: ParseOptions & ColumnOptions,
): IntegerColumn<T> {
  const checked = checkedColumn(column);
  if (
    typeof type !== 'function' ||
    !INTEGER_ARRAYS.includes(type.name) ||
    !isIntegerArray(new type(0))
  )
    throw argument.mismatch('The type', `one of ${INTEGER_ARRAYS.join(', ')}`, type);
  const { onError, ...rest } = argument.fields('the options', options, [
    ...CONVERT_OPTIONS,
    'onError',
  ]);
  const parser = parsers.get(system, rest);
  const { batches } = parser.short;
  const items = checked.offsets.length - 1;
  return runJob(parser.settings, function* (job) {
    const run = new ColumnRun(items, checked.validity, nullsErrors(onError), job);
    yield* job.reserve(8 * items);
    const integers = new type(items);
    const store = storer(integers, type.name);
    const parse = immediately((item: number) => store(item, parser.parse(textAt(checked, item))));
    for (const batch of run.batches(batches, checked.offsets)) {
      const part = integers.subarray(batch.start, batch.end);
      const outcome = batches?.parseColumn(run.partOf(checked, batch), part);
      for (const [item] of run.remaining(batch, outcome)) yield* run.attempt(item, parse);
    }
    return Object.assign(integers, run.validity && { validity: run.validity });
  });
}
