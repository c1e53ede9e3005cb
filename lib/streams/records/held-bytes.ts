// The part of a table that has come and is not converted yet: mostly the start of one record.

import { afterLastBreak } from '../input/line-breaks.js';

/** While no more than this many bytes are held, they are scanned again with every new line. */
const EAGER_BYTES = 2 ** 16;

export class HeldBytes {
  private memory = Buffer.alloc(0);
  private size = 0;
  /** How many bytes were left after the last scan. */
  private left = 0;

  /** Growing past one of the `limits` calls for a scan, even if no line break has come. */
  constructor(private readonly limits: readonly number[]) {}

  get bytes(): Buffer {
    return this.memory.subarray(0, this.size);
  }

  /**
   * Adds bytes, and returns whether to scan now. A long record is scanned again only each time it
   * doubles.
   */
  add(bytes: Buffer): boolean {
    const before = this.size;
    if (before + bytes.length > this.memory.length) {
      const larger = Buffer.allocUnsafeSlow(2 * before + bytes.length + EAGER_BYTES);
      this.memory.copy(larger, 0, 0, before);
      this.memory = larger;
    }
    this.size += bytes.copy(this.memory, before);
    if (this.limits.some((limit) => before <= limit && this.size > limit)) return true;
    return afterLastBreak(bytes) > 0 && (this.left < EAGER_BYTES || this.size >= 2 * this.left);
  }

  drop(count: number): void {
    this.memory.copyWithin(0, count, this.size);
    this.size -= count;
    // An unfinished last line does not count, because no scan has failed on it yet.
    this.left = afterLastBreak(this.bytes);
  }
}
