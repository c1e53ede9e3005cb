// What a scanner finds in the records of a table, whatever its format.

import { count } from '../../../foundation/errors/describe.js';
import { RadixError } from '../../../foundation/errors/radix-error.js';
import type { ValueText } from '../../input/value-text.js';

/**
 * Whether a value stands alone, between quotes that stay where they are, or alone in a record whose
 * spaces line columns up.
 */
export const Form = { unquoted: 0, quoted: 1, aligned: 2 } as const;

/** The tag of a cell is the index of its field times this, plus its form. */
export const FORMS = 4;

/** What is wrong with a record that can be read all the same, and so is kept. */
export interface Remark {
  readonly error: RadixError;
  /** The lines from the start of the scan to the cause, which may lie before that start. */
  readonly lines: number;
  readonly column: number;
}

/** Three words each, as native/core/short/batch.h reads them: begin, end and tag. */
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

  /** The free words, which are enough for at least so many more cells. */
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

  /** Adds a cell with no bytes that stands for a remark, so that it is reported in its turn. */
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
  /** Where the cause is. */
  readonly index: number;
  /**
   * Where the record ends, if that is known. Otherwise reading goes on at the record's second line.
   */
  readonly end?: number | undefined;
  /** The record's text, if a hint could come of it. */
  readonly text?: string;
  /** Whether there is no way to read on. */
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
  /** After the last record that is whole and sound, and how many lines those are. */
  readonly end: number;
  readonly lines: number;
  /** Absent if the scanner has stopped because it needs more input. */
  readonly fault?: Fault | undefined;
}

export interface CellScanner {
  /**
   * Adds the cells of the records. Unless `isLast`, more input may follow: the next call then gets
   * the bytes from `end` on with more after them, or after a fault those of a later record.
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
  /** The longest result that those wraps suit. */
  readonly mostWrappedBytes?: number | undefined;
  /** Throws if the value may mean something else here, or its result cannot stand here. */
  readonly check?: ((value: string, result: string) => void) | undefined;
  /** What the addon must decline, so that it comes to that check. */
  readonly declinesFormulas?: boolean;
  readonly declinesThousands?: boolean;
}

/** A scan stops after about so many cells, since a long record or an open quote may hold millions. */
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
