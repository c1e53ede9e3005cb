// The part of a table that has come and is not converted yet: mostly the start of one record.

import { isAscii } from 'node:buffer';

import { afterBreak, afterLastBreak, lineEnd } from '../../input/line-breaks.js';
import { MAX_RECORD_BYTES } from './cells.js';

/** The memory grows by at least this much. */
const SPARE_BYTES = 2 ** 16;

/** Work that pauses whenever it needs more of the table, and is resumed when that has come. */
export type Waiting<T> = Generator<undefined, T, undefined>;

function countCharacters(bytes: Buffer): number {
  if (isAscii(bytes)) return bytes.length;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let characters = 0;
  for (let index = 0; index < bytes.length;) {
    // Most bytes are ASCII even so.
    const start = index;
    while (
      index + 8 < bytes.length &&
      ((view.getInt32(index) | view.getInt32(index + 4)) & 0x80808080) === 0
    )
      index += 8;
    characters += index - start + Number((view.getUint8(index++) & 0xc0) !== 0x80);
  }
  return characters;
}

export class HeldBytes {
  /** Offsets count from its start, so they stay true while bytes are added. */
  bytes: Buffer = Buffer.alloc(0);
  /** Whether the table ends with these bytes. */
  isLast = false;
  /** How many bytes of the table have come before them. */
  origin = 0;
  private memory = this.bytes;
  /** How many bytes were left after the last look at them. */
  private leftOver = 0;
  /** The column of the first byte, and the last offset whose column was asked for. */
  private firstColumn = 1;
  private asked = { offset: 0, column: 1 };

  /** A record that grows past one of the `limits` may have to be refused. */
  constructor(private readonly limits: readonly number[]) {}

  /** Whether a decision about the first record must be made now, without more of the table. */
  get isFinal(): boolean {
    return this.isLast || this.bytes.length > MAX_RECORD_BYTES;
  }

  /**
   * Adds a piece, and returns whether the bytes are worth another look: a record may have ended or
   * grown too long, or they have doubled. So a long line is scanned in linear time.
   */
  add(piece: Buffer, isLast: boolean): boolean {
    const before = this.bytes.length;
    const size = before + piece.length;
    if (size > this.memory.length)
      this.memory = Buffer.allocUnsafeSlow(before + size + SPARE_BYTES);
    if (this.bytes.buffer !== this.memory.buffer || this.bytes.byteOffset > 0)
      this.bytes.copy(this.memory);
    piece.copy(this.memory, before);
    this.bytes = this.memory.subarray(0, size);
    this.isLast = isLast;
    const isWorthLook =
      isLast ||
      size >= 2 * this.leftOver ||
      afterLastBreak(piece) > 0 ||
      this.limits.some((limit) => before <= limit && size > limit);
    if (isWorthLook) this.leftOver = size;
    return isWorthLook;
  }

  drop(count: number): void {
    this.firstColumn = this.columnAt(count);
    this.asked = { offset: 0, column: this.firstColumn };
    this.bytes = this.bytes.subarray(count);
    this.origin += count;
    this.leftOver = this.bytes.length;
  }

  /** In characters from 1. It counts on from the offset before, unless this one is less. */
  columnAt(offset: number): number {
    const from = offset < this.asked.offset ? { offset: 0, column: this.firstColumn } : this.asked;
    const between = this.bytes.subarray(from.offset, offset);
    const lineStart = afterLastBreak(between);
    const column = (lineStart > 0 ? 1 : from.column) + countCharacters(between.subarray(lineStart));
    this.asked = { offset, column };
    return column;
  }

  text(begin: number, end: number): string {
    return this.bytes.toString('utf8', begin, end);
  }

  /**
   * Where the line from `start` on ends. That is the end of the bytes if no line break is to come,
   * and `most` if the line goes on past that.
   */
  *endOfLine(start: number, most = Infinity): Waiting<number> {
    for (let from = start; ; yield) {
      const bytes = this.bytes.subarray(0, most);
      const end = lineEnd(bytes, from);
      if (end >= 0) return end;
      if (this.isFinal || bytes.length === most) return bytes.length;
      from = bytes.length;
    }
  }

  /** Where the line after the one that ends at `end` starts, as far as the bytes show yet. */
  after(end: number): number {
    return Math.min(this.bytes.length, afterBreak(this.bytes, end));
  }

  /** The same, once that line has begun. So a return is never parted from its line feed. */
  *nextLine(end: number): Waiting<number> {
    while (this.after(end) === this.bytes.length && !this.isFinal) yield;
    return this.after(end);
  }
}
