// Columns as callers give them: their types, and their checks.

import type { IntegerArray } from '../../engine/short-calls.js';
import { argument } from '../../errors/arguments.js';
import { count } from '../../errors/describe.js';
import { admitToHeap } from '../../errors/heap.js';
import { RadixError } from '../../errors/radix-error.js';
import { isBytes, isError, viewName } from '../../errors/realms.js';

/** Many strings in two arrays, as in Apache Arrow's `Utf8`. */
export interface TextColumn {
  /** The values in UTF-8, one after another. */
  data: Uint8Array;
  /** One more than there are values. Value i is `data` from `offsets[i]` up to `offsets[i + 1]`. */
  offsets: Int32Array;
  /** Bit i, counted from the lowest of the first byte, is 0 if value i is null. */
  validity?: Uint8Array | undefined;
}

export const INTEGER_ARRAYS = ['Int32Array', 'Uint32Array', 'BigInt64Array', 'BigUint64Array'];

const isOffsets = (array: unknown): array is Int32Array => viewName(array) === 'Int32Array';

export function isIntegerArray(array: unknown): array is IntegerArray {
  return INTEGER_ARRAYS.includes(viewName(array));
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
    `validity must have a bit for each of ${count(items)} values, but has ${count(8 * validity.length)}`,
  );
}

function checkOffsets(offsets: Int32Array, bytes: number): void {
  for (let index = 0, least = 0; index < offsets.length; index++) {
    const offset = offsets[index] ?? 0;
    if (offset < least || offset > bytes) {
      const range = `from ${count(least)} to ${count(bytes)}, in order and within the data`;
      throw argument.mismatch(`offsets[${index}]`, range, offset);
    }
    least = offset;
  }
}

export function checkedColumn(column: unknown): TextColumn {
  if (typeof column !== 'object' || column === null || Symbol.iterator in column)
    throw argument.mismatch('The column', 'an object with data and offsets', column);
  const { data, offsets, validity } = column as Partial<Record<keyof TextColumn, unknown>>;
  if (!isBytes(data)) throw argument.mismatch("The column's data", 'a Uint8Array', data);
  if (!isOffsets(offsets))
    throw argument.mismatch("The column's offsets", 'an Int32Array', offsets);
  // Arrow allows a column of no values to have no offsets.
  if (offsets.length === 0) return { data, offsets: new Int32Array(1) };
  checkOffsets(offsets, data.length);
  return { data, offsets, validity: checkedValidity(validity, offsets.length - 1) };
}

/** The bytes that the values take. */
export function bytesIn({ offsets }: TextColumn): number {
  return (offsets.at(-1) ?? 0) - (offsets[0] ?? 0);
}

/** A copy of what is in use, so that the caller may change its own. */
export function copyOfColumn({ data, offsets, validity }: TextColumn): TextColumn {
  const first = offsets[0] ?? 0;
  return {
    data: new Uint8Array(data.subarray(first, offsets.at(-1))),
    offsets: first === 0 ? offsets.slice() : offsets.map((offset) => offset - first),
    validity: validity && new Uint8Array(validity),
  };
}

let decoder: InstanceType<typeof TextDecoder> | undefined;

export function textAt({ data, offsets }: TextColumn, item: number): string {
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const bytes = data.subarray(offsets[item], offsets[item + 1]);
  admitToHeap(bytes.length);
  try {
    return decoder.decode(bytes);
  } catch (cause) {
    if (isError(cause) && cause.name === 'TypeError')
      throw new RadixError('INVALID_DIGIT', 'The value is not UTF-8', { cause });
    throw new RadixError('LIMIT_EXCEEDED', 'The value is too long for a string', { cause });
  }
}
