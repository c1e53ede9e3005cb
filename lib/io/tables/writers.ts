// What a table's output has besides its results: all that came in, or one line for each record.

import type { OutputBuffer } from '../output/output-buffer.js';

export interface TableWriter {
  /** Whether all that is not converted goes out as it came in, and so in the same encoding. */
  readonly keepsOthers: boolean;
  /** Whole lines before the first record. */
  head(lines: Buffer): void;
  /** What stands between the cells. */
  others(bytes: Buffer, start: number, end: number): void;
  /** A cell that has no result, with its text if it is a null. A record that was refused has no bytes. */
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
