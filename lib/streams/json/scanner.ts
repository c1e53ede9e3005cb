// Finds the values at some paths in a JSON document, or in JSON Lines. Nothing is parsed into
// objects, so a number keeps its own digits and all else stays as it is written.
//
// A line is scanned whole, so that a bad one can be left out. A document is scanned as far as it has
// come, and only a key, a number or a value to convert is held back until it is whole.

import { count } from '../../errors/describe.js';
import { option } from '../../errors/phrase.js';
import { RadixError } from '../../errors/radix-error.js';
import { afterBreak, afterLastBreak } from '../input/line-breaks.js';
import {
  MAX_RECORD_BYTES,
  overlongRecord,
  TableFault,
  type Cells,
  type CellScanner,
  type ScannedRecords,
} from '../records/cells.js';
import type { HeldBytes } from '../records/held-bytes.js';
import { QUOTE, SPACE } from '../records/stop-finder.js';
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  END,
  endsLine,
  JsonTokens,
  OPEN_ARRAY,
  OPEN_OBJECT,
} from './tokens.js';
import { Walk } from './walk.js';

const COMMA = 0x2c;
const COLON = 0x3a;
const MAX_DEPTH = 10_000;
/** A scan stops after about this much, so that what it hands on stays small. */
const SCAN_BYTES = 2 ** 20;
const SCAN_REMARKS = 2 ** 8;

/** What comes next. After an opening bracket, that is the first item or the closing one. */
const KEY = 0;
const KEY_COLON = 1;
const VALUE = 2;
const SEPARATOR = 3;
const FIRST_ITEM = 4;
const REST_OF_STRING = 5;

export class JsonScanner implements CellScanner {
  private readonly tokens: JsonTokens;
  private readonly walk: Walk;
  private next = VALUE;
  /** The closing bracket of each object and array that is open, from index 1 up to `depth`. */
  private readonly closers = new Uint8Array(MAX_DEPTH + 1);
  private depth = 0;
  /** The depth of a record: 1 in a document that is an array. */
  private recordDepth = 0;
  /** Offsets in the whole table: how far line breaks have been sought, and the end of the last. */
  private sought = 0;
  private wholeLines = 0;

  constructor(
    private readonly held: HeldBytes,
    private readonly isDocument: boolean,
    paths: readonly string[],
    isOptional: boolean,
  ) {
    this.tokens = new JsonTokens(held, isDocument);
    this.walk = new Walk(held, this.tokens, paths, isOptional);
  }

  /** Whether the document has been scanned up to its end. */
  get isWhole(): boolean {
    return this.depth === 0 && this.next === SEPARATOR;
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
      const end = this.run(0, SCAN_BYTES);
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
    for (; end < whole; tokens.lines++) {
      if (cells.remarks.length > SCAN_REMARKS) return { end, lines: tokens.lines };
      const first = cells.count;
      try {
        const stop = this.endOfLine(end);
        if (stop - end > MAX_RECORD_BYTES) throw new TableFault(overlongRecord(false), end);
        end = stop === whole ? stop : afterBreak(bytes, stop);
      } catch (fault) {
        if (!(fault instanceof TableFault)) throw fault;
        cells.count = first;
        return { end, lines: tokens.lines, fault };
      }
    }
    const isOverlong = bytes.length - end > MAX_RECORD_BYTES;
    const fault = isOverlong ? { error: overlongRecord(false), index: end } : undefined;
    return { end, lines: tokens.lines, fault };
  }

  /** Each byte is searched once, though a scan starts anew after each bad line. */
  private endOfWholeLines(bytes: Buffer): number {
    const { origin } = this.held;
    const from = Math.max(0, this.sought - origin);
    const found = afterLastBreak(bytes.subarray(from));
    if (found > 0) this.wholeLines = origin + from + found;
    this.sought = origin + bytes.length;
    return Math.max(0, this.wholeLines - origin);
  }

  private endOfLine(start: number): number {
    const { tokens } = this;
    const open = tokens.afterSpace(start);
    if (endsLine(tokens.at(open))) return open;
    if (tokens.at(open) !== OPEN_OBJECT)
      throw tokens.expected("'{', since JSON Lines has one object a line", open);
    this.depth = 0;
    this.next = VALUE;
    return this.run(open, Infinity);
  }

  /** Goes on to the end, or to where it needs more input, or to a comma past `limit`. */
  private run(start: number, limit: number): number {
    const { tokens, walk, closers } = this;
    let index = start;
    if (this.next === REST_OF_STRING) {
      if ((index = tokens.afterString(index)) < 0) return ~index;
      if (walk.isOnPath) walk.closeString(index);
      this.next = SEPARATOR;
    }
    for (;;) {
      let byte = tokens.at(index);
      if (byte <= SPACE) byte = tokens.at((index = tokens.afterSpace(index)));
      if ((byte === END || byte >= 0x80) && tokens.isUndecided(index)) return index;
      const { depth } = this;
      switch (this.next) {
        case KEY: {
          if (byte !== QUOTE) throw tokens.expected('a key in quotes', index);
          const end = tokens.afterString(index + 1);
          if (end < 0) return index;
          if (this.isFollowed(depth)) walk.member(index, end);
          // Nearly always, the colon comes at once.
          const hasColon = tokens.at(end) === COLON;
          this.next = hasColon ? VALUE : KEY_COLON;
          index = hasColon ? end + 1 : end;
          break;
        }
        case KEY_COLON:
          if (byte !== COLON) throw tokens.expected("':'", index);
          this.next = VALUE;
          index++;
          break;
        case VALUE:
          if ((index = this.value(index, byte)) < 0) return ~index;
          break;
        case FIRST_ITEM:
          if (byte === closers[depth]) this.close(index++);
          else this.nextItem();
          break;
        default:
          if (depth === 0) return this.end(index, byte);
          if (byte === closers[depth]) {
            this.close(index++);
            break;
          }
          if (byte !== COMMA)
            throw tokens.expected(`',' or '${String.fromCharCode(closers[depth] ?? 0)}'`, index);
          this.nextItem();
          index++;
          if (this.isDocument && (index > limit || walk.cells.remarks.length > SCAN_REMARKS))
            return index;
      }
    }
  }

  /** Whether the walk has entered the object or array at this depth. */
  private isFollowed(depth: number): boolean {
    return depth > this.recordDepth && depth - this.recordDepth === this.walk.depth;
  }

  private nextItem(): void {
    const isObject = this.closers[this.depth] === CLOSE_OBJECT;
    this.next = isObject ? KEY : VALUE;
    if (!isObject && this.isFollowed(this.depth)) this.walk.element();
  }

  /** Passes a scalar, or an opening bracket. */
  private value(start: number, byte: number): number {
    const { tokens, walk } = this;
    const isScalar = byte !== OPEN_OBJECT && byte !== OPEN_ARRAY;
    if (this.depth === 0 && byte === OPEN_ARRAY) {
      this.recordDepth = 1;
      walk.isInList = true;
    } else if (this.depth === this.recordDepth) {
      walk.record(isScalar);
    }
    if (!isScalar) return this.open(start, byte);
    const end = byte === QUOTE ? tokens.afterString(start + 1) : tokens.afterScalar(start);
    if (end >= 0) {
      if (walk.isOnPath) walk.scalar(start, end);
      this.next = SEPARATOR;
      return end;
    }
    if (walk.isField || byte !== QUOTE) return ~start;
    // A string that is not converted may be of any length, so it is passed as it comes.
    if (walk.isOnPath) walk.openString(start);
    this.next = REST_OF_STRING;
    return end;
  }

  private open(start: number, byte: number): number {
    const isEntered = this.walk.isOnPath && this.walk.enter(start);
    if (!isEntered && !this.isDocument) {
      this.next = SEPARATOR;
      return this.tokens.afterBrackets(start);
    }
    if (this.depth === MAX_DEPTH) {
      const problem = `Objects and arrays are nested over the limit of ${count(MAX_DEPTH)} deep`;
      throw new TableFault(new RadixError('LIMIT_EXCEEDED', problem), start);
    }
    this.closers[++this.depth] = byte === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY;
    this.next = FIRST_ITEM;
    return start + 1;
  }

  private close(index: number): void {
    if (this.isFollowed(this.depth--)) this.walk.leave(index);
    this.next = SEPARATOR;
  }

  private end(index: number, byte: number): number {
    if (endsLine(byte)) return index;
    if (!this.isDocument) throw this.tokens.expected('the end of the line', index);
    const advice = ['. If each line is an object, use ', option('format', 'jsonl')];
    throw this.tokens.expected('nothing after the end of the document', index, undefined, advice);
  }
}
