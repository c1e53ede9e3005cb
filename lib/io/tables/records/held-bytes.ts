// Buffers the input of a table that is not converted yet: usually the start of one record.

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
    // Even in non-ASCII text most bytes are ASCII, so skip those eight at a time.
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
  /** The buffered input. Offsets count from its start, so they stay valid when bytes are added. */
  bytes: Buffer = Buffer.alloc(0);
  /** Whether the table ends with these bytes. */
  isLast = false;
  /** The offset of `bytes` in the whole table. */
  origin = 0;
  private memory = this.bytes;
  /** How many bytes were still held after the last scan. */
  private leftOver = 0;
  /** The column of the first byte, and a cache of the last call of `columnAt`. */
  private firstColumn = 1;
  private asked = { offset: 0, column: 1 };

  /** A record that grows past one of the `limits` may have to be refused. */
  constructor(private readonly limits: readonly number[]) {}

  /** Whether a decision about the first record must be made now, without more of the table. */
  get isFinal(): boolean {
    return this.isLast || this.bytes.length > MAX_RECORD_BYTES;
  }

  /**
   * Appends a piece, and returns whether to scan again: a record may have ended or passed a limit,
   * or the held bytes have doubled. This keeps the time to scan a long line linear.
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

  /** The column of an offset, in characters from 1. Resumes from the last call if offsets rise. */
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
   * Waits for the end of the line at `start`, and returns its offset. Returns the end of the bytes
   * if no line break is to come, and `most` if the line goes on past that offset.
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

  /** The offset after the line break at `end`, capped at the end of the held bytes. */
  after(end: number): number {
    return Math.min(this.bytes.length, afterBreak(this.bytes, end));
  }

  /** Waits until the line after `end` has begun, and returns its start. So CRLF is never split. */
  *nextLine(end: number): Waiting<number> {
    while (this.after(end) === this.bytes.length && !this.isFinal) yield;
    return this.after(end);
  }
}
