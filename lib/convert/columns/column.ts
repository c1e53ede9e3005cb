// Columns as callers give them: their types, and their checks.

import type { NewBytes } from '../../engine/digits.js';
import type { OffsetArray } from '../../engine/short-calls.js';
import { argument } from '../../foundation/errors/arguments.js';
import { count, counted } from '../../foundation/errors/describe.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import { isBytes, isError } from '../../foundation/errors/realms.js';
import { admitToHeap } from '../../foundation/memory/heap.js';
import { isOffsetArray, Offsets } from './offsets.js';

/** Many strings in two arrays, as in Apache Arrow's `Utf8`, or with 64-bit offsets `LargeUtf8`. */
export interface TextColumn<Of extends OffsetArray = Int32Array> {
  /** The values in UTF-8, one after another. */
  data: Uint8Array;
  /**
   * Has one more entry than there are values. Value i is `data` from `offsets[i]` up to `offsets[i
   * + 1]`. Offsets that are out of order or out of range are `INVALID_ARGUMENT`.
   */
  offsets: Of;
  /** Bit i, counted from the lowest of the first byte, is 0 if value i is null. */
  validity?: Uint8Array | undefined;
}

/** A column that a call has made. */
export type NewColumn<Of extends OffsetArray = Int32Array> = TextColumn<Of> & { data: NewBytes };

/** A column of text that has been checked. */
export interface Texts {
  readonly data: Uint8Array;
  readonly offsets: Offsets;
  readonly validity: Uint8Array | undefined;
}

/**
 * Checks a validity bitmap. Returns `undefined` if no item is null, which Arrow says with an empty
 * bitmap.
 */
export function checkedValidity(validity: unknown, items: number): Uint8Array | undefined {
  if (validity === undefined || validity === null) return undefined;
  if (!isBytes(validity)) throw argument.mismatch('validity', 'a Uint8Array', validity);
  if (validity.length === 0) return undefined;
  if (8 * validity.length >= items) return validity.subarray(0, Math.ceil(items / 8));
  throw argument.error(
    `validity must have a bit for each of ${counted(items, 'value')}, but has ${count(8 * validity.length)}`,
  );
}

function checkOffsets(offsets: Offsets, bytes: number): void {
  for (let index = 0, least = 0, { length } = offsets.array; index < length; index++) {
    const offset = offsets.get(index);
    if (offset < least || offset > bytes) {
      const range = `from ${count(least)} to ${count(bytes)}, in order and within the data`;
      throw argument.mismatch(`offsets[${index}]`, range, offsets.array[index]);
    }
    least = offset;
  }
}

/** With `onlyEnds`, the offsets between the first and the last are left unchecked. */
export function checkedColumn(column: unknown, onlyEnds = false): Texts {
  if (typeof column !== 'object' || column === null || Symbol.iterator in column)
    throw argument.mismatch('The column', 'an object with data and offsets', column);
  const { data, offsets: given, validity } = column as Partial<Record<keyof TextColumn, unknown>>;
  if (!isBytes(data)) throw argument.mismatch("The column's data", 'a Uint8Array', data);
  if (!isOffsetArray(given))
    throw argument.mismatch("The column's offsets", 'an Int32Array or a BigInt64Array', given);
  // Arrow allows a column of no values to have no offsets.
  if (given.length === 0) {
    const size = given.BYTES_PER_ELEMENT;
    return { data, offsets: Offsets.on(new ArrayBuffer(size), size === 8), validity: undefined };
  }
  const offsets = new Offsets(given);
  const [first, last] = [offsets.get(0), offsets.get(given.length - 1)];
  if (!onlyEnds || first < 0 || first > last || last > data.length)
    checkOffsets(offsets, data.length);
  return { data, offsets, validity: checkedValidity(validity, given.length - 1) };
}

/**
 * Runs a blocking call on a column. The addon refuses a bad offset when it gets there, so with it
 * the offsets are only searched after a failure. That saves a tenth of the time.
 */
export function withColumn<T>(column: unknown, isNative: boolean, use: (texts: Texts) => T): T {
  const texts = checkedColumn(column, isNative);
  try {
    return use(texts);
  } catch (error) {
    checkOffsets(texts.offsets, texts.data.length);
    throw error;
  }
}

/** Copies the part of a column that its offsets cover, so the caller may change the original. */
export function copyOfColumn({ data, offsets, validity }: Texts): Texts {
  const first = offsets.get(0);
  const copy = new Offsets(offsets.array.slice());
  if (first > 0)
    for (let index = 0; index < copy.array.length; index++)
      copy.set(index, copy.get(index) - first);
  return {
    data: new Uint8Array(data.subarray(first, first + offsets.bytes())),
    offsets: copy,
    validity: validity && new Uint8Array(validity),
  };
}

let decoder: InstanceType<typeof TextDecoder> | undefined;

export function textAt({ data, offsets }: Texts, item: number): string {
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const bytes = data.subarray(offsets.get(item), offsets.get(item + 1));
  admitToHeap(bytes.length);
  try {
    return decoder.decode(bytes);
  } catch (cause) {
    if (isError(cause) && cause.name === 'TypeError')
      throw new RadixError('INVALID_DIGIT', 'The value is not UTF-8', { cause });
    throw new RadixError('LIMIT_EXCEEDED', 'The value is too long for a string', { cause });
  }
}
