// Finds the values at some dotted paths in JSON Lines. Nothing is parsed into objects, so a number
// keeps its own digits and all else stays as it is written.

import { quote } from '../../errors/describe.js';
import { invalidNumber } from '../../read/syntax-errors.js';
import { afterBreak, afterLastBreak, LINE_FEED, RETURN } from '../input/line-breaks.js';
import {
  Form,
  MAX_RECORD_BYTES,
  overlongRecord,
  TableFault,
  type Cells,
  type CellScanner,
  type ScannedRecords,
} from '../records/cells.js';
import { QUOTE, SPACE, StopFinder } from '../records/stop-finder.js';

const TAB = 0x09;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const NO_MATCH = -1;

/** The bytes of numbers, and those of `true`, `false`, `null`, `NaN` and `Infinity` besides. */
const IN_NUMBER = 1;
const IN_WORD = 2;
const SCALAR = new Uint8Array(256).map((_, byte) => {
  const character = String.fromCharCode(byte);
  return /[\d+.eE-]/.test(character) ? IN_NUMBER : /[a-z]/i.test(character) ? IN_WORD : 0;
});

export class JsonScanner implements CellScanner {
  private readonly paths: readonly Buffer[];
  private table: Buffer = Buffer.alloc(0);
  private readonly stops = new StopFinder(BACKSLASH);
  /** The dotted path that is being searched for. */
  private path: Buffer = Buffer.alloc(0);
  private isFound = false;
  private hasEscapes = false;

  constructor(paths: readonly string[]) {
    this.paths = [...new Set(paths)].map((path) => Buffer.from(path));
  }

  /** A record is one line, so it stops before a line that is not whole, and scans each line once. */
  scan(all: Buffer, isLast: boolean, cells: Cells): ScannedRecords {
    const whole = isLast ? all.length : afterLastBreak(all);
    const table = (this.table = all.subarray(0, whole));
    this.stops.attach(table);
    let end = 0;
    let lines = 0;
    for (; end < whole; lines++) {
      const first = cells.count;
      try {
        const stop = this.record(end, cells);
        if (stop - end > MAX_RECORD_BYTES) throw new TableFault(overlongRecord(false), end);
        end = stop === whole ? stop : afterBreak(table, stop);
      } catch (fault) {
        if (!(fault instanceof TableFault)) throw fault;
        cells.count = first;
        return { end, lines, fault };
      }
    }
    return {
      end,
      lines,
      fault:
        all.length - end > MAX_RECORD_BYTES
          ? { error: overlongRecord(false), index: end }
          : undefined,
    };
  }

  /** Returns where its line ends. */
  private record(start: number, cells: Cells): number {
    const open = this.afterSpace(start);
    if (this.endsLine(open)) return open;
    if (this.byteAt(open) !== OPEN_OBJECT)
      throw this.expected("'{', since JSON Lines has one object a line", open);
    const first = cells.count;
    let end = open;
    for (const path of this.paths) {
      this.path = path;
      this.isFound = false;
      end = this.afterSpace(this.container(open, 0, cells));
      if (!this.endsLine(end)) throw this.expected('the end of the line', end);
      this.requireFound(open, end);
    }
    if (this.paths.length > 1 && !cells.isSortedFrom(first)) cells.sortFrom(first);
    return end;
  }

  private requireFound(open: number, end: number): void {
    if (this.isFound) return;
    let keys = '';
    try {
      keys = Object.keys(JSON.parse(this.table.toString('utf8', open, end)) as object)
        .slice(0, 20)
        .map(quote)
        .join(', ');
    } catch {
      // The keys only improve the message, so a record that cannot be parsed goes without them.
    }
    const message = `There is no field ${quote(this.path.toString())}${keys && `: the record has ${keys}`}`;
    throw new TableFault(invalidNumber(message), open);
  }

  /** Goes through an object or an array that `matched` bytes of the path lead to. */
  private container(open: number, matched: number, cells: Cells): number {
    const isObject = this.byteAt(open) === OPEN_OBJECT;
    const close = isObject ? CLOSE_OBJECT : CLOSE_ARRAY;
    let index = this.afterSpace(open + 1);
    if (this.byteAt(index) === close) return index + 1;
    for (let element = 0; ; element++) {
      let reached;
      if (isObject) {
        if (this.byteAt(index) !== QUOTE) throw this.expected('a key in quotes', index);
        const end = this.afterString(index);
        reached = this.hasEscapes
          ? this.followText(this.parsed(index, end), matched)
          : this.follow(this.table, index + 1, end - 1, matched);
        index = this.afterSpace(end);
        if (this.byteAt(index) !== COLON) throw this.expected("':'", index);
        index = this.afterSpace(index + 1);
      } else {
        reached = this.followText(String(element), matched);
      }
      index = this.afterSpace(
        reached === NO_MATCH ? this.afterValue(index) : this.enter(index, reached, cells),
      );
      if (this.byteAt(index) === close) return index + 1;
      if (this.byteAt(index) !== COMMA)
        throw this.expected(`',' or '${isObject ? '}' : ']'}'`, index);
      index = this.afterSpace(index + 1);
    }
  }

  /** How much of the path is matched with this key. A key may have dots of its own. */
  private follow(key: Buffer, begin: number, end: number, matched: number): number {
    const { path } = this;
    const reached = matched + end - begin;
    if (reached > path.length || (reached < path.length && path[reached] !== DOT)) return NO_MATCH;
    for (let index = begin; index < end; index++)
      if (key[index] !== path[matched + index - begin]) return NO_MATCH;
    return reached;
  }

  private followText(key: string, matched: number): number {
    const bytes = Buffer.from(key);
    return this.follow(bytes, 0, bytes.length, matched);
  }

  /** Takes the value at the end of the path, or goes on along it. A null on the way stays. */
  private enter(start: number, reached: number, cells: Cells): number {
    const first = this.byteAt(start);
    const isContainer = first === OPEN_OBJECT || first === OPEN_ARRAY;
    if (isContainer && reached < this.path.length) return this.container(start, reached + 1, cells);
    const end = this.afterValue(start);
    const isNull = first === 0x6e && this.table.toString('latin1', start, end) === 'null';
    if (reached < this.path.length && !isNull) return end;
    this.isFound = true;
    if (first === QUOTE) {
      if (end - start > 2) cells.add(start + 1, end - 1, Form.quoted);
    } else if (this.isNumber(start, end)) {
      cells.add(start, end, Form.unquoted);
    } else if (!isNull) {
      const value = quote(this.table.toString('utf8', start, Math.min(end, start + 64)));
      throw new TableFault(
        invalidNumber(
          `The field ${quote(this.path.toString())} must be a number or a string, but is ${value}`,
        ),
        start,
      );
    }
    return end;
  }

  private isNumber(start: number, end: number): boolean {
    const first = this.byteAt(start);
    if (first !== MINUS && (first < 0x30 || first > 0x39)) return false;
    let kinds = 0;
    for (let index = start; index < end; index++) kinds |= SCALAR[this.byteAt(index)] ?? 0;
    return kinds === IN_NUMBER;
  }

  /** What is off the path is only checked for strings and brackets that close, at any depth. */
  private afterValue(start: number): number {
    let index = start;
    let depth = 0;
    do {
      const byte = this.byteAt(index);
      if (byte === QUOTE) {
        index = this.afterString(index);
      } else if (SCALAR[byte]) {
        while (SCALAR[this.byteAt(index)]) index++;
      } else {
        if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) depth++;
        else if (depth === 0 || this.endsLine(index))
          throw this.expected(depth === 0 ? 'a value' : 'a closing bracket', index);
        else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) depth--;
        index++;
      }
    } while (depth > 0);
    return index;
  }

  private afterString(open: number): number {
    this.hasEscapes = false;
    for (let index = open + 1; ; index++) {
      index = this.stops.find(index);
      const byte = this.byteAt(index);
      if (byte === QUOTE) return index + 1;
      if (byte === BACKSLASH) {
        this.hasEscapes = true;
        index++;
      }
      if (this.endsLine(index))
        throw new TableFault(
          invalidNumber('The quote that opens this string is not closed on its line'),
          open,
        );
    }
  }

  private parsed(open: number, end: number): string {
    try {
      return JSON.parse(this.table.toString('utf8', open, end)) as string;
    } catch {
      throw this.expected('a string with sound escapes', open);
    }
  }

  /** The end of the table counts as a line feed. */
  private byteAt(index: number): number {
    return this.table[index] ?? LINE_FEED;
  }

  private endsLine(index: number): boolean {
    const byte = this.byteAt(index);
    return byte === LINE_FEED || byte === RETURN;
  }

  private afterSpace(start: number): number {
    let index = start;
    for (let byte = this.byteAt(index); byte === SPACE || byte === TAB;)
      byte = this.byteAt(++index);
    return index;
  }

  private expected(what: string, index: number): TableFault {
    const found = this.endsLine(index)
      ? 'the line ends; JSON Lines has one whole object a line'
      : `there is ${quote(Array.from(this.table.toString('utf8', index, index + 4))[0] ?? '')}`;
    return new TableFault(invalidNumber(`This is not JSON: it needs ${what}, but ${found}`), index);
  }
}
