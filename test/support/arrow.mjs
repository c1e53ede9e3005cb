import { DataType, vectorFromArray } from 'apache-arrow';

import { bytesOfInteger } from './integers.mjs';

/** How a `FixedSizeBinary` or a `Decimal` holds integers. */
export const layoutOf = (type) =>
  DataType.isDecimal(type)
    ? { byteWidth: type.bitWidth / 8, endian: 'little', signed: true }
    : { byteWidth: type.byteWidth };

export function wideVector(values, type) {
  const element = (value) => {
    const bytes = bytesOfInteger(value, layoutOf(type));
    return DataType.isDecimal(type) ? new Uint32Array(bytes.buffer) : bytes;
  };
  return vectorFromArray(
    values.map((value) => (value === null ? null : element(value))),
    type,
  );
}
