// What a scanner finds in a table, and what it must know to put results in.

import type { RadixError } from '../../errors/radix-error.js';
import type { Suspect } from '../../hints/hints.js';
import type { ValueText } from '../input/value-text.js';

export const SPACE = 0x20;
export const QUOTE = 0x22;

/** Whether a value stands alone, or between quotes that stay where they are. */
export const Form = { unquoted: 0, quoted: 1 } as const;

/** Three words each, as native/core/short/batch.h reads them: begin, end and form. */
export class Cells {
  words = new Int32Array(3 * 1024);
  count = 0;

  add(begin: number, end: number, form: number): void {
    const index = 3 * this.count++;
    if (index === this.words.length) this.grow();
    const { words } = this;
    words[index] = begin;
    words[index + 1] = end;
    words[index + 2] = form;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.words.length);
    larger.set(this.words);
    this.words = larger;
  }

  at(item: number): Cell {
    const { words } = this;
    return {
      begin: words[3 * item] ?? 0,
      end: words[3 * item + 1] ?? 0,
      form: words[3 * item + 2] ?? 0,
    };
  }

  isSortedFrom(first: number): boolean {
    const { words } = this;
    for (let index = 3 * first + 3; index < 3 * this.count; index += 3)
      if ((words[index] ?? 0) <= (words[index - 3] ?? 0)) return false;
    return true;
  }

  /** Sorts the cells from `first` on by their position, and drops duplicates. */
  sortFrom(first: number): void {
    const cells = Array.from({ length: this.count - first }, (_, item) => this.at(first + item));
    this.count = first;
    let last = -1;
    for (const { begin, end, form } of cells.sort((a, b) => a.begin - b.begin)) {
      if (begin > last) this.add(begin, end, form);
      last = begin;
    }
  }
}

export interface Cell {
  readonly begin: number;
  readonly end: number;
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
  readonly suspect?: Partial<Suspect>;
}

/** Carries a fault out of a nested search, as an exception. */
export class TableFault extends Error implements Fault {
  constructor(
    readonly error: RadixError,
    readonly index: number,
  ) {
    super(error.message);
  }
}

export interface Scanned {
  /** After the last record that is whole and sound, and how many lines those are. */
  readonly end: number;
  readonly lines: number;
  readonly fault?: Fault | undefined;
}

/** What goes before a result and after it. */
export type Marks = readonly [before: string, after: string];

export interface Scanner {
  /** Adds the cells of the records. Unless `isLast`, more input may follow. */
  scan(table: Buffer, isLast: boolean, cells: Cells): Scanned;
  valueOf(text: string, form: number): ValueText;
  spell(result: string, form: number): string;
  /**
   * How the addon may write results: by form, and up to which length. Absent if a value or a result
   * may need escapes.
   */
  readonly inBatch:
    { readonly marks: readonly [Marks, Marks]; readonly mostBytes: number } | undefined;
}
