// One record of CSV, by RFC 4180: a cell in quotes may hold separators, doubled quotes and line
// breaks. As people write it, a quote elsewhere is just a character, and spaces may stand around the
// quotes.

import type { RadixError } from '../../errors/radix-error.js';
import { invalidNumber } from '../../read/syntax-errors.js';
import { afterBreak, LINE_FEED, RETURN } from '../input/line-breaks.js';
import { QUOTE, SPACE } from '../records/cells.js';
import { StopFinder } from '../records/stop-finder.js';

/** What `read` gives in place of an offset. */
export const INCOMPLETE = -1;
export const UNCLOSED = -2;

export const unclosedQuote = (): RadixError =>
  invalidNumber('The quote that opens this cell is not closed');

/** This much of each end of a cell is enough to classify it. */
const END_BYTES = 2 ** 15;

export class CsvReader {
  /**
   * The count of cells in the record that was read last. The fields below describe that record too.
   */
  width = 0;
  /** How many line breaks it has inside quotes. */
  breaks = 0;
  /** Where its last line ends. */
  end = 0;
  /** The offset of the opening quote, if reading stopped inside quotes, and otherwise −1. */
  openQuote = -1;
  /** Where each of its first cells begins and ends. */
  readonly bounds: Int32Array;

  private readonly separator: Buffer;
  /** Spaces line columns up, so a run of them is one separator. */
  private readonly collapses: boolean;
  private readonly splitsAtOneByte: boolean;
  private table: Buffer = Buffer.alloc(0);
  private readonly marks: StopFinder;
  private isLast = false;

  /** Without a separator, a record is one cell. */
  constructor(
    separator: string | undefined,
    private readonly hasQuotes: boolean,
    keptCells: number,
  ) {
    this.separator = Buffer.from(separator ?? '\n');
    this.marks = new StopFinder(this.separator[0] ?? LINE_FEED);
    this.collapses = separator === ' ';
    this.splitsAtOneByte = this.separator.length === 1 && /^[^\r\n" ]$/.test(separator ?? '');
    this.bounds = new Int32Array(2 * keptCells);
  }

  attach(table: Buffer, isLast: boolean): this {
    this.table = table;
    this.marks.attach(table);
    this.isLast = isLast;
    return this;
  }

  /** Returns where the next record starts. */
  read(start: number): number {
    const { marks } = this;
    this.breaks = 0;
    this.openQuote = -1;
    this.width = this.splitsAtOneByte ? marks.splitLine(start, this.bounds) : 0;
    return this.width > 0
      ? afterBreak(this.table, (this.end = marks.lineEnd))
      : this.readCells(start);
  }

  private readCells(start: number): number {
    const { table, bounds, collapses } = this;
    for (let index = start, width = 0; ; index += this.separator.length) {
      let first = index;
      while (first < table.length && table[first] === SPACE) first++;
      const begin = collapses ? first : index;
      const isQuoted = this.hasQuotes && first < table.length && table[first] === QUOTE;
      index = isQuoted ? this.afterQuotes(first) : this.endOfCell(begin);
      if (index < 0) return index;
      const isAtEnd = index === table.length;
      const endsRecord = isAtEnd || table[index] === LINE_FEED || table[index] === RETURN;
      if (2 * width < bounds.length) {
        bounds[2 * width] = begin;
        bounds[2 * width + 1] = index;
      }
      if (!collapses || index > begin || width === 0) width++;
      if (!endsRecord) continue;
      this.width = width;
      this.end = index;
      if (isAtEnd) return this.isLast ? index : INCOMPLETE;
      return afterBreak(table, index);
    }
  }

  /** An unquoted cell ends at the next separator or line break, or at the end of the table. */
  private endOfCell(start: number): number {
    const { table, marks, separator } = this;
    const { length } = table;
    for (let index = start; ; index++) {
      index = marks.find(index);
      if (index === length) return index;
      const byte = table[index];
      if (
        byte === separator[0] ? separator.length === 1 || this.isSeparatorAt(index) : byte !== QUOTE
      )
        return index;
    }
  }

  private isSeparatorAt(index: number): boolean {
    return this.separator.every((byte, place) => this.table[index + place] === byte);
  }

  /** The end of a cell that opens with a quote. */
  private afterQuotes(open: number): number {
    const { table, marks } = this;
    const { length } = table;
    const breaksBefore = this.breaks;
    let index = open + 1;
    for (; ; index++) {
      index = marks.find(index);
      if (index === length) {
        this.openQuote = open;
        return this.isLast ? UNCLOSED : INCOMPLETE;
      }
      const byte = table[index];
      if (byte === QUOTE && (++index === length || table[index] !== QUOTE)) break;
      if (byte === LINE_FEED || (byte === RETURN && table[index + 1] !== LINE_FEED)) this.breaks++;
    }
    const end = this.endOfCell(index);
    if (end === index || this.breaks === breaksBefore || (end === length && !this.isLast))
      return end;
    // If text follows the closing quote, the quote belongs to another line. That line must not
    // become part of this cell.
    if (table.toString('utf8', index, end).trim() === '') return end;
    this.openQuote = open;
    return UNCLOSED;
  }

  /**
   * The text of each kept cell of the record, without its quotes. For a long cell, only its two
   * ends.
   */
  texts(decode = (bytes: Buffer): string => bytes.toString()): string[] {
    return Array.from({ length: Math.min(this.width, this.bounds.length / 2) }, (_, cell) => {
      const bytes = this.table.subarray(this.bounds[2 * cell], this.bounds[2 * cell + 1]);
      const text = decode(
        bytes.length > 2 * END_BYTES
          ? Buffer.concat([bytes.subarray(0, END_BYTES), bytes.subarray(-END_BYTES)])
          : bytes,
      );
      const inner = this.hasQuotes ? /^ *"(.*)"\s*$/s.exec(text)?.[1] : undefined;
      return inner?.replaceAll('""', '"') ?? text;
    });
  }

  /** Whether the record at `start` has nothing but separators, quotes and white space. */
  isEmpty(start: number): boolean {
    const { table, separator, end } = this;
    // Nearly every record has text in its first bytes, which settles it quickly.
    const isText = (byte: number): boolean =>
      byte > QUOTE && byte < 0x7f && !separator.includes(byte);
    if (table.subarray(start, Math.min(end, start + END_BYTES)).some(isText)) return false;
    const text = table.toString('utf8', start, end).replaceAll(separator.toString(), ' ');
    return !(this.hasQuotes ? /[^\s"]/ : /\S/).test(text);
  }
}
