// Cuts UTF-8 into lines.

import { StringDecoder } from 'node:string_decoder';

import { admitToHeap, HeapSum } from '../../foundation/memory/heap.js';
import { afterBreak, afterLastBreak, LINE_FEED, lineEnd, RETURN } from '../input/line-breaks.js';

/** The start of a line is kept as bytes up to this size. A longer one is decoded as it comes. */
const MAX_HELD_BYTES = 4096;

export type Line = Buffer | string;

export interface Lines {
  /** A line that began in earlier bytes. */
  readonly first: Line | undefined;
  /** The whole lines after it, with their line breaks. */
  readonly rest: Buffer;
}

/** Yields each line without its line break. The bytes must hold only whole lines. */
export function* linesIn(bytes: Buffer): Generator<Buffer, void> {
  for (let start = 0; start < bytes.length;) {
    const end = lineEnd(bytes, start);
    yield bytes.subarray(start, end);
    start = afterBreak(bytes, end);
  }
}

export class LineSplitter {
  private readonly decoder = new StringDecoder('utf8');
  /** The start of a line whose end has not come yet. */
  private pending: Line | undefined;
  private heap = new HeapSum();
  private afterReturn = false;

  /** A line is cut off once it is longer than `maxLength`, so that it cannot fill the memory. */
  constructor(private readonly maxLength: number) {}

  /** The lines that these bytes complete. */
  write(bytes: Buffer): Lines {
    let start = this.afterReturn && bytes[0] === LINE_FEED ? 1 : 0;
    if (bytes.length > 0) this.afterReturn = bytes.at(-1) === RETURN;
    const end = afterLastBreak(bytes);
    let first;
    if (this.pending !== undefined && end > start) {
      const stop = lineEnd(bytes, 0);
      this.keep(bytes.subarray(0, stop));
      first = this.end();
      start = afterBreak(bytes, stop);
    }
    if (end < bytes.length) this.keep(bytes.subarray(end));
    return { first, rest: bytes.subarray(start, end) };
  }

  private keep(bytes: Buffer): void {
    const { pending } = this;
    if (typeof pending === 'string') {
      if (this.isOverlong) return;
      this.pending = this.extended(pending, bytes);
      return;
    }
    const held = Buffer.concat(pending ? [pending, bytes] : [bytes]);
    if (held.length <= MAX_HELD_BYTES) {
      this.pending = held;
      return;
    }
    this.heap = new HeapSum();
    this.pending = this.extended('', held);
  }

  private extended(text: string, bytes: Buffer): string {
    const piece = this.decoder.write(bytes);
    // Counted twice, since joining the pieces will copy them.
    this.heap.add(2 * piece.length);
    return text + piece;
  }

  get isOverlong(): boolean {
    return (this.pending?.length ?? 0) > this.maxLength;
  }

  /** The line that has no line break yet, if there is one. */
  end(): Line | undefined {
    const { pending } = this;
    this.pending = undefined;
    if (typeof pending !== 'string') return pending;
    // Reading the line will join its pieces.
    admitToHeap(pending.length);
    return pending + this.decoder.end();
  }
}
