// The one driver for many values: those of a list, a column, a block of lines or a table's cells.
// They differ only in how values come and results go, which a `Batch` says.
//
// The native step converts a whole batch, but for the values that it declines. Those are converted
// one by one, and their results are spliced in among the others.

import { DECLINED_WORDS, type BatchOutcome } from '../../engine/short-calls.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import { awaited, type Soon, type Steps } from '../../foundation/runtime/steps.js';

/** The loop pauses after so many values, each of which takes well under a millisecond or waits. */
const STRETCH_VALUES = 8;
const NO_ROOM = new Uint8Array(0);

/** Where results go as UTF-8, one after another. */
export interface ByteOutput {
  /** Makes the room at least this large. */
  widen(bytes: number): Steps<void> | undefined;
  /** The free bytes after the output so far. */
  room(): Uint8Array;
  /** Adds the first bytes of the room to the output. */
  commit(bytes: number): void;
}

/** A value that the native step has declined. Its numbers count from the start of the batch. */
export interface Declined {
  readonly item: number;
  /** Where its text is in the input, if it is a line. */
  readonly begin: number;
  readonly end: number;
  /** The bytes of output before its result. */
  readonly place: number;
}

export type NativeStep = (room: Uint8Array) => Soon<BatchOutcome>;

export interface Batch<Value, Result> {
  /** Absent if every value must go one by one. In the background, it may run on another thread. */
  readonly nativeStep: NativeStep | undefined;
  /** Present if the native step writes text. */
  readonly output?: ByteOutput | undefined;
  valueAt(declined: Declined): Value;
  /** Every value, for a batch that may have no native step. It writes what stands between results. */
  values?(): Iterable<Value>;
  convert(value: Value): Soon<Result>;
  /** Throws, or gives what takes the place of the result. */
  fail(value: Value, error: RadixError): Result;
  put(value: Value, result: Result): Steps<void> | undefined;
}

export function* append(output: ByteOutput, bytes: Uint8Array): Steps<void> {
  if (bytes.length === 0) return;
  yield* output.widen(bytes.length) ?? [];
  output.room().set(bytes);
  output.commit(bytes.length);
}

/** A step that has too little room writes nothing, and says how much it needs. */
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

/** Returns the outcome of the native step, if there is one. */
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
  // The results are taken out of the room, and put back with the others between them.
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
