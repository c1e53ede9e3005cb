// Walks a column batch by batch for one call, and tracks its nulls, failures and progress.

import type { Job } from '../../engine/jobs/job.js';
import type { BatchOutcome, ColumnPart } from '../../engine/short-calls.js';
import { argument } from '../../foundation/errors/arguments.js';
import { atItem, type RadixError } from '../../foundation/errors/radix-error.js';
import type { Soon, Steps } from '../../foundation/runtime/steps.js';
import type { NativePath } from '../../short/native/native-path.js';
import type { Batch, Declined, NativeStep } from '../batches/driver.js';
import type { Conversion } from '../prepared/conversion.js';
import type { Texts } from './column.js';

/** When batches are cut, each value counts as at least this many bytes. */
const ITEM_BYTES = 16;
/** Without the addon, the size of a batch only decides how often progress is reported. */
const JS_BATCH_BYTES = 2 ** 16;
/** Native batches each cost a trip to other threads, so they grow to this multiple of the size. */
const MOST_FACTOR = 8;
const NO_NULLS = new Uint8Array(0);

/** What a call on a column is given. */
export interface ColumnCall {
  readonly conversion: Conversion;
  readonly items: number;
  readonly validity: Uint8Array | undefined;
  /** About how many bytes of text the items from `start` up to `end` have, in or out. */
  readonly bytesOf: (start: number, end: number) => number;
  readonly nullsErrors: boolean;
  readonly job: Job;
}

export function callOnText(
  conversion: Conversion,
  { offsets, validity }: Texts,
  nullsErrors: boolean,
  job: Job,
): ColumnCall {
  const bytesOf = offsets.bytes.bind(offsets);
  return { conversion, items: offsets.array.length - 1, validity, bytesOf, nullsErrors, job };
}

export function nullsErrors(onError: unknown): boolean {
  return argument.choice('onError', onError, ['stop', 'null']) === 'null';
}

/** A column as a series of batches. Each `Batch` value is the index of an item in the column. */
export abstract class ColumnRun<Result> implements Batch<number, Result | undefined> {
  /** The validity bitmap of the result. It is absent while no item is null. */
  validity: Uint8Array | undefined;
  readonly nativeStep: NativeStep | undefined;
  /** The current batch's range. `start` is a multiple of 8, so a whole byte of `validity`. */
  protected start = 0;
  protected end = 0;
  private factor = 1;

  constructor(protected readonly call: ColumnCall) {
    const { native } = call.conversion;
    this.validity = call.validity && new Uint8Array(call.validity);
    this.nativeStep = native && ((room) => this.runNatively(native, room));
  }

  abstract convert(item: number): Soon<Result>;
  abstract put(item: number, result: Result | undefined): Steps<void> | undefined;
  protected abstract runNatively(native: NativePath, room: Uint8Array): Soon<BatchOutcome>;

  valueAt({ item }: Declined): number {
    return this.start + item;
  }

  *values(): Generator<number, void> {
    for (let item = this.start; item < this.end; item++)
      if (((this.validity?.[item >> 3] ?? 0xff) >> (item & 7)) & 1) yield item;
  }

  fail(item: number, error: RadixError): undefined {
    // Running out of memory is not the value's fault, so it is thrown and never becomes a null.
    if (!this.call.nullsErrors || error.code === 'OUT_OF_MEMORY') throw atItem(error, item);
    this.validity ??= new Uint8Array(Math.ceil(this.call.items / 8)).fill(0xff);
    this.validity[item >> 3] = (this.validity[item >> 3] ?? 0) & ~(1 << (item & 7));
  }

  /** Moves on to the next batch, and says whether there is one. */
  protected nextBatch(): boolean {
    const { conversion, items, job } = this.call;
    const mostBytes = (conversion.native?.batchBytes ?? JS_BATCH_BYTES) * this.factor;
    if (conversion.native) this.factor = Math.min(2 * this.factor, MOST_FACTOR);
    const start = (this.start = this.end);
    if (start > 0) job.control?.onProgress?.((0.99 * start) / items);
    for (let eights = Math.ceil(mostBytes / ITEM_BYTES / 8); eights > 0; eights >>= 1) {
      this.end = Math.min(items, start + 8 * eights);
      if (this.batchBytes <= mostBytes) break;
    }
    return start < items;
  }

  protected get batchBytes(): number {
    const { start, end, call } = this;
    return Math.max(call.bytesOf(start, end), ITEM_BYTES * (end - start));
  }

  protected get batchValidity(): Uint8Array {
    return this.validity?.subarray(this.start / 8) ?? NO_NULLS;
  }

  protected partOf({ data, offsets }: Texts): ColumnPart {
    return [data, offsets.part(this.start, this.end), this.batchValidity];
  }
}
