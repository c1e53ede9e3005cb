// The public calls on streams. Their work is in transform.ts, which is loaded on first use.

import type { RadixError } from '../errors/radix-error.js';
import type { System } from '../numeral-system/numeral-system.js';
import type { ConvertOptions } from '../options/options.js';
import type { Signal } from '../runtime/host/global-types.js';
import { streamOfLines, streamOfTable } from './transform.js';

// A comment of this form reaches the declarations, so they compile without the types of Node too.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment
/** @ts-ignore */
type Transform = import('node:stream').Transform;

type Listens<Stream> = (
  event: 'lineError' | 'warning',
  listener: (error: RadixError & { readonly line: number; readonly column: number }) => void,
) => Stream;

interface Events {
  on: Listens<this>;
  once: Listens<this>;
  addListener: Listens<this>;
}

/** A `Transform` that also emits `'lineError'` and `'warning'`. */
type ConvertStream = Events & Transform;

/** How a stream or a file is read. */
export interface InputOptions {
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
  /** Guards each result, so that a spreadsheet neither rounds it nor runs it as a formula. */
  readonly asText?: boolean | undefined;
  /** Cells or lines that stand for a missing value, such as `\N` or `NULL`. They are copied as they are. */
  readonly nulls?: readonly string[] | undefined;
  /** Destroys the stream. */
  readonly signal?: Signal | undefined;
}

/** The options of {@link createTableStream}. With `onError: 'empty'`, a bad cell is emptied. */
export interface TableOptions extends Omit<StreamOptions, 'column'> {
  /**
   * What to convert: a name in the header, a number counted from 1, or a dotted path in JSON, where
   * `*` is every element or member.
   */
  readonly fields: readonly (string | number)[];
  /** `'json'` is one document. By default the start of the input tells. */
  readonly format?: 'csv' | 'json' | 'jsonl' | undefined;
  /** Whether a record of JSON may lack a field. One that no record has causes a `'warning'`. */
  readonly optional?: boolean | undefined;
}

/**
 * A stream that converts one value a line, in order and in constant memory. Output line n answers
 * input line n, and blank lines stay blank.
 *
 * @example
 * await pipeline(createReadStream('ids.txt'), createConvertStream(10, 62), process.stdout);
 */
export function createConvertStream(
  from: System,
  to: System,
  options?: StreamOptions,
): ConvertStream {
  return streamOfLines(from, to, options);
}

/**
 * A stream that converts some fields of CSV, JSON Lines or a JSON document, in constant memory. All else
 * comes out as it went in.
 *
 * @example
 * await pipeline(createReadStream('users.csv'), createTableStream(10, 62, { fields: ['id'] }), process.stdout);
 */
export function createTableStream(from: System, to: System, options: TableOptions): ConvertStream {
  return streamOfTable(from, to, options);
}
