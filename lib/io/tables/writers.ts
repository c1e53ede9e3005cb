// Writes a table's output other than results: the rest of the input, or just one line per record.

import type { OutputBuffer } from '../output/output-buffer.js';

export interface TableWriter {
  /** Whether unconverted input is copied to the output, which then keeps the input's encoding. */
  readonly keepsOthers: boolean;
  /** Writes the whole lines before the first record. */
  head(lines: Buffer): void;
  /** Takes the bytes between the cells to convert. */
  others(bytes: Buffer, start: number, end: number): void;
  /** Writes a cell that has no result. `text` is set for a null. A refused record has no bytes. */
  keep(bytes: Buffer, text?: string): void;
}

export function inPlace(output: OutputBuffer): TableWriter {
  const copy = (bytes: Buffer, start = 0, end = bytes.length): void =>
    output.appendBytes(bytes, start, end);
  return { keepsOthers: true, head: copy, others: copy, keep: (bytes) => copy(bytes) };
}

export function columnAlone(output: OutputBuffer): TableWriter {
  return {
    keepsOthers: false,
    head: (lines) => output.append(lines.toString().replace(/\r\n?|(?<![\r\n])$/g, '\n')),
    others: () => undefined,
    keep: (_, text = '') => output.append(`${text}\n`),
  };
}
