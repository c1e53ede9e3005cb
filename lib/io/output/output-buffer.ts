// Gathers results as UTF-8 in a reusable buffer.

import type { ByteOutput } from '../../convert/batches/driver.js';
import { admitToHeap } from '../../foundation/memory/heap.js';
import { windowsOf } from '../../general/read/ignored.js';
import { afterLastBreak } from '../input/line-breaks.js';
import { Spool } from './spool.js';

/** Output is handed on once there is this much. */
const FULL_BYTES = 2 ** 16;

/** Bytes are valid only until the sink that takes them has settled. */
export type Output = Uint8Array | string;

export type Sink = (output: Output) => Promise<void>;

export class OutputBuffer extends Spool implements ByteOutput {
  /**
   * Short results are joined before they are encoded, because one call of the encoder costs as much
   * as one conversion.
   */
  private text = '';
  /**
   * Output that is ready to hand on. A long result stays a string, in order after the bytes before
   * it.
   */
  private readonly ready: Output[] = [];

  get isFull(): boolean {
    return this.ready.length > 0 || this.size + this.text.length >= FULL_BYTES;
  }

  /** Encodes the joined text, and leaves room for `more` bytes after it. */
  widen(more: number): undefined {
    this.reserve(3 * this.text.length + more);
    if (this.text !== '') this.size += this.memory.write(this.text, this.size);
    this.text = '';
  }

  room(): Buffer {
    this.widen(0);
    return this.memory.subarray(this.size);
  }

  commit(size: number): void {
    this.size += size;
  }

  appendBytes(bytes: Buffer, start: number, end: number): void {
    if (end <= start) return;
    this.widen(end - start);
    this.size += bytes.copy(this.memory, this.size, start, end);
  }

  append(text: string): void {
    if (text.length < FULL_BYTES) {
      this.text += text;
      return;
    }
    this.widen(0);
    if (this.size > 0) this.ready.push(Buffer.from(this.drain()));
    // The string may be a rope, which V8 copies into one piece when it is first read.
    admitToHeap(text.length);
    this.ready.push(text);
  }

  /** Drops what follows the last line break. */
  dropUnfinishedLine(): void {
    this.widen(0);
    this.size = afterLastBreak(this.memory.subarray(0, this.size));
  }

  /** Like `take`, but holds back a short unfinished last line, which an error may yet drop. */
  *takeLines(): Generator<Output, void> {
    this.widen(0);
    const { memory: bytes, size } = this;
    const end = afterLastBreak(bytes.subarray(0, size));
    const rest = size - end < FULL_BYTES ? size - end : 0;
    this.size -= rest;
    yield* this.take();
    this.size = bytes.copy(bytes, 0, size - rest, size);
  }

  /** Hands on all the output so far, if there is any. */
  *take(): Generator<Output, void> {
    for (const output of this.ready.splice(0)) {
      if (typeof output !== 'string') yield output;
      else for (const [, window] of windowsOf(output)) yield window;
    }
    this.widen(0);
    if (this.size > 0) yield this.drain();
  }
}
