// Finds the values at some paths in a JSON document, or in JSON Lines. Nothing is parsed into
// objects, so a number keeps its own digits and all else stays as it is written.
//
// A line is checked whole, so that a bad one can be left out. A document is scanned as it arrives,
// and only a key, a number or a value to convert is buffered until it is complete. Top-level
// objects may follow one another in both formats, and top-level arrays in a document.

import { count } from '../../../foundation/errors/describe.js';
import { RadixError } from '../../../foundation/errors/radix-error.js';
import { afterBreak, afterLastBreak } from '../../input/line-breaks.js';
import {
  MAX_RECORD_BYTES,
  overlongRecord,
  SCAN_CELLS,
  TableFault,
  type Cells,
  type CellScanner,
  type ScannedRecords,
} from '../records/cells.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { QUOTE } from '../records/stop-finder.js';
import { NATIVE_DEPTH } from './native-items.js';
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  endsLine,
  JsonTokens,
  OPEN_ARRAY,
  OPEN_OBJECT,
} from './tokens.js';
import { Walk, type Paths } from './walk.js';

const COMMA = 0x2c;
const COLON = 0x3a;
const MAX_DEPTH = 10_000;
/** A scan stops after about this many bytes or remarks, so that its output stays small. */
const SCAN_BYTES = 2 ** 20;
const SCAN_REMARKS = 2 ** 8;

/** What the scanner expects next. `firstItem` is an item or the closing bracket. */
const Next = { key: 0, colon: 1, value: 2, separator: 3, firstItem: 4, restOfString: 5 } as const;

export class JsonScanner implements CellScanner {
  private readonly tokens: JsonTokens;
  private readonly walk: Walk;
  private next: number = Next.value;
  /** The closing bracket of each object and array that is open, from index 1 up to `depth`. */
  private readonly closers = new Uint8Array(MAX_DEPTH + 1);
  private depth = 0;
  /** Whole-table offsets: how far line breaks were searched, and the end of the last one found. */
  private sought = 0;
  private wholeLines = 0;
  /** Whether `run` last stopped at a limit on the bytes, cells or remarks of one scan. */
  private isPaused = false;

  constructor(
    private readonly held: HeldBytes,
    private readonly isDocument: boolean,
    paths: Paths,
  ) {
    this.tokens = new JsonTokens(isDocument);
    this.walk = new Walk(held, this.tokens, paths);
  }

  /** Whether the document has been scanned up to its end. */
  get isWhole(): boolean {
    return this.depth === 0 && this.next === Next.separator;
  }

  scan(bytes: Buffer, isLast: boolean, cells: Cells): ScannedRecords {
    this.walk.cells = cells;
    return this.isDocument
      ? this.scanDocument(bytes, isLast)
      : this.scanLines(bytes, isLast, cells);
  }

  unusedFields(): string[] {
    return this.walk.unusedFields();
  }

  private scanDocument(bytes: Buffer, isLast: boolean): ScannedRecords {
    const { tokens } = this;
    tokens.attach(bytes, isLast);
    try {
      const end = this.run(0);
      if (end === 0 && bytes.length > MAX_RECORD_BYTES)
        throw new TableFault(overlongRecord(false, 'key or value'), 0);
      this.walk.pause();
      return { end, lines: tokens.lines };
    } catch (fault) {
      if (!(fault instanceof TableFault)) throw fault;
      const { error, index } = fault;
      return { end: index, lines: tokens.lines, fault: { error, index, isFatal: true } };
    }
  }

  private scanLines(bytes: Buffer, isLast: boolean, cells: Cells): ScannedRecords {
    const { tokens } = this;
    const whole = isLast ? bytes.length : this.endOfWholeLines(bytes);
    tokens.attach(bytes.subarray(0, whole), true);
    let end = 0;
    // The addon does not know the limit on a record.
    const offered = whole > MAX_RECORD_BYTES ? 0 : whole;
    for (; (end = this.isPaused ? 0 : this.walk.passItems(end, offered)) < whole; tokens.lines++) {
      if (cells.remarks.length > SCAN_REMARKS) return { end, lines: tokens.lines };
      const first = cells.count;
      try {
        const stop = this.isPaused ? this.run(0) : this.beginLine(end, cells);
        if (stop === undefined) {
          cells.count = first;
          return { end, lines: tokens.lines };
        }
        if (this.isPaused) {
          this.walk.pause();
          return { end: stop, lines: tokens.lines };
        }
        end = stop === whole ? stop : afterBreak(bytes, stop);
      } catch (fault) {
        if (!(fault instanceof TableFault)) throw fault;
        cells.count = first;
        this.isPaused = false;
        return { end, lines: tokens.lines, fault };
      }
    }
    const isOverlong = bytes.length - end > MAX_RECORD_BYTES;
    const fault = isOverlong ? { error: overlongRecord(false), index: end } : undefined;
    return { end, lines: tokens.lines, fault };
  }

  /** The offset after the last line break. Cached, since a scan restarts after each bad line. */
  private endOfWholeLines(bytes: Buffer): number {
    const { origin } = this.held;
    const from = Math.max(0, this.sought - origin);
    const found = afterLastBreak(bytes.subarray(from));
    if (found > 0) this.wholeLines = origin + from + found;
    this.sought = origin + bytes.length;
    return Math.max(0, this.wholeLines - origin);
  }

  /**
   * Scans a line. One that is too big for a scan is validated to its end, then taken in parts. If
   * such a line is not the scan's first, returns `undefined` to leave it to the next scan.
   */
  private beginLine(start: number, cells: Cells): number | undefined {
    let stop = this.runLine(start);
    const isLong = this.isPaused;
    this.isPaused = false;
    if (isLong && start > 0) return undefined;
    if (isLong) {
      this.walk.cells = undefined;
      stop = this.run(stop);
      (this.walk.cells = cells).clear();
    }
    if (stop - start > MAX_RECORD_BYTES) throw new TableFault(overlongRecord(false), start);
    return isLong ? this.runLine(start) : stop;
  }

  private runLine(start: number): number {
    const { tokens } = this;
    const open = tokens.afterSpace(start);
    if (endsLine(tokens.at(open))) return open;
    if (tokens.at(open) !== OPEN_OBJECT)
      throw tokens.expected("'{', since JSON Lines has one object a line", open);
    this.depth = 0;
    this.next = Next.value;
    return this.run(open);
  }

  /** Scans until the end, the end of the input so far, or a pause, and returns that offset. */
  private run(start: number): number {
    const { tokens, walk } = this;
    this.isPaused = false;
    let index = this.next === Next.restOfString ? this.restOfString() : start;
    while (index >= 0) {
      index = tokens.afterSpace(index);
      if (tokens.isUndecided(index)) return index;
      const byte = tokens.at(index);
      switch (this.next) {
        case Next.firstItem:
          index = byte === this.closers[this.depth] ? this.close(index) : this.item(index);
          break;
        case Next.key:
          index = this.key(index);
          break;
        case Next.colon:
          if (byte !== COLON) throw tokens.expected("':'", index);
          this.next = Next.value;
          index++;
          break;
        case Next.value:
          if (this.depth === 0) walk.start(byte);
          index =
            byte === OPEN_OBJECT || byte === OPEN_ARRAY ? this.open(index) : this.scalar(index);
          break;
        default:
          if (this.depth === 0 && endsLine(byte)) return index;
          if (this.depth === 0) this.nextRecord(index);
          else index = byte === COMMA ? this.item(index + 1) : this.close(index);
          this.isPaused = this.next !== Next.separator && this.hasEnough(index);
          if (this.isPaused) return index;
      }
    }
    return ~index;
  }

  private hasEnough(index: number): boolean {
    const { cells } = this.walk;
    return (
      cells !== undefined &&
      (index > SCAN_BYTES || cells.count > SCAN_CELLS || cells.remarks.length > SCAN_REMARKS)
    );
  }

  private item(start: number): number {
    const { walk, depth } = this;
    this.next = this.closers[depth] === CLOSE_OBJECT ? Next.key : Next.value;
    if (this.next === Next.key || depth !== walk.depth) return start;
    const suitsAddon = this.isDocument && depth + NATIVE_DEPTH <= MAX_DEPTH;
    const end = suitsAddon ? walk.passItems(start, SCAN_BYTES) : start;
    walk.element();
    return end;
  }

  private key(open: number): number {
    if (this.tokens.at(open) !== QUOTE) throw this.tokens.expected('a key in quotes', open);
    const end = this.tokens.afterString(open + 1);
    if (end < 0) return ~open;
    if (this.depth === this.walk.depth) this.walk.member(open, end);
    this.next = Next.colon;
    return end;
  }

  private scalar(start: number): number {
    const { tokens, walk } = this;
    const isString = tokens.at(start) === QUOTE;
    const end = isString ? tokens.afterString(start + 1) : tokens.afterScalar(start);
    if (end < 0 && (!isString || (walk.isOnPath && !walk.openString(start)))) return ~start;
    // A string that is not converted may be of any length, so it is not buffered.
    this.next = end < 0 ? Next.restOfString : Next.separator;
    if (end >= 0 && walk.isOnPath) walk.scalar(start, end);
    return end;
  }

  private restOfString(): number {
    const end = this.tokens.afterString(0);
    if (end < 0) return end;
    if (this.walk.isOnPath) this.walk.closeString(end);
    this.next = Next.separator;
    return end;
  }

  private open(start: number): number {
    const isEntered = this.walk.isOnPath && this.walk.enter(start);
    if (!isEntered && !this.isDocument) {
      this.next = Next.separator;
      return this.tokens.afterBrackets(start);
    }
    if (this.depth === MAX_DEPTH) {
      const problem = `Objects and arrays are nested over the limit of ${count(MAX_DEPTH)} deep`;
      throw new TableFault(new RadixError('LIMIT_EXCEEDED', problem), start);
    }
    this.closers[++this.depth] = this.tokens.at(start) === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY;
    this.next = Next.firstItem;
    return start + 1;
  }

  private close(index: number): number {
    const closer = this.closers[this.depth] ?? 0;
    if (this.tokens.at(index) !== closer)
      throw this.tokens.expected(`',' or '${String.fromCharCode(closer)}'`, index);
    if (this.depth-- === this.walk.depth) this.walk.leave(index);
    this.next = Next.separator;
    return index + 1;
  }

  private nextRecord(index: number): void {
    const byte = this.tokens.at(index);
    if (byte !== OPEN_OBJECT && !(byte === OPEN_ARRAY && this.isDocument))
      throw this.tokens.expected(
        `another record, or the end of the ${this.isDocument ? 'input' : 'line'}`,
        index,
      );
    this.next = Next.value;
  }
}
