// A growing byte buffer, as a list of blocks. It stays off the heap, and growing moves no bytes.

import { BYTE_BASE, type Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import type { Steps } from '../../foundation/runtime/steps.js';

/** Each new block doubles the capacity, until blocks reach this size, which takes 1 ms to fill. */
const MAX_BLOCK_BYTES = 2 ** 22;

export class Blocks {
  size: number;
  /** Whether the blocks came from the caller. Otherwise the job owns them, and frees them. */
  readonly areGiven: boolean;
  /** The free bytes at the end of the last block. */
  private spare = 0;

  constructor(
    private readonly job: Job,
    private readonly blocks: Uint8Array[] = [],
  ) {
    this.size = blocks.reduce((size, { length }) => size + length, 0);
    this.areGiven = blocks.length > 0;
  }

  /** Appends a copy of the bytes, without pausing. */
  add(bytes: Uint8Array): void {
    const { blocks, spare } = this;
    const last = blocks.at(-1);
    if (spare > 0) last?.set(bytes.subarray(0, spare), last.length - spare);
    this.spare -= bytes.length;
    if (this.spare < 0) {
      const length = Math.max(-this.spare, Math.min(this.size, MAX_BLOCK_BYTES));
      const block = this.job.allocate(length, BYTE_BASE) as Uint8Array;
      block.set(spare > 0 ? bytes.subarray(spare) : bytes);
      blocks.push(block);
      this.spare += length;
    }
    this.size += bytes.length;
  }

  /** Like `add`, but pauses, and waits until there is memory for a second copy of all the bytes. */
  *append(bytes: Uint8Array): Steps<void> {
    for (let start = 0; start < bytes.length; start += MAX_BLOCK_BYTES) {
      if (start > 0) yield;
      const piece = bytes.subarray(start, start + MAX_BLOCK_BYTES);
      if (piece.length > this.spare) yield* this.job.reserve(this.size + piece.length);
      this.add(piece);
    }
  }

  /** Views of the bytes from `start` up to `end`, in order. */
  views(start = 0, end = this.size): Uint8Array[] {
    const views = [];
    let offset = 0;
    for (const block of this.blocks) {
      if (offset >= end) break;
      if (offset + block.length > start)
        views.push(block.subarray(Math.max(0, start - offset), end - offset));
      offset += block.length;
    }
    return views;
  }

  /** A short range as one array: a view, or a copy if the range spans several blocks. */
  slice(start: number, end: number): Uint8Array {
    const views = this.views(start, Math.min(end, this.size));
    if (views[0] && views.length === 1) return views[0];
    const joined = new Uint8Array(views.reduce((length, view) => length + view.length, 0));
    views.reduce((offset, view) => (joined.set(view, offset), offset + view.length), 0);
    return joined;
  }

  *copyTo(target: Digits): Steps<void> {
    let offset = 0;
    for (const view of this.views()) {
      if (offset > 0) yield;
      target.set(view, offset);
      offset += view.length;
    }
  }

  free(): void {
    for (const block of this.blocks.splice(0)) this.job.free(block);
    this.size = this.spare = 0;
  }
}
