// Gathers results as UTF-8, in memory that is used again and again.

/** Output is handed on once there is this much. */
const FULL_BYTES = 2 ** 16;

/** Bytes are valid only until the next output is asked for. */
export type Output = Uint8Array | string;

export class OutputBuffer {
  private bytes = Buffer.alloc(0);
  private size = 0;
  /** Short results are joined before they are encoded, since each call of that costs as much as one. */
  private text = '';

  get isFull(): boolean {
    return this.size + this.text.length >= FULL_BYTES;
  }

  private reserve(more: number): void {
    if (this.size + more <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.size + more));
    this.bytes.copy(larger, 0, 0, this.size);
    this.bytes = larger;
  }

  /** At least so much memory after what is here, for the caller to fill and then `commit`. */
  room(least: number): Buffer {
    this.reserve(3 * this.text.length + least);
    if (this.text !== '') this.size += this.bytes.write(this.text, this.size);
    this.text = '';
    return this.bytes.subarray(this.size);
  }

  commit(size: number): void {
    this.size += size;
  }

  appendBytes(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.room(bytes.length).set(bytes);
    this.size += bytes.length;
  }

  /** Returns false, and keeps nothing, if the text is so long that it had better go on its own. */
  append(text: string): boolean {
    if (text.length >= FULL_BYTES) return false;
    this.text += text;
    return true;
  }

  /** All that is here, if there is anything. */
  *take(): Generator<Output, void> {
    this.room(0);
    const { size } = this;
    this.size = 0;
    if (size > 0) yield this.bytes.subarray(0, size);
  }
}
