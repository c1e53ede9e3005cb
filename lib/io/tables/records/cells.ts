// What a scanner finds in the records of a table, whatever its format.

import { count } from '../../../foundation/errors/describe.js';
import { RadixError } from '../../../foundation/errors/radix-error.js';
import type { ValueText } from '../../input/value-text.js';

/**
 * How a cell is written: without quotes, inside quotes (which stay in the output), or without
 * quotes in a record whose columns are aligned with spaces.
 */
export const Form = { unquoted: 0, quoted: 1, aligned: 2 } as const;

/** A cell's tag is `field * FORMS + form`. */
export const FORMS = 4;

/** An error in a record that is still readable, and so stays in the output. */
export interface Remark {
  readonly error: RadixError;
  /** The cause's line, relative to the start of the scan. Negative if it lies before that. */
  readonly lines: number;
  readonly column: number;
}

/** Cells as three words each: begin, end and tag, like `Cell` in native/core/short/batch.h. */
export class Cells {
  words = new Int32Array(3 * 1024);
  count = 0;
  readonly remarks: Remark[] = [];

  clear(): void {
    this.count = this.remarks.length = 0;
  }

  add(begin: number, end: number, tag: number): void {
    const index = 3 * this.count++;
    if (index === this.words.length) this.grow();
    const { words } = this;
    words[index] = begin;
    words[index + 1] = end;
    words[index + 2] = tag;
  }

  /** Returns the unused part of `words`, grown to hold at least `cells` more cells. */
  room(cells: number): Int32Array {
    while (3 * (this.count + cells) > this.words.length) this.grow();
    return this.words.subarray(3 * this.count);
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.words.length);
    larger.set(this.words);
    this.words = larger;
  }

  at(item: number): Cell {
    const { words } = this;
    const tag = words[3 * item + 2] ?? 0;
    return {
      begin: words[3 * item] ?? 0,
      end: words[3 * item + 1] ?? 0,
      field: tag < 0 ? 0 : Math.floor(tag / FORMS),
      form: tag < 0 ? tag : tag % FORMS,
    };
  }

  /** Where the cell before this one ends, or 0. */
  endBefore(item: number): number {
    return item > 0 ? (this.words[3 * item - 2] ?? 0) : 0;
  }

  /** Adds an empty cell that stands for a remark, so that errors are reported in input order. */
  addRemark(offset: number, remark: Remark): void {
    this.add(offset, offset, ~(this.remarks.push(remark) - 1));
  }

  remarkOf({ form }: Cell): Remark | undefined {
    return form < 0 ? this.remarks[~form] : undefined;
  }
}

export interface Cell {
  readonly begin: number;
  readonly end: number;
  readonly field: number;
  readonly form: number;
}

/** A record that cannot be read. */
export interface Fault {
  readonly error: RadixError;
  /** The offset of the cause. */
  readonly index: number;
  /**
   * Where the record ends, if that is known. Otherwise reading goes on at the record's second line.
   */
  readonly end?: number | undefined;
  /** The record's text, if it could help to find a hint. */
  readonly text?: string;
  /** Whether scanning cannot continue after this fault. */
  readonly isFatal?: boolean;
}

/** A fault as an exception, to leave a nested search. */
export class TableFault extends Error implements Fault {
  constructor(
    readonly error: RadixError,
    readonly index: number,
  ) {
    super(error.message);
  }
}

export interface ScannedRecords {
  /** The offset after the last complete, valid record, and the count of lines up to there. */
  readonly end: number;
  readonly lines: number;
  /** Set if the scan has stopped at a record that cannot be read. */
  readonly fault?: Fault | undefined;
}

export interface CellScanner {
  /**
   * Adds the records' cells to `cells`. Unless `isLast`, more input may follow: the next call gets
   * the bytes from `end` on plus the new input, or after a fault starts at a later record.
   */
  scan(records: Buffer, isLast: boolean, cells: Cells): ScannedRecords;
  /** The optional fields that no record has had. */
  unusedFields?(): readonly string[];
}

/** What goes before a result and after it. */
export type Wrap = readonly [before: string, after: string];

export const NO_WRAP: Wrap = ['', ''];

/** How the cells of a format hold their values. */
export interface CellFormat {
  valueIn(text: string, form: number): ValueText;
  spell(result: string, form: number): string;
  /** For the addon, the wrap of each form. Absent if a value or a result may need escapes. */
  readonly wraps: readonly [unquoted: Wrap, quoted: Wrap] | undefined;
  /** The longest result, in bytes, that `wraps` is valid for. */
  readonly mostWrappedBytes?: number | undefined;
  /** Throws if the value is ambiguous in this format, or the result cannot be written in it. */
  readonly check?: ((value: string, result: string) => void) | undefined;
  /** Which cells the addon must decline, so that `check` sees them. */
  readonly declinesFormulas?: boolean;
  readonly declinesThousands?: boolean;
}

/** A scan stops after about this many cells: a long record or an open quote may hold millions. */
export const SCAN_CELLS = 2 ** 16;

/** A longer record is refused, so that an unclosed quote cannot fill the memory. */
export const MAX_RECORD_BYTES = 2 ** 24;

export function overlongRecord(isInQuotes: boolean, noun = 'record'): RadixError {
  const cause = isInQuotes ? '; the quote that opens this cell may not be closed' : '';
  return new RadixError(
    'LIMIT_EXCEEDED',
    `The ${noun} is over the limit of ${count(MAX_RECORD_BYTES)} bytes${cause}`,
  );
}
