// Holds decimals to the digits of their type, which are fewer than their bytes could hold.

import type { Data, Decimal } from 'apache-arrow';
import type { WideColumn } from '../convert/columns/integers.js';
import { argument, atItem, RadixError } from './core.js';

/** Throws for the first value that has too many digits, or with `nullsErrors` makes each a null. */
function checkPrecision(column: WideColumn, type: Decimal, nullsErrors: boolean): void {
  const { data, byteWidth } = column;
  const digits = argument.integer(
    "The type's precision",
    type.precision,
    1,
    Math.floor((8 * byteWidth - 1) * Math.log10(2)),
  );
  const size = byteWidth / 4;
  const words = new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
  const wordsOf = (value: bigint): Uint32Array =>
    Uint32Array.from({ length: size }, (_, at) =>
      Number(BigInt.asUintN(32, value >> BigInt(32 * at))),
    );
  const most = 10n ** BigInt(digits) - 1n;
  const [highest, lowest] = [wordsOf(most), wordsOf(-most)];
  for (let row = 0, rows = words.length / size; row < rows; row++) {
    // In two's complement, integers of one sign are in the order of their unsigned words.
    let at = size - 1;
    const isNegative = (words[row * size + at] ?? 0) >= 2 ** 31;
    const bound = isNegative ? lowest : highest;
    while (at > 0 && words[row * size + at] === bound[at]) at--;
    const excess = (words[row * size + at] ?? 0) - (bound[at] ?? 0);
    if (isNegative ? excess >= 0 : excess <= 0) continue;
    if (!nullsErrors) {
      const problem = `The value does not fit a decimal of precision ${digits} and scale ${type.scale}`;
      throw atItem(new RadixError('OVERFLOW', problem), row);
    }
    words.fill(0, row * size, (row + 1) * size);
    column.validity ??= new Uint8Array(Math.ceil(rows / 8)).fill(0xff);
    column.validity[row >> 3] = (column.validity[row >> 3] ?? 0) & ~(1 << (row & 7));
  }
}

type Parse = (chunk: Data) => WideColumn;

/** Adds the check of a decimal's precision to a function that parses a chunk. */
export function withPrecision(parse: Parse, type: Decimal, nullsErrors: boolean): Parse {
  return (chunk) => {
    let column;
    try {
      column = parse(chunk);
    } catch (error) {
      // The first bad row is the one to report, and an earlier one may have too many digits.
      if (error instanceof RadixError && error.item)
        checkPrecision(parse(chunk.slice(0, error.item)), type, nullsErrors);
      throw error;
    }
    checkPrecision(column, type, nullsErrors);
    return column;
  };
}
