// The one driver for many values: those of a list, a column, a block of lines or a table's cells.
// They differ only in how values are fetched and results stored, which a `Batch` defines.
//
// The native step converts a whole batch, but for the values that it declines. Those are converted
// one by one, and their results are spliced in among the others.

import { DECLINED_WORDS, type BatchOutcome } from '../../engine/short-calls.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import { awaited, type Soon, type Steps } from '../../foundation/runtime/steps.js';

/** Values converted between pauses. Each takes well under a millisecond, or is itself async. */
const STRETCH_VALUES = 8;
const NO_ROOM = new Uint8Array(0);

/** Where results go as UTF-8, one after another. */
export interface ByteOutput {
  /** Grows the output until `room()` has at least this many bytes. */
  widen(bytes: number): Steps<void> | undefined;
  /** The free bytes after the output so far. */
  room(): Uint8Array;
  /** Counts this many bytes at the start of `room()` as written. */
  commit(bytes: number): void;
}

/** A value that the native step has declined. Its index and offsets are relative to the batch. */
export interface Declined {
  readonly item: number;
  /** Where its text is in the input, if it is a line. */
  readonly begin: number;
  readonly end: number;
  /** The offset in the native step's output at which this value's result belongs. */
  readonly place: number;
}

export type NativeStep = (room: Uint8Array) => Soon<BatchOutcome>;

export interface Batch<Value, Result> {
  /** Converts the batch at once, on another thread if async. Absent if values go one by one. */
  readonly nativeStep: NativeStep | undefined;
  /** Present if the native step writes text. */
  readonly output?: ByteOutput | undefined;
  valueAt(declined: Declined): Value;
  /** Yields every value if there is no native step, and writes any output between the results. */
  values?(): Iterable<Value>;
  convert(value: Value): Soon<Result>;
  /** Handles a value that failed: throws, or returns a substitute for its result. */
  fail(value: Value, error: RadixError): Result;
  put(value: Value, result: Result): Steps<void> | undefined;
}

export function* append(output: ByteOutput, bytes: Uint8Array): Steps<void> {
  if (bytes.length === 0) return;
  yield* output.widen(bytes.length) ?? [];
  output.room().set(bytes);
  output.commit(bytes.length);
}

/** Runs the step until its output fits. With too little room it only reports the size it needs. */
function* runNativeStep(step: NativeStep, output: ByteOutput | undefined): Steps<BatchOutcome> {
  for (;;) {
    const room = output?.room() ?? NO_ROOM;
    const soon = step(room);
    const outcome = soon instanceof Promise ? yield* awaited(soon) : soon;
    if (!output || outcome.bytes <= room.length) return outcome;
    yield* output.widen(outcome.bytes) ?? [];
  }
}

/** The value's result, or what takes its place if it fails. */
function attempt<Value, Result>(
  value: Value,
  batch: Batch<Value, Result>,
  control: AsyncControl | undefined,
): Soon<Result> {
  const fail = (error: unknown): Result => {
    control?.signal?.throwIfAborted();
    if (error instanceof RadixError) return batch.fail(value, error);
    throw error;
  };
  try {
    const soon = batch.convert(value);
    return soon instanceof Promise ? soon.catch(fail) : soon;
  } catch (error) {
    return fail(error);
  }
}

function* convertEach<Value, Result>(
  values: Iterable<Value>,
  batch: Batch<Value, Result>,
  control: AsyncControl | undefined,
): Steps<void> {
  let count = 0;
  for (const value of values) {
    const soon = attempt(value, batch, control);
    const steps = batch.put(value, soon instanceof Promise ? yield* awaited(soon) : soon);
    if (steps) yield* steps;
    if (++count % STRETCH_VALUES === 0) yield;
  }
}

/** Converts all values of a batch. Returns the outcome of the native step, if there is one. */
export function* runBatch<Value, Result>(
  batch: Batch<Value, Result>,
  control: AsyncControl | undefined,
): Steps<BatchOutcome | undefined> {
  const { nativeStep, output } = batch;
  if (!nativeStep) {
    yield* convertEach(batch.values?.() ?? [], batch, control);
    return undefined;
  }
  const outcome = yield* runNativeStep(nativeStep, output);
  const { bytes, declined } = outcome;
  if (!declined) {
    output?.commit(bytes);
    return outcome;
  }
  // The native results are copied out, then appended again with the missing results spliced in.
  const converted = output ? new Uint8Array(output.room().subarray(0, bytes)) : NO_ROOM;
  let copied = 0;
  for (let index = 0; index < declined.length; index += DECLINED_WORDS) {
    const word = (offset: number): number => declined[index + offset] ?? 0;
    const place = word(3);
    if (output) yield* append(output, converted.subarray(copied, place));
    copied = place;
    yield* convertEach(
      [batch.valueAt({ item: word(0), begin: word(1), end: word(2), place })],
      batch,
      control,
    );
    yield;
  }
  if (output) yield* append(output, converted.subarray(copied));
  return outcome;
}
