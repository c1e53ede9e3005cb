// The public calls on streams. Their work is in transform.ts, which is loaded on first use.

import type { System } from '../../convert/numeral-system.js';
import type { RadixError } from '../../foundation/errors/radix-error.js';
import type { Signal } from '../../foundation/runtime/global-types.js';
import type { ConvertOptions } from '../../system/options.js';
import { streamOfLines, streamOfTable } from './transform.js';

// As a doc comment, the directive reaches the .d.ts file, which then compiles without Node's types.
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
  /**
   * A label of the WHATWG standard, such as `'windows-1252'`. UTF-8 needs none, nor does UTF-16 with a
   * byte-order mark. Text that is malformed in the named encoding stops the stream.
   */
  readonly encoding?: string | undefined;
  /**
   * Header lines at the start. A stream copies them to its output, and `convertFile` drops them.
   * Unless this is given, even as 0, a stream refuses a first value such as `id` or `key`.
   */
  readonly skip?: number | undefined;
}

/** The options of {@link createConvertStream}. */
export interface StreamOptions extends ConvertOptions, InputOptions {
  /**
   * By default a bad line destroys the stream with its error. With `'empty'` it gives an empty
   * line, and the stream emits the error as a `'lineError'` event and goes on.
   */
  readonly onError?: 'stop' | 'empty' | undefined;
  /**
   * Converts this column of each record, counted from 1, and leaves out the others. Records may
   * differ in width.
   *
   * The separator is settled by the first record that has one, and is never one that the numbers
   * use. If several fit, the first of tab, `;`, `|`, `,` and space is taken, provided that no other
   * would put a number in the column.
   */
  readonly column?: number | undefined;
  /**
   * By default the one that a first line such as `sep=;` names, or else the one of tab, `;`, `|`,
   * `,` and space that the first records have. With `fields`, a tie goes to the one that keeps the
   * next 32 records at the same width. `skip` does not count a `sep=` line.
   *
   * A run of spaces is one separator, and an emptied cell among them is written `""`. If this is
   * `' '`, each single space separates in a record that only then has the table's width.
   */
  readonly columnSeparator?: string | undefined;
  /**
   * Whether a cell may stand in double quotes, as in RFC 4180. With `false`, quotes are plain text.
   * By default they count, except between tabs where the lines have the table's width without them.
   */
  readonly quote?: boolean | undefined;
  /**
   * One character, usually `\\`, that makes the next one plain text inside quotes. With
   * `quote: false`, it keeps a separator or a line break after it inside the cell.
   */
  readonly escape?: string | undefined;
  /**
   * Guards each result, so that a spreadsheet neither rounds it nor runs it as a formula. If this
   * is left unset, a table in CSV refuses a result that would be a formula, such as `-FF`.
   */
  readonly asText?: boolean | undefined;
  /**
   * Up to 64 texts that stand for a missing value, such as `\N` or `NULL`. A cell or a line that is
   * one of them, apart from white space, is copied as it is, and a result that is one of them is
   * `UNREPRESENTABLE`. Without this option, a word such as `NULL` or `NA` is refused even where it
   * could be a number. With `[]`, such a word is read as a number.
   */
  readonly nulls?: readonly string[] | undefined;
  /** Destroys the stream. */
  readonly signal?: Signal | undefined;
}

/** A field with its own conversion. What it leaves out comes from the stream. */
export interface FieldOptions extends ConvertOptions {
  readonly field: string | number;
  readonly from?: System | undefined;
  readonly to?: System | undefined;
}

/** The options of {@link createTableStream}. With `onError: 'empty'`, a bad cell is emptied. */
export interface TableOptions extends Omit<StreamOptions, 'column'> {
  /**
   * What to convert: a name in the header, a number counted from 1, or a dotted path in JSON, where
   * `*` is every element or member. A `null` on the way to a path's end is left as it is. An
   * object gives a field its own conversion.
   *
   * A header is searched up to 2^20 cells, and two cells that match a name equally well are an
   * error.
   */
  readonly fields: readonly (string | number | FieldOptions)[];
  /**
   * By default it is detected from the start of the input. An array is one document (`'json'`), and
   * so is an object that goes on past its first line or past 16 MiB. An object that ends on its
   * first line starts JSON Lines. Several documents may follow one another.
   *
   * All else is CSV, even if its first cell starts with a bracket, as `{0a1b…}` or `[id]` does. If
   * all fields are given by number, a line with more text after its JSON is CSV too. In CSV, a
   * quote in the middle of a cell is an ordinary character.
   */
  readonly format?: 'csv' | 'json' | 'jsonl' | undefined;
  /** Whether a JSON record may lack a field. A field that no record has causes a `'warning'`. */
  readonly optional?: boolean | undefined;
}

/**
 * A stream that converts one value a line, in order and in constant memory. Output line n answers
 * input line n, and blank lines stay blank.
 *
 * Input is converted while more is read, so the write of a chunk over 16 KiB may settle before its
 * output has come. Before a bad line destroys the stream, it waits until its reader has taken the
 * earlier lines, and until a stream that it is piped to has written them.
 *
 * Each of the first 20 errors suggests an option that would make its line convert, if there is one.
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
