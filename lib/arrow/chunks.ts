// Between the chunks of a vector and columns.

import { Data, DataType, util } from 'apache-arrow';
import type { TextColumn } from '../convert/columns/column.js';
import type { IntegerLayout, WideColumn } from '../convert/columns/integers.js';
import type { OffsetArray } from '../engine/short-calls.js';
import * as core from './core.js';
import { isView, layoutOf, valueTypeOf } from './types.js';

type Take = (bytes: Uint8Array, start: number, end: number) => void;
type Reader = (row: number) => void;

const NO_BYTES = new Uint8Array(0);

function bytesOf({ values }: Data): Uint8Array {
  const { buffer, byteOffset, byteLength } = values as ArrayBufferView;
  return byteLength > 0 ? new Uint8Array(buffer, byteOffset, byteLength) : NO_BYTES;
}

/** Slicing moves the start of a chunk's values, but not that of its bitmap. */
const validityOf = ({ offset, length, nullBitmap, nullCount }: Data): Uint8Array | undefined =>
  nullCount > 0 ? util.truncateBitmap(offset, length, nullBitmap) : undefined;

/** A view has 16 bytes: a size, and then up to 12 bytes of text, or else where the text lies. */
function viewReader(chunk: Data, take: Take): Reader {
  const bytes = bytesOf(chunk);
  const views = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number): number => (at + 4 <= bytes.length ? views.getInt32(at, true) : NaN);
  return (row) => {
    const size = word(16 * row);
    const start = size <= 12 ? 16 * row + 4 : word(16 * row + 12);
    const source = size <= 12 ? bytes : chunk.variadicBuffers[word(16 * row + 8)];
    take(source ?? NO_BYTES, start, start + size);
  };
}

/** Reads the entries of several chunks by one index. */
function entryReader(chunks: readonly Data[], take: Take): Reader {
  const [first] = chunks;
  if (chunks.length < 2) {
    const read = first && readerOf(first, take);
    return (key) => (read && key >= 0 && key < first.length ? read(key) : take(NO_BYTES, 0, NaN));
  }
  const lower = chunks.slice(0, chunks.length >> 1);
  const count = lower.reduce((sum, { length }) => sum + length, 0);
  const [low, high] = [entryReader(lower, take), entryReader(chunks.slice(lower.length), take)];
  return (key) => (key < count ? low(key) : high(key - count));
}

function valueReader(chunk: Data, take: Take): Reader {
  if (DataType.isDictionary(chunk.type)) {
    const keys = chunk.values as ArrayLike<number | bigint>;
    const read = entryReader((chunk.dictionary?.data ?? []) as Data[], take);
    return (row) => read(Number(keys[row]));
  }
  if (isView(chunk.type)) return viewReader(chunk, take);
  const bytes = bytesOf(chunk);
  const width = layoutOf(chunk.type)?.byteWidth;
  if (width !== undefined) return (row) => take(bytes, row * width, (row + 1) * width);
  const offsets = new core.Offsets(chunk.valueOffsets as OffsetArray);
  return (row) => take(bytes, offsets.get(row), offsets.get(row + 1));
}

/** Makes a function that tells `take` where a row's bytes lie, unless the row is null. */
function readerOf(chunk: Data, take: Take): Reader {
  const read = valueReader(chunk, take);
  if (chunk.nullCount === 0) return read;
  return (row) => {
    if (chunk.getValid(row)) read(row);
  };
}

/**
 * Copies the rows side by side, each in `width` bytes if that is given. It never looks under a null,
 * or at an entry of a dictionary that no row uses.
 */
function gathered(chunk: Data, width?: number): TextColumn<OffsetArray> {
  const { length, type } = chunk;
  const isLarge = DataType.isLargeUtf8(valueTypeOf(type));
  const allocate = (bytes: number): ArrayBuffer => {
    core.checkCeiling(bytes, isLarge ? core.MAX_ARRAY_BYTES : 2 ** 31 - 1, 'bytes', 'a column');
    return core.runJob(core.DEFAULT_SETTINGS, (job) => job.allocateResult(bytes));
  };
  const offsets = core.Offsets.on(allocate((isLarge ? 8 : 4) * (length + 1)), isLarge);
  const validity = new Uint8Array(Math.ceil(length / 8));
  let [row, size] = [0, 0];
  const measure = readerOf(chunk, (bytes, start, end) => {
    if (!(start >= 0 && start <= end && end <= bytes.length))
      throw core.atItem(core.argument.error("The value lies outside the vector's data"), row);
    validity[row >> 3] = (validity[row >> 3] ?? 0) | (1 << (row & 7));
    size += end - start;
  });
  for (; row < length; row++) {
    measure(row);
    if (width) size = (row + 1) * width;
    offsets.set(row + 1, size);
  }
  const data = new Uint8Array(allocate(size));
  const copy = readerOf(chunk, (bytes, start, end) => {
    for (let at = offsets.get(row); start < end;) data[at++] = bytes[start++] ?? 0;
  });
  for (row = 0; row < length; row++) copy(row);
  return { data, offsets: offsets.array, validity };
}

// A chunk's arrays may be longer than its rows. Where a table has padded it with nulls, they are
// shorter, and it is gathered as dictionaries and views are.

/** A chunk of text as a column, on the chunk's own memory where that is possible. */
export function textsOf(chunk: Data): TextColumn<OffsetArray> {
  const offsets = (chunk.valueOffsets as OffsetArray | undefined)?.subarray(0, chunk.length + 1);
  if (offsets?.length !== chunk.length + 1) return gathered(chunk);
  return { data: bytesOf(chunk), offsets, validity: validityOf(chunk) };
}

/** A chunk of numbers as a column, on the chunk's own memory where that is possible. */
export function integersOf(chunk: Data, layout: IntegerLayout): WideColumn {
  const size = chunk.length * layout.byteWidth;
  const { data, validity } =
    DataType.isDictionary(chunk.type) || bytesOf(chunk).length < size
      ? gathered(chunk, layout.byteWidth)
      : { data: bytesOf(chunk).subarray(0, size), validity: validityOf(chunk) };
  return { data, validity, ...layout };
}

/** A chunk on the memory of a new column. */
export function chunkOf<T extends DataType>(
  column: TextColumn<OffsetArray> | WideColumn,
  type: T,
  length: number,
): Data<T> {
  const { data, validity } = column;
  const offsets = 'offsets' in column ? column.offsets : undefined;
  const values: unknown = util.toArrayBufferView(type.ArrayType, data);
  // With a count of -1, Arrow counts the nulls when it is asked.
  return new Data(type, 0, length, validity ? -1 : 0, [offsets, values, validity ?? NO_BYTES]);
}
