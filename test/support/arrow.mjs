import { DataType, makeData, makeVector, vectorFromArray } from 'apache-arrow';

import { bytesOfInteger } from './integers.mjs';

/** How an `Int`, a `Decimal` or a `FixedSizeBinary` holds integers. */
export const layoutOf = (type) =>
  DataType.isFixedSizeBinary(type)
    ? { byteWidth: type.byteWidth }
    : { byteWidth: type.bitWidth / 8, endian: 'little', signed: type.isSigned ?? true };

/** A vector of such a type, from bigints and nulls. Its bytes under a null are not zero. */
export function wideVector(values, type) {
  const layout = layoutOf(type);
  const data = Uint8Array.from(
    values.flatMap((value) => [...bytesOfInteger(value ?? -7n, layout)]),
  );
  const nullBitmap = new Uint8Array(Math.ceil(values.length / 8));
  for (const [row, value] of values.entries())
    if (value !== null) nullBitmap[row >> 3] |= 1 << (row % 8);
  return makeVector(makeData({ type, data, nullBitmap, length: values.length }));
}

/** A vector of strings and nulls, or else of bigints and nulls. */
export const vectorOf = (values, type) =>
  String(type).includes('Utf8') ? vectorFromArray(values, type) : wideVector(values, type);

/** The bigints and nulls in a vector, by Arrow's own `get`. */
export function integersIn(vector) {
  const { byteWidth, endian, signed } = layoutOf(vector.type);
  return Array.from(vector, (value) => {
    if (!ArrayBuffer.isView(value)) return value === null ? null : BigInt(value);
    const bytes = Buffer.from(new Uint8Array(value.buffer, value.byteOffset, byteWidth));
    const natural = BigInt(`0x${(endian ? bytes.reverse() : bytes).toString('hex')}`);
    return signed ? BigInt.asIntN(8 * byteWidth, natural) : natural;
  });
}
