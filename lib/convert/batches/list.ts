// An array or another iterable of values, into an array of results.

import { activeEngine } from '#active-engine';
import type { BatchOutcome } from '../../engine/short-calls.js';
import { argument } from '../../foundation/errors/arguments.js';
import { checkArrayLength } from '../../foundation/errors/limits.js';
import { atItem, RadixError } from '../../foundation/errors/radix-error.js';
import {
  HEADER_BYTES,
  HeapSum,
  SLOT_BYTES,
  heapBytesOf,
  admitToHeap,
} from '../../foundation/memory/heap.js';
import { stageOf, type AsyncControl } from '../../foundation/runtime/async-control.js';
import { finishAsync } from '../../foundation/runtime/event-loop.js';
import { finish, type Soon, type Steps } from '../../foundation/runtime/steps.js';
import { snapshotOf } from '../../general/read/snapshot.js';
import { LEAST_GROUP, MAX_SHORT_UNITS } from '../../short/bounds.js';
import { isMissing } from '../../short/short-path.js';
import type { Conversion } from '../prepared/conversion.js';
import { runBatch, type Batch, type Declined } from './driver.js';

export type ListResult = string | RadixError | null | undefined;

/** The values between two pauses in measuring a list, or two checks of a list that grows. */
const STRETCH_VALUES = 2 ** 16;
/** About what an error takes of the heap, with its stack. */
const ERROR_BYTES = 2000;
/** From this length on, the addon keeps a result off the heap: see native/binding/results.cpp. */
const EXTERNAL_UNITS = 2 ** 17;

function isIterable(values: unknown): values is Iterable<unknown> {
  return typeof values === 'object' && values !== null && Symbol.iterator in values;
}

const lengthOf = (value: unknown): number => (typeof value === 'string' ? value.length : 0) + 1;

/** The value as it is now. An array of digits is copied, since its caller may change it. */
function keep(value: unknown, { settings }: Conversion, heap: HeapSum): unknown {
  const kept = snapshotOf(value, settings);
  if (Array.isArray(kept)) heap.add(HEADER_BYTES + SLOT_BYTES * kept.length);
  else if (ArrayBuffer.isView(kept)) heap.add(kept.byteLength, false);
  return kept;
}

/** Copies an iterable to an array, and refuses one that never ends. */
function listOf(values: unknown, conversion: Conversion, heap: HeapSum): readonly unknown[] {
  if (Array.isArray(values)) {
    checkArrayLength(values.length);
    return values;
  }
  if (!isIterable(values))
    throw argument.mismatch('The values', 'an array or other iterable', values);
  const list: unknown[] = [];
  for (const value of values) {
    checkArrayLength(list.push(keep(value, conversion, heap)));
    heap.add(SLOT_BYTES + HEADER_BYTES + lengthOf(value));
    // An array grows by making a copy of itself that is half as long again.
    if (list.length % STRETCH_VALUES === 0) admitToHeap(1.5 * SLOT_BYTES * list.length);
  }
  return list;
}

/**
 * A deep copy, because the caller may change the list, and the arrays in it, while an async call
 * runs.
 */
function copyOfList(values: unknown, conversion: Conversion, heap: HeapSum): readonly unknown[] {
  const list = listOf(values, conversion, heap);
  if (list !== values) return list;
  heap.admit(SLOT_BYTES * list.length);
  const copy = list.slice();
  for (let item = 0; item < copy.length; item++)
    if (typeof copy[item] === 'object') copy[item] = keep(copy[item], conversion, heap);
  return copy;
}

function addResult(heap: HeapSum, result: string | RadixError, { target }: Conversion): void {
  if (typeof result !== 'string') heap.add(ERROR_BYTES);
  else {
    const isOnHeap = result.length < EXTERNAL_UNITS || !activeEngine().addon;
    heap.add(heapBytesOf(result, target.highestUnit > 0xff), isOnHeap);
  }
}

export function collectsErrors(onError: unknown): boolean {
  return argument.choice('onError', onError, ['stop', 'collect']) === 'collect';
}

function failure(error: RadixError, item: number, collects: boolean): RadixError {
  if (collects) return atItem(error, item);
  throw atItem(error, item);
}

class ListBatch implements Batch<number, string | RadixError> {
  results: ListResult[];
  /** The group that is being converted. */
  private start = 0;
  private end = 0;
  /** For progress: the length of all values, and of those before item `counted`. */
  private total = 0;
  private done = 0;
  private counted = 0;

  constructor(
    private readonly conversion: Conversion,
    private list: readonly unknown[],
    private readonly collects: boolean,
    private readonly heap: HeapSum,
    private readonly control?: AsyncControl,
  ) {
    // The values are there already, and their results take as many slots.
    heap.add(SLOT_BYTES * list.length);
    heap.admit(SLOT_BYTES * list.length);
    this.results = new Array<ListResult>(list.length);
  }

  *run(): Steps<void> {
    const onProgress = this.control?.onProgress;
    for (let item = 0; onProgress && item < this.list.length; item++) {
      this.total += lengthOf(this.list[item]);
      if (item % STRETCH_VALUES === 0) yield;
    }
    for (; this.start < this.results.length; this.start = this.end) {
      if (this.start > 0) yield;
      yield* runBatch(this, this.control);
      onProgress?.(this.partBefore(this.end));
    }
  }

  /** Drops the arrays, since an error's stack trace keeps this batch alive. */
  release(): void {
    this.list = this.results = [];
  }

  readonly nativeStep = (): BatchOutcome => {
    const outcome = this.conversion.short.convertGroup(this.list, this.start, this.results);
    this.end = this.start + outcome.items;
    this.heap.add(outcome.bytes);
    return outcome;
  };

  valueAt({ item }: Declined): number {
    return this.start + item;
  }

  convert(item: number): Soon<string> {
    const { control } = this;
    const stage =
      control?.onProgress && stageOf(control, this.partBefore(item), this.partBefore(item + 1));
    return this.conversion.convertSoon(this.list[item], stage ?? control);
  }

  fail(item: number, error: RadixError): RadixError {
    return failure(error, item, this.collects);
  }

  put(item: number, result: string | RadixError): undefined {
    this.results[item] = result;
    addResult(this.heap, result, this.conversion);
  }

  /** The fraction of the total length that comes before `item`, which must never decrease. */
  private partBefore(item: number): number {
    for (; this.counted < item; this.counted++) this.done += lengthOf(this.list[this.counted]);
    return this.done / this.total;
  }
}

/** Converts one by one, for a list so short that setting up a batch would take longer. */
function convertFew(
  conversion: Conversion,
  values: readonly unknown[],
  collects: boolean,
): ListResult[] {
  const results = new Array<ListResult>(values.length);
  let heap: HeapSum | undefined;
  for (let item = 0; item < results.length; item++) {
    const value = values[item];
    let result;
    try {
      result = isMissing(value) ? value : conversion.convert(value);
    } catch (error) {
      if (!(error instanceof RadixError)) throw error;
      result = failure(error, item, collects);
    }
    results[item] = result;
    // With so few values, only long results can fill the heap.
    if (typeof result === 'string' && result.length > MAX_SHORT_UNITS)
      addResult((heap ??= new HeapSum()), result, conversion);
  }
  return results;
}

export function convertMany(
  conversion: Conversion,
  given: unknown,
  collects: boolean,
): ListResult[] {
  if (Array.isArray(given) && given.length < LEAST_GROUP)
    return convertFew(conversion, given, collects);
  const heap = new HeapSum();
  const values = listOf(given, conversion, heap);
  if (values.length < LEAST_GROUP) return convertFew(conversion, values, collects);
  const batch = new ListBatch(conversion, values, collects, heap);
  try {
    finish(batch.run());
    return batch.results;
  } finally {
    batch.release();
  }
}

export async function convertManyAsync(
  conversion: Conversion,
  given: unknown,
  collects: boolean,
  control: AsyncControl,
): Promise<ListResult[]> {
  const heap = new HeapSum();
  const batch = new ListBatch(
    conversion,
    copyOfList(given, conversion, heap),
    collects,
    heap,
    control,
  );
  try {
    await finishAsync(batch.run(), control);
    control.onProgress?.(1);
    return batch.results;
  } finally {
    batch.release();
  }
}
