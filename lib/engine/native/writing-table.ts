// A notation as the table that native/core/symbols/writer.h reads: a header, a map of bytes,
// and the offsets and units of the digits, the delimiter and the group symbol.

import type { Notation } from '../../system/notation.js';
import { joinTable } from './join-table.js';

export function writingTable({ base, numeralWidth, definition }: Notation): ArrayBuffer {
  const { digits = [], delimiter = '', group } = definition;
  const symbols = [...digits, delimiter, group?.symbol ?? ''];

  const offsets = new Uint32Array(symbols.length + 1);
  let length = 0;
  symbols.forEach((symbol, index) => (offsets[index + 1] = length += symbol.length));
  const text = symbols.join('');
  const units = Uint16Array.from({ length }, (_, index) => text.charCodeAt(index));

  const firstLength = digits[0]?.length ?? 0;
  const isUniform = !delimiter && !group && digits.every((digit) => digit.length === firstLength);
  // Entries that no digit uses are 0xFF, which lets the vector code skip their rows.
  const bytes = new Uint8Array(256).fill(0xff);
  bytes.set(units.subarray(0, Math.min(digits.length, bytes.length)));

  const header = Uint32Array.of(
    base - 1,
    numeralWidth,
    units.every((unit) => unit <= 0xff) ? 1 : 0,
    isUniform ? firstLength : 0,
    group?.size ?? 0,
    length,
  );
  return joinTable([header, bytes, offsets, units]);
}
