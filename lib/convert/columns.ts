// Columns of values, with no string or bigint for each: text to and from integers.

import { ColumnParser } from '../bulk/columns/column-parser.js';
import { callOnText, nullsErrors } from '../bulk/columns/column-run.js';
import { ColumnWriter } from '../bulk/columns/column-writer.js';
import {
  checkedColumn,
  checkedValidity,
  INTEGER_ARRAYS,
  isIntegerArray,
  type TextColumn,
} from '../bulk/columns/column.js';
import { toFormat, toParse } from '../conversion/prepare.js';
import type { IntegerArray } from '../engine/short-calls.js';
import { argument } from '../errors/arguments.js';
import { runJob } from '../jobs/run.js';
import type { System } from '../numeral-system/numeral-system.js';
import type { WriteOptions } from '../options/options.js';
import { CONVERT_OPTIONS } from '../options/settings.js';
import type { ParseOptions } from './bigint.js';

/** What a call on a column does about a value that fails. */
export interface ColumnOptions {
  /** By default it throws an error whose `item` is the value's index. `'null'` makes it a null. */
  readonly onError?: 'stop' | 'null' | undefined;
}

/** A typed array of integers. It has a `validity`, as a {@link TextColumn} does, if any is null. */
export type IntegerColumn<T extends IntegerArray = IntegerArray> = T & {
  validity?: Uint8Array | undefined;
};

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
  const conversion = toFormat.get(system, rest);
  const items = integers.length;
  return runJob(conversion.settings, (job) => {
    const call = {
      conversion,
      items,
      validity: checkedValidity(validity, items),
      offsets: undefined,
      nullsErrors: nullsErrors(onError),
      job,
    };
    return new ColumnWriter(call, integers).write();
  });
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
  const conversion = toParse.get(system, rest);
  return runJob(conversion.settings, function* (job) {
    const call = callOnText(conversion, checked, nullsErrors(onError), job);
    yield* job.reserve(8 * call.items);
    const integers = new type(call.items);
    const parser = new ColumnParser(call, checked, integers, type.name);
    yield* parser.parse();
    return Object.assign(integers, parser.validity && { validity: parser.validity });
  });
}
