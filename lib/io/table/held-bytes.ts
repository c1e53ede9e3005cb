// The part of a table that has come and is not converted yet: mostly the start of one record.

import { afterLastBreak } from '../line-breaks.js';

/** Up to this many bytes are looked at again with every line that comes. */
const EAGER_BYTES = 2 ** 16;

export class HeldBytes {
  private memory = Buffer.alloc(0);
  private size = 0;
  /** How many were left after the last look. */
  private left = 0;

  /** Passing one of the `limits` is reason for a look, also with no line break. */
  constructor(private readonly limits: readonly number[]) {}

  get bytes(): Buffer {
    return this.memory.subarray(0, this.size);
  }

  /** Returns whether they are worth a look. A long record gets one only as it doubles. */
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
    // The start of a line that has no end yet has not been looked at in vain.
    this.left = afterLastBreak(this.bytes);
  }
}
