/** Copies of bytes, in memory that is used again and again. */
export class Spool {
  size = 0;
  private memory = Buffer.alloc(0);

  add(bytes: Uint8Array): this {
    const size = this.size + bytes.length;
    if (size > this.memory.length) {
      const larger = Buffer.allocUnsafeSlow(2 * size);
      this.memory.copy(larger, 0, 0, this.size);
      this.memory = larger;
    }
    this.memory.set(bytes, this.size);
    this.size = size;
    return this;
  }

  /** Empties it. The bytes are valid until more are added. */
  drain(): Buffer {
    const bytes = this.memory.subarray(0, this.size);
    this.size = 0;
    return bytes;
  }
}
