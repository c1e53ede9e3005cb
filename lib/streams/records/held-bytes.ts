// The part of a table that has come and is not converted yet: mostly the start of one record.

import { afterBreak, afterLastBreak, lineEnd } from '../input/line-breaks.js';
import { MAX_RECORD_BYTES } from './cells.js';

/** The memory grows by at least this much. */
const SPARE_BYTES = 2 ** 16;

/** Work that pauses whenever it needs more of the table, and is resumed when that has come. */
export type Waiting<T> = Generator<undefined, T, undefined>;

export class HeldBytes {
  /** Offsets count from its start, so they stay true while bytes are added. */
  bytes: Buffer = Buffer.alloc(0);
  /** Whether the table ends with these bytes. */
  isLast = false;
  private memory = this.bytes;

  /** A record that grows past one of the `limits` may have to be refused. */
  constructor(private readonly limits: readonly number[]) {}

  /** Whether a decision about the first record must be made now, without more of the table. */
  get isFinal(): boolean {
    return this.isLast || this.bytes.length > MAX_RECORD_BYTES;
  }

  /** Adds a piece, and returns whether a record may have ended or grown too long. */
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
    return (
      isLast ||
      afterLastBreak(piece) > 0 ||
      this.limits.some((limit) => before <= limit && size > limit)
    );
  }

  drop(count: number): void {
    this.bytes = this.bytes.subarray(count);
  }

  /** Where the line from `start` on ends. That is the end of the bytes if no line break is to come. */
  *endOfLine(start: number): Waiting<number> {
    let end;
    while ((end = lineEnd(this.bytes, start)) < 0 && !this.isFinal) yield;
    return end < 0 ? this.bytes.length : end;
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
