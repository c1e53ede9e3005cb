// Builds a column of text, batch by batch.

import type { BatchOutcome, ColumnRoom } from '../../engine/native/short-calls.js';
import { checkCeiling } from '../../errors/limits.js';
import { RadixError } from '../../errors/radix-error.js';
import type { Steps } from '../../runtime/steps.js';
import type { NativePath } from '../../short/native/native-path.js';
import { append, type ByteOutput, type Soon } from '../driver.js';
import type { ColumnRun, ColumnWork, ItemRange } from './column-run.js';
import type { TextColumn } from './column.js';

/** The last offset that fits. */
const MAX_BYTES = 2 ** 31 - 1;
/**
 * The first guess at the result's size is capped at this. Later guesses follow from the results so
 * far.
 */
const MAX_FIRST_BYTES = 2 ** 26;

let encoder: InstanceType<typeof TextEncoder> | undefined;

function utf8Of(text: string): Uint8Array {
  if (!/\p{Surrogate}/u.test(text)) return (encoder ??= new TextEncoder()).encode(text);
  throw new RadixError(
    'UNREPRESENTABLE',
    'The result has half a surrogate pair, which UTF-8 cannot hold',
  );
}

/** How a call gives the text of a column's items: a batch through the addon, or one by itself. */
export interface TextSource {
  /** The offsets of the input, if that is text too. */
  readonly offsets?: Int32Array;
  readonly expectedBytes: number;
  runNatively(native: NativePath, range: ItemRange, room: ColumnRoom): BatchOutcome;
  convert(item: number): Soon<string>;
}

export class ColumnWriter implements ByteOutput {
  private data: Uint8Array = new Uint8Array(0);
  private offsets: Int32Array = new Int32Array(0);
  private size = 0;
  /** The items that the size so far stands for, from which the whole size is guessed. */
  private itemsBegun = 0;
  /** The offsets after item `settled` must still be moved by the bytes that were spliced in. */
  private settled = 0;
  private spliced = 0;

  constructor(private readonly run: ColumnRun) {}

  *write(source: TextSource): Steps<TextColumn> {
    const { run } = this;
    const { job, items } = run;
    const offsets = (this.offsets = new Int32Array(yield* job.allocateResult(4 * (items + 1))));
    const firstBytes = Math.min(MAX_FIRST_BYTES, Math.ceil(source.expectedBytes));
    this.data = new Uint8Array(yield* job.allocateResult(firstBytes));
    const work: ColumnWork<Uint8Array> = {
      output: this,
      forNull: new Uint8Array(0),
      runNatively: (native, range, room) =>
        source.runNatively(native, range, [room, offsets.subarray(range.start, range.end + 1)]),
      convert(item) {
        const text = source.convert(item);
        return typeof text === 'string' ? utf8Of(text) : text.then(utf8Of);
      },
      put: (item, bytes) => this.put(item, bytes),
    };
    for (const range of run.ranges(source.offsets)) {
      this.itemsBegun = range.end;
      this.settled = range.start;
      this.spliced = 0;
      // Each item starts out empty, as the addon leaves those that it declines.
      if (!run.native) offsets.fill(this.size, range.start, range.end + 1);
      yield* run.convert(range, work);
      if (this.spliced > 0) this.settle(range.end);
    }
    const { data, size } = this;
    const isSnug = size >= 0.75 * data.length;
    return {
      data: isSnug ? data.subarray(0, size) : data.slice(0, size),
      offsets,
      ...(run.validity && { validity: run.validity }),
    };
  }

  room(): Uint8Array {
    return this.data.subarray(this.size);
  }

  commit(bytes: number): void {
    this.size += bytes;
  }

  widen(bytes: number): Steps<void> | undefined {
    return this.size + bytes > this.data.length ? this.grow(this.size + bytes) : undefined;
  }

  private *grow(bytes: number): Steps<void> {
    checkCeiling(bytes, MAX_BYTES, 'bytes', 'a column');
    const projected = (1.05 * bytes * this.run.items) / this.itemsBegun;
    const capacity = Math.ceil(Math.max(1.25 * bytes, Math.min(projected, 8 * bytes)));
    const larger = new Uint8Array(
      yield* this.run.job.allocateResult(Math.min(MAX_BYTES, capacity)),
    );
    larger.set(this.data.subarray(0, this.size));
    this.data = larger;
  }

  private put(item: number, bytes: Uint8Array): Steps<void> {
    this.settle(item);
    this.spliced += bytes.length;
    this.itemsBegun = item + 1;
    return append(this, bytes);
  }

  private settle(end: number): void {
    const { offsets, spliced } = this;
    for (; this.settled < end; this.settled++)
      offsets[this.settled + 1] = (offsets[this.settled + 1] ?? 0) + spliced;
  }
}
