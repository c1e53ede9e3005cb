// One call's way through a column, batch by batch: its nulls, its failures and its progress.

import {
  DECLINED_WORDS,
  type BatchOutcome,
  type ColumnPart,
} from '../../engine/native/short-calls.js';
import { argument } from '../../errors/arguments.js';
import { atItem } from '../../errors/radix-error.js';
import type { Job } from '../../jobs/job.js';
import type { Steps } from '../../runtime/steps.js';
import type { Batches } from '../../short/native/native-back-end.js';
import type { TextColumn } from './column.js';

/** When batches are cut, each value counts as at least this many bytes. */
const ITEM_BYTES = 16;
/** Without the addon, the size of a batch only decides how often progress is reported. */
const JS_BATCH_BYTES = 2 ** 16;
const NO_NULLS = new Uint8Array(0);

/** The items from `start` up to `end`. Each batch starts at a whole byte of the validity. */
export interface Batch {
  readonly start: number;
  readonly end: number;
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
    readonly job: Job,
  ) {
    this.validity = validity && new Uint8Array(validity);
  }

  /** Cuts the column into batches. For text, `offsets` give the sizes of the values. */
  *batches(batches: Batches | undefined, offsets?: Int32Array): Generator<Batch, void> {
    const mostBytes = batches?.batchBytes ?? JS_BATCH_BYTES;
    const bytesBetween = (start: number, end: number): number =>
      (offsets?.[end] ?? 0) - (offsets?.[start] ?? 0);
    for (let start = 0; start < this.items;) {
      let bytes = Math.ceil(mostBytes / ITEM_BYTES / 8);
      const endAt = (): number => Math.min(this.items, start + 8 * bytes);
      while (bytes > 1 && bytesBetween(start, endAt()) > mostBytes) bytes >>= 1;
      const end = endAt();
      yield { start, end };
      this.job.control?.onProgress?.((0.99 * end) / this.items);
      start = end;
    }
  }

  validityOf({ start }: Batch): Uint8Array {
    return this.validity?.subarray(start / 8) ?? NO_NULLS;
  }

  partOf({ data, offsets }: TextColumn, batch: Batch): ColumnPart {
    return [data, offsets.subarray(batch.start, batch.end + 1), this.validityOf(batch)];
  }

  /**
   * The items that the addon declined, each with the place for its result. Without an outcome, that
   * is every item.
   */
  *remaining(
    { start, end }: Batch,
    outcome: BatchOutcome | undefined,
  ): Generator<[item: number, place: number], void> {
    if (!outcome) {
      for (let item = start; item < end; item++)
        if (((this.validity?.[item >> 3] ?? 0xff) >> (item & 7)) & 1) yield [item, 0];
      return;
    }
    const { declined = [] } = outcome;
    for (let index = 0; index < declined.length; index += DECLINED_WORDS)
      yield [start + (declined[index] ?? 0), declined[index + 3] ?? 0];
  }

  /** Runs `work` on an item. Returns `undefined` if the item fails and becomes a null. */
  *attempt<T>(item: number, work: (item: number) => Steps<T>): Steps<T | undefined> {
    yield;
    try {
      return yield* work(item);
    } catch (error) {
      this.job.control?.signal?.throwIfAborted();
      const failure = atItem(error, item);
      // Running out of memory is not the value's fault, so it is thrown and never becomes a null.
      if (!this.nullsErrors || failure.code === 'OUT_OF_MEMORY') throw failure;
      this.validity ??= new Uint8Array(Math.ceil(this.items / 8)).fill(0xff);
      this.validity[item >> 3] = (this.validity[item >> 3] ?? 0) & ~(1 << (item & 7));
      return undefined;
    }
  }
}
