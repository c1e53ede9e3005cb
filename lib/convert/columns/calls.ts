// Columns of values, with no string or bigint for each: text to and from integers.

import type { NewBytes } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { runJob } from '../../engine/jobs/run.js';
import type { IntegerArray, OffsetArray } from '../../engine/short-calls.js';
import { argument } from '../../foundation/errors/arguments.js';
import { checkCeiling, MAX_ARRAY_BYTES } from '../../foundation/errors/limits.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { WriteOptions } from '../../system/options.js';
import { PARSE_OPTIONS, WRITE_OPTIONS } from '../../system/settings.js';
import type { ParseOptions } from '../bigint.js';
import type { System } from '../numeral-system.js';
import { toFormat, toParse } from '../prepared/prepare.js';
import { ColumnParser } from './column-parser.js';
import { callOnText, nullsErrors } from './column-run.js';
import { ColumnWriter } from './column-writer.js';
import {
  checkedValidity,
  withColumn,
  type NewColumn,
  type TextColumn,
  type Texts,
} from './column.js';
import {
  checkedLayout,
  INTEGER_ARRAYS,
  Integers,
  isIntegerArray,
  type IntegerLayout,
  type WideColumn,
} from './integers.js';

/** What a call on a column does about a value that fails. */
export interface ColumnOptions {
  /** By default it throws an error whose `item` is the value's index. `'null'` makes it a null. */
  readonly onError?: 'stop' | 'null' | undefined;
}

/** A typed array of integers. If any is null, it has a `validity` like a {@link TextColumn}'s. */
export type IntegerColumn<T extends IntegerArray = IntegerArray> = T & {
  validity?: Uint8Array | undefined;
};

/**
 * Writes each integer of a typed array, or of a column of any width. The native engine makes no
 * `bigint` for an integer of up to 4,096 bytes.
 *
 * @example
 * formatColumn(Uint32Array.of(255, 16), 16); // data: the bytes of 'FF10', offsets: [0, 2, 4]
 * formatColumn({ data: uuids, byteWidth: 16 }, 62);
 */
export function formatColumn(
  integers: IntegerColumn | WideColumn,
  system: System,
  options?: WriteOptions &
    ColumnOptions & {
      /** Which integers are null. By default the column's own `validity`, if it has one. */
      readonly validity?: Uint8Array | undefined;
    },
): NewColumn {
  const input = Integers.from(integers);
  const known = [...WRITE_OPTIONS, 'onError', 'validity'];
  const { onError, validity = integers.validity, ...rest } = argument.options(options, known);
  const conversion = toFormat.get(system, rest);
  const items = input.length;
  return runJob(conversion.settings, (job) => {
    const call = {
      conversion,
      items,
      validity: checkedValidity(validity, items),
      bytesOf: (start: number, end: number) => 2 * input.layout.byteWidth * (end - start),
      nullsErrors: nullsErrors(onError),
      job,
    };
    return new ColumnWriter(call, input).write<Int32Array>();
  });
}

type ArrayType = new (source: number | ArrayBuffer) => IntegerArray;

function checkedType(type: unknown): ArrayType {
  const isNamed = typeof type === 'function' && INTEGER_ARRAYS.includes(type.name);
  if (isNamed && isIntegerArray(new (type as ArrayType)(0))) return type as ArrayType;
  const choices = `one of ${INTEGER_ARRAYS.join(', ')}, or an object with byteWidth`;
  throw argument.mismatch('The type', choices, type);
}

/**
 * Reads each value of a column as a whole number, into a new typed array of the given type. A null
 * is stored as 0, and the array then has a `validity` bitmap.
 *
 * @example
 * parseColumn(formatColumn(Uint32Array.of(255), 16), 16, BigUint64Array); // BigUint64Array [255n]
 */
export function parseColumn<T extends IntegerArray>(
  column: TextColumn<OffsetArray>,
  system: System,
  type: { new (length: number): T },
  options?: ParseOptions & ColumnOptions,
): IntegerColumn<T>;
/**
 * Reads each value of a column as a whole number, into `layout.byteWidth` bytes.
 *
 * @example
 * parseColumn(column, 10, { byteWidth: 16, endian: 'little', signed: true }); // as Decimal128
 */
export function parseColumn(
  column: TextColumn<OffsetArray>,
  system: System,
  layout: IntegerLayout,
  options?: ParseOptions & ColumnOptions,
): WideColumn & { data: NewBytes };
export function parseColumn(
  column: unknown,
  system: System,
  type: unknown,
  options?: unknown,
): IntegerColumn | WideColumn {
  const kind = typeof type === 'object' ? checkedLayout('the type', type) : checkedType(type);
  const { onError, ...rest } = argument.options(options, [...PARSE_OPTIONS, 'onError']);
  const conversion = toParse.get(system, rest);
  function* parse(texts: Texts, job: Job): Steps<IntegerColumn | WideColumn> {
    const call = callOnText(conversion, texts, nullsErrors(onError), job);
    const isArray = typeof kind === 'function';
    const bytes = (isArray ? new kind(0).BYTES_PER_ELEMENT : kind.byteWidth) * call.items;
    if (!isArray) checkCeiling(bytes, MAX_ARRAY_BYTES, 'bytes', 'a column');
    const buffer = yield* job.allocateResult(bytes);
    const result = isArray ? new kind(buffer) : { data: new Uint8Array(buffer), ...kind };
    const parser = new ColumnParser(call, texts, Integers.from(result));
    yield* parser.parse();
    return Object.assign(result, parser.validity && { validity: parser.validity });
  }
  return withColumn(column, !!conversion.native, (texts) =>
    runJob(conversion.settings, (job) => parse(texts, job)),
  );
}
