// Writes one column of a Parquet file as text in another base, and keeps all other columns.
//
//   npm install apache-arrow parquet-wasm
//   node parquet.mjs in.parquet out.parquet id 62
import { readFileSync, writeFileSync } from 'node:fs';

import * as arrow from 'apache-arrow';
import parquet from 'parquet-wasm/node';
import { createConverter, formatColumn } from 'radix-gmp';

const { DataType } = arrow;

/** How the bytes of a type hold integers. */
function layoutOf(type) {
  if (DataType.isFixedSizeBinary(type)) return { byteWidth: type.byteWidth };
  const isDecimal = DataType.isDecimal(type) && type.scale === 0;
  if (!isDecimal && !DataType.isInt(type)) throw new TypeError(`${type} holds no whole numbers`);
  return { byteWidth: type.bitWidth / 8, endian: 'little', signed: isDecimal || type.isSigned };
}

/** A chunk's arrays may be longer than it is, and after `slice` its bitmap starts where it did. */
function converted({ type, values, valueOffsets, offset, length, nullBitmap, nullCount }, base) {
  const validity =
    nullCount > 0 ? arrow.util.truncateBitmap(offset, length, nullBitmap) : undefined;
  if (DataType.isUtf8(type) || DataType.isLargeUtf8(type)) {
    const offsets = valueOffsets.subarray(0, length + 1);
    return createConverter(10, base).convertColumn({ data: values, offsets, validity });
  }
  const layout = layoutOf(type);
  const data = new Uint8Array(values.buffer, values.byteOffset, length * layout.byteWidth);
  return formatColumn({ data, ...layout, validity }, base);
}

const [input, output, name, base] = process.argv.slice(2);
const table = arrow.tableFromIPC(parquet.readParquet(readFileSync(input)).intoIPCStream());
const column = table.getChild(name);
if (!column) throw new Error(`There is no column ${name}`);

const type = DataType.isLargeUtf8(column.type) ? new arrow.LargeUtf8() : new arrow.Utf8();
const chunks = column.data.map((chunk) => {
  const { data, offsets, validity } = converted(chunk, Number(base));
  return arrow.makeData({ type, data, valueOffsets: offsets, nullBitmap: validity });
});
const result = table.assign(new arrow.Table({ [name]: arrow.makeVector(chunks) }));
const written = parquet.Table.fromIPCStream(arrow.tableToIPC(result, 'stream'));
writeFileSync(output, parquet.writeParquet(written));
