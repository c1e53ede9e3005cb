// One call's way through a column, batch by batch: its nulls, its failures and its progress.

import type { BatchOutcome, ColumnPart } from '../../engine/native/short-calls.js';
import { argument } from '../../errors/arguments.js';
import { atItem, type RadixError } from '../../errors/radix-error.js';
import type { Job } from '../../jobs/job.js';
import type { Steps } from '../../runtime/steps.js';
import type { NativePath } from '../../short/native/native-path.js';
import { runBatch, type Batch } from '../driver.js';
import type { TextColumn } from './column.js';

/** When batches are cut, each value counts as at least this many bytes. */
const ITEM_BYTES = 16;
/** Without the addon, the size of a batch only decides how often progress is reported. */
const JS_BATCH_BYTES = 2 ** 16;
const NO_NULLS = new Uint8Array(0);

/** The items from `start` up to `end`. Each range starts at a whole byte of the validity. */
export interface ItemRange {
  readonly start: number;
  readonly end: number;
}

/** What a call does with the items of a column, which it knows by their index. */
export interface ColumnWork<Result> extends Pick<
  Batch<number, Result>,
  'output' | 'convert' | 'put'
> {
  /** What takes the place of a result that has failed. */
  readonly forNull: Result;
  runNatively(native: NativePath, range: ItemRange, room: Uint8Array): BatchOutcome;
}

export function nullsErrors(onError: unknown): boolean {
  return argument.choice('onError', onError, ['stop', 'null']) === 'null';
}

export class ColumnRun {
  /** The validity bitmap of the result. It is absent while no item is null. */
  validity: Uint8Array | undefined;

  constructor(
    readonly items: number,
    validity: Uint8Array | undefined,
    private readonly nullsErrors: boolean,
    readonly native: NativePath | undefined,
    readonly job: Job,
  ) {
    this.validity = validity && new Uint8Array(validity);
  }

  /** Cuts the column into batches. For text, `offsets` give the sizes of the values. */
  *ranges(offsets?: Int32Array): Generator<ItemRange, void> {
    const mostBytes = this.native?.batchBytes ?? JS_BATCH_BYTES;
    const bytesBetween = (start: number, end: number): number =>
      (offsets?.[end] ?? 0) - (offsets?.[start] ?? 0);
    for (let start = 0; start < this.items;) {
      let eights = Math.ceil(mostBytes / ITEM_BYTES / 8);
      const endAt = (): number => Math.min(this.items, start + 8 * eights);
      while (eights > 1 && bytesBetween(start, endAt()) > mostBytes) eights >>= 1;
      const end = endAt();
      yield { start, end };
      this.job.control?.onProgress?.((0.99 * end) / this.items);
      start = end;
    }
  }

  *convert<Result>(range: ItemRange, work: ColumnWork<Result>): Steps<void> {
    const { native } = this;
    const batch: Batch<number, Result> = {
      ...work,
      nativeStep: native && ((room) => work.runNatively(native, range, room)),
      valueAt: ({ item }) => range.start + item,
      values: () => this.itemsIn(range),
      fail: (item, error) => {
        this.makeNull(item, error);
        return work.forNull;
      },
    };
    yield* runBatch(batch, this.job.control);
    yield;
  }

  validityOf({ start }: ItemRange): Uint8Array {
    return this.validity?.subarray(start / 8) ?? NO_NULLS;
  }

  partOf({ data, offsets }: TextColumn, range: ItemRange): ColumnPart {
    return [data, offsets.subarray(range.start, range.end + 1), this.validityOf(range)];
  }

  /** The items that are not null. */
  private *itemsIn({ start, end }: ItemRange): Generator<number, void> {
    for (let item = start; item < end; item++)
      if (((this.validity?.[item >> 3] ?? 0xff) >> (item & 7)) & 1) yield item;
  }

  private makeNull(item: number, error: RadixError): void {
    // Running out of memory is not the value's fault, so it is thrown and never becomes a null.
    if (!this.nullsErrors || error.code === 'OUT_OF_MEMORY') throw atItem(error, item);
    this.validity ??= new Uint8Array(Math.ceil(this.items / 8)).fill(0xff);
    this.validity[item >> 3] = (this.validity[item >> 3] ?? 0) & ~(1 << (item & 7));
  }
}
