// What each of Arrow's types holds.

import { DataType } from 'apache-arrow';
import type { IntegerLayout } from '../convert/columns/integers.js';

/** Tells the type by its name, because earlier versions of Arrow do not export it. */
export const isView = (type: DataType): boolean => nameOf(type) === 'Utf8View';

/** Whether a type holds UTF-8, in any of Arrow's layouts. */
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
  const widths = DataType.isDecimal(type) ? [32, 64, 128, 256] : [8, 16, 32, 64];
  if (!widths.includes(type.bitWidth)) return undefined;
  const signed = DataType.isDecimal(type) || type.isSigned;
  return { byteWidth: type.bitWidth / 8, endian: 'little', signed };
}

/** Whether two types read bytes alike. A decimal's name leaves out its width. */
export const isSame = (a: DataType | undefined, b: DataType): boolean =>
  !!a && nameOf(a) === nameOf(b) && layoutOf(a)?.byteWidth === layoutOf(b)?.byteWidth;
