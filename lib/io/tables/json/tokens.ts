// The tokens of JSON, in bytes that may end anywhere. A document is held to RFC 8259. JSON Lines may
// also have what loggers write: NaN, a tab in a string, an unknown escape.

import { quote } from '../../../foundation/errors/describe.js';
import { option } from '../../../foundation/errors/phrase.js';
import { worded, invalidNumber } from '../../../foundation/errors/radix-error.js';
import { LINE_FEED, RETURN } from '../../input/line-breaks.js';
import { TableFault } from '../records/cells.js';
import { BACKSLASH, QUOTE, SPACE, StopFinder } from '../records/stop-finder.js';

export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
/** What `at` returns past the last byte. */
const END = -1;
const TAB = 0x09;
const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const CHARACTER_BYTES = 4;

/** The kinds of bytes in numbers and words. */
const FIGURE = 1;
const MARK = 2;
const LETTER = 4;
const KINDS = new Uint8Array(256).map((_, byte) => {
  const kind = [/\d/, /[+.eE-]/, /[a-z]/i].findIndex((set) => set.test(String.fromCharCode(byte)));
  return [FIGURE, MARK, LETTER][kind] ?? 0;
});

const ESCAPES = Buffer.from('"\\/bfnrt');
const NULL = Buffer.from('null');
const TRUE = Buffer.from('true');
const FALSE = Buffer.from('false');

export const endsLine = (byte: number): boolean =>
  byte === LINE_FEED || byte === RETURN || byte === END;

/** A method that needs more input returns `~index`, where `index` is the offset to resume at. */
export class JsonTokens {
  bytes: Buffer = Buffer.alloc(0);
  isLast = false;
  /** The line breaks that have been passed in these bytes. */
  lines = 0;
  /** Where the text of the last string with escapes starts. */
  private escapedAt = -1;
  /** The union of the `KINDS` of the last scalar's bytes. */
  private kinds = 0;
  private readonly stops: StopFinder;

  constructor(readonly isDocument: boolean) {
    this.stops = new StopFinder(BACKSLASH, isDocument ? SPACE : 0);
  }

  attach(bytes: Buffer, isLast: boolean): void {
    this.bytes = bytes;
    this.isLast = isLast;
    this.lines = 0;
    this.escapedAt = -1;
    this.stops.attach(bytes);
  }

  at(index: number): number {
    return index < this.bytes.length ? (this.bytes[index] ?? END) : END;
  }

  text(begin: number, end: number): string {
    return this.bytes.toString('utf8', begin, end);
  }

  /** Skips white space. Line breaks count as white space only in a document. */
  afterSpace(start: number): number {
    for (let index = start; ; index++) {
      const byte = this.at(index);
      if (byte === SPACE || byte === TAB) continue;
      if (!this.isDocument || (byte !== LINE_FEED && byte !== RETURN)) return index;
      if (byte === RETURN || index === 0 || this.bytes[index - 1] !== RETURN) this.lines++;
    }
  }

  /** Returns the offset after the closing quote of the string that `start` is inside. */
  afterString(start: number): number {
    const stop = this.stops.find(start);
    return this.at(stop) === QUOTE ? stop + 1 : this.afterOtherString(start, stop);
  }

  private afterOtherString(start: number, firstStop: number): number {
    this.escapedAt = start;
    for (let index = firstStop; ;) {
      const byte = this.at(index);
      if (byte === QUOTE) return index + 1;
      if (byte === END && !this.isLast) return ~index;
      if (byte !== BACKSLASH) {
        if (this.isDocument) throw this.expected('a closing quote or an escape', index);
        const problem = 'The quote that opens this string is not closed on its line';
        throw new TableFault(invalidNumber(problem), start - 1);
      }
      const next = this.afterEscape(index);
      if (next < 0) return next;
      index = this.stops.find(next);
    }
  }

  private afterEscape(start: number): number {
    const byte = this.at(start + 1);
    if (!this.isDocument) return start + (endsLine(byte) ? 1 : 2);
    if (byte !== END && ESCAPES.includes(byte)) return start + 2;
    const [sound = ''] =
      /^(u[\da-fA-F]{0,4})?/.exec(this.bytes.toString('latin1', start + 1, start + 6)) ?? [];
    const end = start + 1 + sound.length;
    if (sound.length === 5) return end;
    if (this.isUndecided(end)) return ~start;
    throw this.expected('a sound escape', end);
  }

  /** Returns the offset after the number, or the word such as `true`, at `start`. */
  afterScalar(start: number): number {
    const { bytes } = this;
    let end = start;
    let kinds = 0;
    for (let kind; end < bytes.length && (kind = KINDS[bytes[end] ?? 0]); end++) kinds |= kind;
    this.kinds = kinds;
    if (end === bytes.length && !this.isLast) return ~start;
    if (end === start) throw this.expected('a value', start);
    if (!this.isDocument || this.isStandard(start, end)) return end;
    if (end === bytes.length) throw this.expected('the rest of a value', end);
    throw this.expected('a value', start, end);
  }

  /** Whether the scalar that `afterScalar` read last, at `start`, is a number. */
  isNumber(start: number): boolean {
    const first = this.at(start);
    return (this.kinds & LETTER) === 0 && (first === MINUS || KINDS[first] === FIGURE);
  }

  isNull(start: number, end: number): boolean {
    return this.spells(NULL, start, end);
  }

  private spells(word: Buffer, start: number, end: number): boolean {
    if (end - start !== word.length) return false;
    for (let index = start; index < end; index++)
      if (this.bytes[index] !== word[index - start]) return false;
    return true;
  }

  private isStandard(start: number, end: number): boolean {
    if (this.kinds === FIGURE) return this.at(start) !== ZERO || end === start + 1;
    if (this.kinds & LETTER)
      return (
        this.spells(TRUE, start, end) || this.spells(FALSE, start, end) || this.isNull(start, end)
      );
    let index = this.at(start) === MINUS ? start + 1 : start;
    index = this.at(index) === ZERO ? index + 1 : this.afterFigures(index, end);
    if (index < end && this.at(index) === DOT) index = this.afterFigures(index + 1, end);
    if (index < end && (this.at(index) | 0x20) === 0x65) {
      const sign = this.at(++index);
      index = this.afterFigures(sign === PLUS || sign === MINUS ? index + 1 : index, end);
    }
    return index === end;
  }

  /** Skips one or more decimal digits. If there is none, returns an offset past `end`. */
  private afterFigures(start: number, end: number): number {
    let index = start;
    while (index < end && KINDS[this.at(index)] === FIGURE) index++;
    return index > start ? index : end + 1;
  }

  /** Passes an object or an array of JSON Lines, and checks only that its strings and brackets close. */
  afterBrackets(open: number): number {
    for (let index = open, depth = 0; ;) {
      const byte = this.at(index++);
      if (byte === QUOTE) index = this.afterString(index);
      else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) depth++;
      else if ((byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) && --depth === 0) return index;
      else if (endsLine(byte)) throw this.expected('a closing bracket', index - 1);
    }
  }

  /** Whether the character at `index` may still be missing some or all of its bytes. */
  isUndecided(index: number): boolean {
    const { length } = this.bytes;
    return !this.isLast && index + (this.at(index) < 0x80 ? 1 : CHARACTER_BYTES) > length;
  }

  /** Whether the last string, whose opening quote is at `open`, has no escapes. */
  isPlain(open: number): boolean {
    return this.escapedAt !== open + 1;
  }

  /** Decodes the string from `open` to `end`, a range that includes its quotes. */
  parsed(open: number, end: number): string {
    try {
      const text = this.text(open, end);
      return text.includes('\\') ? (JSON.parse(text) as string) : text.slice(1, -1);
    } catch {
      throw this.expected('a string with sound escapes', open);
    }
  }

  /** A syntax error that quotes the text from `index` to `end`, or one character without `end`. */
  expected(what: string, index: number, end?: number): TableFault {
    const text = this.text(index, Math.min(end ?? index + CHARACTER_BYTES, index + 64));
    let found = `there is ${quote(end === undefined ? (Array.from(text)[0] ?? '') : text)}`;
    if (this.isDocument && this.at(index) === END) found = 'the input ends, so it may be cut short';
    else if (endsLine(this.at(index))) found = 'the line ends';
    const isCutLine = !this.isDocument && endsLine(this.at(index));
    const advice = isCutLine
      ? ['. If a record may go on in the next line, use ', option('format', 'json')]
      : undefined;
    const problem = `This is not JSON: it needs ${what}, but ${found}`;
    return new TableFault(worded('INVALID_NUMBER', { problem, advice }), index);
  }
}
