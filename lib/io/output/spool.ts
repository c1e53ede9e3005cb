/** A growable, reusable buffer that holds copies of the bytes added to it. */
export class Spool {
  size = 0;
  protected memory = Buffer.alloc(0);

  add(bytes: Uint8Array): this {
    this.reserve(bytes.length);
    this.memory.set(bytes, this.size);
    this.size += bytes.length;
    return this;
  }

  /** Empties the buffer and returns its bytes, which are valid until more are added. */
  drain(): Buffer {
    const bytes = this.memory.subarray(0, this.size);
    this.size = 0;
    return bytes;
  }

  protected reserve(more: number): void {
    if (this.size + more <= this.memory.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.size + more));
    this.memory.copy(larger, 0, 0, this.size);
    this.memory = larger;
  }
}
