// Scans CSV a record at a time, by RFC 4180: a cell in quotes may hold separators, doubled quotes
// and line breaks. Beyond the RFC, a quote elsewhere is an ordinary character, and spaces may stand
// around the quotes.

import { afterBreak, LINE_FEED, RETURN } from '../../input/line-breaks.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { BACKSLASH, QUOTE, SPACE, StopFinder } from '../records/stop-finder.js';
import type { Dialect } from './dialect.js';

/** Statuses that `read` and `readUsual` return in place of an offset. */
export const NEEDS_MORE = -1;
export const UNCLOSED = -2;
export const UNUSUAL = -3;

/** This much of each end of a cell is enough to classify it. */
const END_BYTES = 2 ** 15;

/** Where the scanner is in a cell: before its text, in bare text, inside its quotes, or after them. */
const Phase = { opening: 0, bare: 1, quoted: 2, closed: 3 } as const;

export class CsvScanner {
  /** The count of cells in the record that was read last. The fields below describe that record too. */
  width = 0;
  /** How many line breaks the record has inside quotes. */
  breaks = 0;
  /** Where the record's last line ends. */
  end = 0;
  /** The offset of the opening quote, if reading stopped inside quotes, and otherwise −1. */
  openQuote = -1;
  /** Whether a cell seems to end early, at a `\"` that was meant as an escaped quote. */
  isCutAtBackslash = false;
  /** The count of quotes in the record's unquoted text. `readUsual` does not count them. */
  bareQuotes = 0;
  /** Whether a run of spaces has been taken as one separator. */
  hasMerged = false;
  /** The begin and end offsets of the record's first `keptCells` cells. */
  readonly bounds: Int32Array;
  /** A second scanner that reads quotes as plain text. Only for tabs, and if `quote` is unset. */
  readonly plain: CsvScanner | undefined;

  private readonly hasQuotes: boolean;
  /** The byte of the escape, or −1. */
  private readonly escape: number;
  private readonly separator: Buffer;
  private readonly splitsAtSpaces: boolean;
  private collapses = false;
  private readonly splitsAtOneByte: boolean;
  private readonly stops: StopFinder;
  private table: Buffer = Buffer.alloc(0);
  private isLast = false;
  private anyText: RegExp | undefined;
  /**
   * The last record that was given up: its start and how far it was scanned, as offsets in the
   * whole table. A record with a quoted line break in that range would fail too, so stops there.
   */
  private givenUp = { start: 0, end: 0 };
  private start = 0;

  /** The cell that is being read: where it begins, and how far it has been scanned. */
  private phase: number = Phase.opening;
  private begin = 0;
  private index = 0;
  /** A quoted cell's opening quote, the offset after its closing one, and `breaks` before it. */
  private opened = 0;
  private closed = 0;
  private breaksBefore = 0;

  /** Without a separator, a record is one cell. */
  constructor(
    private readonly held: HeldBytes,
    separator: string | undefined,
    { quote, escape }: Dialect,
    keptCells: number,
    stops?: StopFinder,
  ) {
    this.hasQuotes = quote !== false;
    this.escape = escape?.charCodeAt(0) ?? -1;
    this.separator = Buffer.from(separator ?? '\n');
    this.stops = stops ?? new StopFinder(this.separator[0] ?? LINE_FEED);
    if (separator === '\t' && quote === undefined)
      this.plain = new CsvScanner(
        held,
        separator,
        { quote: false, escape: undefined },
        keptCells,
        this.stops,
      );
    this.splitsAtSpaces = separator === ' ';
    this.splitsAtOneByte =
      this.separator.length === 1 && !escape && /^[^\r\n" ]$/.test(separator ?? '');
    this.bounds = new Int32Array(2 * keptCells);
  }

  attach(table: Buffer, isLast: boolean): this {
    this.table = table;
    this.stops.attach(table);
    this.isLast = isLast;
    this.plain?.attach(table, isLast);
    return this;
  }

  /**
   * Reads the record at `start`, and returns where the next one starts. Spaces line columns up, so
   * a run of them is one separator, unless `mergesSpaces` is false.
   */
  read(start: number, mergesSpaces = true): number {
    const next = this.readUsual(start);
    if (next !== UNUSUAL) return next;
    this.collapses = this.splitsAtSpaces && mergesSpaces;
    this.beginCell((this.start = start));
    return this.resume();
  }

  /** Reads a one-line record with few quotes, several times as fast. Else returns `UNUSUAL`. */
  readUsual(start: number): number {
    const { stops } = this;
    this.breaks = this.bareQuotes = 0;
    this.openQuote = -1;
    this.hasMerged = this.isCutAtBackslash = false;
    this.width = this.splitsAtOneByte ? stops.splitLine(start, this.bounds) : 0;
    return this.width > 0 ? afterBreak(this.table, (this.end = stops.lineEnd)) : UNUSUAL;
  }

  /** Continues `read` after `NEEDS_MORE`, once the same bytes are attached with more after them. */
  resume(): number {
    const { table, bounds, collapses } = this;
    for (;;) {
      const end = this.endOfCell();
      if (end === UNCLOSED) this.giveUp();
      if (end < 0) return end;
      const { width, begin } = this;
      if (2 * width < bounds.length) {
        bounds[2 * width] = begin;
        bounds[2 * width + 1] = end;
      }
      if (!collapses || end > begin || width === 0) this.width++;
      if (end === table.length) return (this.end = end);
      if (table[end] === LINE_FEED || table[end] === RETURN)
        return afterBreak(table, (this.end = end));
      this.beginCell(end + this.separator.length);
    }
  }

  /** Whether the record ends with a separator, and so with an empty cell. */
  get endsEmpty(): boolean {
    return this.width > 1 && this.isSeparatorAt(this.end - this.separator.length);
  }

  /** Reads each line from `start` up to `end`, and returns whether all are empty or pass `fits`. */
  everyLine(start: number, end: number, fits: (line: CsvScanner) => boolean): boolean {
    for (let line = start; ;) {
      const next = this.read(line);
      if (next < 0 || (this.end > line && !fits(this))) return false;
      if (this.end >= end) return true;
      line = next;
    }
  }

  giveUp(): void {
    const { origin } = this.held;
    if (!this.isGivenUp(this.index))
      this.givenUp = { start: origin + this.start, end: origin + this.index };
  }

  private isGivenUp(index: number): boolean {
    const offset = this.held.origin + index;
    return offset >= this.givenUp.start && offset < this.givenUp.end;
  }

  private beginCell(begin: number): void {
    this.phase = Phase.opening;
    this.begin = this.index = begin;
  }

  private endOfCell(): number {
    const { table, isLast } = this;
    if (this.phase === Phase.opening && !this.open()) return NEEDS_MORE;
    if (this.phase === Phase.quoted && !this.close())
      return isLast || this.isGivenUp(this.index) ? UNCLOSED : NEEDS_MORE;
    let end = this.nextBoundary();
    while (!this.hasQuotes && end < table.length && this.isEscaped(end)) {
      if (table[end] === LINE_FEED) this.breaks++;
      this.index = end + 1;
      end = this.nextBoundary();
    }
    if (end === table.length && !isLast) {
      // The last bytes may be the start of a separator.
      this.index = Math.max(this.index, end - this.separator.length + 1);
      return NEEDS_MORE;
    }
    if (this.phase === Phase.bare || end === this.closed) return end;
    this.isCutAtBackslash ||=
      this.escape < 0 &&
      table[this.closed - 2] === BACKSLASH &&
      (table[end - 1] !== QUOTE || table[end - 2] === BACKSLASH) &&
      this.text(this.closed, end).trim() !== '';
    // If text follows the closing quote, the quote belongs to another line. That line must not
    // become part of this cell.
    if (this.breaks === this.breaksBefore || this.text(this.closed, end).trim() === '') return end;
    this.openQuote = this.opened;
    return UNCLOSED;
  }

  /** Passes the spaces at the start of a cell, to see whether it has quotes. */
  private open(): boolean {
    const { table } = this;
    let first = this.index;
    const passesSpaces = this.collapses || !this.splitsAtSpaces;
    while (passesSpaces && first < table.length && table[first] === SPACE) first++;
    this.index = first;
    if (first === table.length && !this.isLast) return false;
    if (this.collapses && first > this.begin) {
      this.hasMerged = true;
      this.begin = first;
    }
    if (this.hasQuotes && first < table.length && table[first] === QUOTE) {
      this.phase = Phase.quoted;
      this.openQuote = this.opened = this.index++;
      this.breaksBefore = this.breaks;
    } else {
      this.phase = Phase.bare;
      this.index = this.begin;
    }
    return true;
  }

  /** Passes the text in quotes, and returns whether the closing quote has come. */
  private close(): boolean {
    const { table, stops } = this;
    const { length } = table;
    let { index } = this;
    for (; (index = stops.find(index)) < length; index++) {
      const byte = table[index];
      if ((byte === RETURN || byte === LINE_FEED) && this.isGivenUp(index)) break;
      if (byte === RETURN || (byte === LINE_FEED && table[index - 1] !== RETURN)) this.breaks++;
      if (byte !== QUOTE || this.isEscaped(index)) continue;
      // Only the next byte tells a closing quote from a doubled one.
      if (index + 1 === length && !this.isLast) break;
      if (++index < length && table[index] === QUOTE) continue;
      this.phase = Phase.closed;
      this.openQuote = -1;
      this.closed = this.index = index;
      return true;
    }
    this.index = index;
    return false;
  }

  /** Whether an odd count of escapes comes right before this byte of the cell. */
  private isEscaped(index: number): boolean {
    let first = index;
    while (first > this.begin && this.table[first - 1] === this.escape) first--;
    return (index - first) % 2 === 1;
  }

  /** The next separator or line break, or the end of the table. */
  private nextBoundary(): number {
    const { table, stops, separator } = this;
    let { index } = this;
    for (; (index = stops.find(index)) < table.length; index++) {
      const byte = table[index];
      if (
        byte === separator[0] ? separator.length === 1 || this.isSeparatorAt(index) : byte !== QUOTE
      )
        break;
      if (byte === QUOTE) this.bareQuotes++;
    }
    return index;
  }

  private text(begin: number, end: number): string {
    return this.table.toString('utf8', begin, end);
  }

  private isSeparatorAt(index: number): boolean {
    return this.separator.every((byte, place) => this.table[index + place] === byte);
  }

  /**
   * The text of each kept cell of the record, with any quotes. For a long cell, only its two ends.
   */
  texts(decode: (bytes: Buffer) => string = String): string[] {
    return Array.from({ length: Math.min(this.width, this.bounds.length / 2) }, (_, cell) => {
      const bytes = this.table.subarray(this.bounds[2 * cell], this.bounds[2 * cell + 1]);
      return decode(
        bytes.length > 2 * END_BYTES
          ? Buffer.concat([bytes.subarray(0, END_BYTES), bytes.subarray(-END_BYTES)])
          : bytes,
      );
    });
  }

  /** Whether the record at `start` has nothing but separators, quotes and white space. */
  isEmpty(start: number): boolean {
    const { table, separator, end } = this;
    // Nearly every record has text in its first bytes, which settles it quickly.
    const isText = (byte: number): boolean =>
      byte > QUOTE && byte < 0x7f && !separator.includes(byte);
    if (table.subarray(start, Math.min(end, start + END_BYTES)).some(isText)) return false;
    return !(this.anyText ??= this.patternOfText()).test(this.text(start, end));
  }

  private patternOfText(): RegExp {
    const marks = String(this.separator) + (this.hasQuotes ? '"' : '');
    return new RegExp(`[^\\s${marks.replace(/[\\\]^-]/g, '\\$&')}]`);
  }
}
