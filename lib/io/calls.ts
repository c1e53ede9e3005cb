// The public calls on streams and files.

import type { AsyncOptions } from '../engine/async-control.js';
import type { FileUrl, Signal } from '../engine/global-types.js';
import type { System } from '../numeral-system.js';
import type { ConvertOptions } from '../settings/options.js';
import { work } from '#load-work';

// A comment of this form reaches the declarations, so they compile without the types of Node too.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment
/** @ts-ignore */
type Transform = import('node:stream').Transform;

/** How a stream or a file is read. */
interface InputOptions {
  /** Needed only for a legacy code page, such as `'windows-1252'`. UTF-8 and UTF-16 are detected. */
  readonly encoding?: string | undefined;
  /** Header lines at the start. A stream copies them to its output, and `convertFile` drops them. */
  readonly skip?: number | undefined;
}

/** The options of {@link createConvertStream}. */
export interface StreamOptions extends ConvertOptions, InputOptions {
  /**
   * By default a bad line destroys the stream with its error. With `'empty'` it gives an empty
   * line, and the stream emits the error as a `'lineError'` event and goes on.
   */
  readonly onError?: 'stop' | 'empty' | undefined;
  /** Converts this column of each record, counted from 1, and writes nothing else. */
  readonly column?: number | undefined;
  /** By default the one of tab, `;`, `|`, `,` and space that the first records have. */
  readonly columnSeparator?: string | undefined;
  /** Destroys the stream. */
  readonly signal?: Signal | undefined;
}

/** The options of {@link createTableStream}. With `onError: 'empty'`, a bad cell is emptied. */
export interface TableOptions extends Omit<StreamOptions, 'column'> {
  /** What to convert: a name in the header, a number counted from 1, or a dotted path in JSON. */
  readonly fields: readonly (string | number)[];
  /** By default JSON Lines if the first record starts with `{`, and otherwise CSV. */
  readonly format?: 'csv' | 'jsonl' | undefined;
  /** Guards each result in CSV, so that a spreadsheet neither rounds it nor runs it as a formula. */
  readonly asText?: boolean | undefined;
}

/** The options of {@link convertFile}. */
export interface FileOptions extends ConvertOptions, InputOptions, AsyncOptions {
  /** Passes over a counter at the start or the end of each line, as listings of digits have. */
  readonly counters?: boolean | undefined;
}

/**
 * A stream that converts one value a line, in order and in constant memory. Output line n answers
 * input line n, and blank lines stay blank.
 *
 * @example
 * await pipeline(createReadStream('ids.txt'), createConvertStream(10, 62), process.stdout);
 */
export function createConvertStream(from: System, to: System, options?: StreamOptions): Transform {
  return work().streamOfLines(from, to, options);
}

/**
 * A stream that converts some fields of a CSV or JSON Lines table, in constant memory. All else
 * comes out as it went in.
 *
 * @example
 * await pipeline(createReadStream('users.csv'), createTableStream(10, 62, { fields: ['id'] }), process.stdout);
 */
export function createTableStream(from: System, to: System, options: TableOptions): Transform {
  return work().streamOfTable(from, to, options);
}

/**
 * Converts the one number in a file, which may be wrapped into lines and blocks, and may be longer
 * than any string. The output file appears whole or not at all, and may be the input file. A
 * failure of the file system is passed on as Node reports it.
 *
 * @example
 * await convertFile('pi.txt', 'pi.hex', 10, 16, { maxDigits: 2e9 });
 */
export async function convertFile(
  input: string | FileUrl,
  output: string | FileUrl,
  from: System,
  to: System,
  options?: FileOptions,
): Promise<void> {
  return work().convertWholeFile(input, output, from, to, options);
}
