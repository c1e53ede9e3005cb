// Builds a column of results. The addon fills in whole batches, and what it declines is spliced in.

import type { BatchOutcome, ColumnRoom } from '../../engine/native/short-calls.js';
import { checkCeiling } from '../../errors/limits.js';
import { RadixError } from '../../errors/radix-error.js';
import type { Steps } from '../../runtime/steps.js';
import type { Batch, ColumnRun } from './column-run.js';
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

export class ColumnWriter {
  private data: Uint8Array = new Uint8Array(0);
  private offsets: Int32Array = new Int32Array(0);
  private size = 0;

  /** `convert` gives the result of an item that the addon has declined. */
  constructor(
    private readonly run: ColumnRun,
    private readonly convert: (item: number) => Steps<string>,
  ) {}

  *open(expectedBytes: number): Steps<void> {
    const { job, items } = this.run;
    this.offsets = new Int32Array(yield* job.allocateResult(4 * (items + 1)));
    this.data = new Uint8Array(
      yield* job.allocateResult(Math.min(MAX_FIRST_BYTES, Math.ceil(expectedBytes))),
    );
  }

  /** Makes room for `bytes` in all, which `items` take. */
  private *grow(bytes: number, items: number): Steps<void> {
    checkCeiling(bytes, MAX_BYTES, 'bytes', 'a column');
    const projected = (1.05 * bytes * this.run.items) / items;
    const capacity = Math.ceil(Math.max(1.25 * bytes, Math.min(projected, 8 * bytes)));
    const larger = new Uint8Array(
      yield* this.run.job.allocateResult(Math.min(MAX_BYTES, capacity)),
    );
    larger.set(this.data.subarray(0, this.size));
    this.data = larger;
  }

  private *append(bytes: Uint8Array, items: number): Steps<void> {
    if (this.size + bytes.length > this.data.length)
      yield* this.grow(this.size + bytes.length, items);
    this.data.set(bytes, this.size);
    this.size += bytes.length;
  }

  /**
   * Writes a batch. `fill` lets the addon convert it, and returns `undefined` if there is no addon.
   */
  *write(batch: Batch, fill: (room: ColumnRoom) => BatchOutcome | undefined): Steps<void> {
    const offsets = this.offsets.subarray(batch.start, batch.end + 1);
    let outcome = fill([this.data.subarray(this.size), offsets]);
    while (outcome && this.size + outcome.bytes > this.data.length) {
      yield* this.grow(this.size + outcome.bytes, batch.end);
      outcome = fill([this.data.subarray(this.size), offsets]);
    }
    if (!outcome) offsets.fill(this.size);
    if (outcome && !outcome.declined) this.size += outcome.bytes;
    else yield* this.splice(batch, outcome);
    yield;
  }

  private *splice(batch: Batch, outcome: BatchOutcome | undefined): Steps<void> {
    const { offsets, run, convert } = this;
    const converted = this.data.slice(this.size, this.size + (outcome?.bytes ?? 0));
    let [copied, moved, added] = [0, batch.start, 0];
    const moveOffsets = (end: number): void => {
      for (; moved < end; moved++) offsets[moved + 1] = (offsets[moved + 1] ?? 0) + added;
    };
    function* encoded(item: number): Steps<Uint8Array> {
      return utf8Of(yield* convert(item));
    }
    for (const [item, place] of run.remaining(batch, outcome)) {
      const result = yield* run.attempt(item, encoded);
      if (!result) continue;
      if (place > copied) yield* this.append(converted.subarray(copied, place), item);
      yield* this.append(result, item + 1);
      moveOffsets(item);
      copied = place;
      added += result.length;
    }
    yield* this.append(converted.subarray(copied), batch.end);
    moveOffsets(batch.end);
  }

  close(): TextColumn {
    const { data, offsets, size } = this;
    const { validity } = this.run;
    const isSnug = size >= 0.75 * data.length;
    return {
      data: isSnug ? data.subarray(0, size) : data.slice(0, size),
      offsets,
      ...(validity && { validity }),
    };
  }
}
