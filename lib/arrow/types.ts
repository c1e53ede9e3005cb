// What each of Arrow's types holds.

import { DataType } from 'apache-arrow';
import type { IntegerLayout } from '../convert/columns/integers.js';

/** Tells a type by its field, because `instanceof` fails between Arrow's two builds. */
export const isType = (type: unknown): type is DataType =>
  typeof type === 'object' && type !== null && 'typeId' in type;

/** Tells the type by its name, because earlier versions of Arrow do not export it. */
export const isView = (type: DataType): boolean => nameOf(type) === 'Utf8View';

export const isText = (type: DataType): boolean =>
  DataType.isUtf8(type) || DataType.isLargeUtf8(type) || isView(type);

/** Such as `Decimal[38e+2]`. Each of Arrow's types has a `toString`, which their base class omits. */
export const nameOf = (type: unknown): string => String(type);

/** The type of a dictionary's entries, or else the type itself. */
export const valueTypeOf = (type: DataType): DataType =>
  DataType.isDictionary(type) ? (type.dictionary as DataType) : type;

/** How a type's bytes hold integers, if they do. */
export function layoutOf(type: DataType): IntegerLayout | undefined {
  if (DataType.isFixedSizeBinary(type)) return { byteWidth: type.byteWidth };
  if (!DataType.isInt(type) && !DataType.isDecimal(type)) return undefined;
  const signed = DataType.isDecimal(type) || type.isSigned;
  return { byteWidth: type.bitWidth / 8, endian: 'little', signed };
}
