// Many values at once. The short path takes them in groups, and the rest go one by one.

import type { Conversion } from '../conversion/conversion.js';
import { argument } from '../errors/arguments.js';
import { admitToHeap, countOnHeap, HEADER_BYTES, SLOT_BYTES } from '../errors/heap.js';
import { checkArrayLength } from '../errors/limits.js';
import { atItem, type RadixError } from '../errors/radix-error.js';
import { snapshotOf } from '../read/snapshot.js';
import { stageOf, type AsyncControl } from '../runtime/async-control.js';
import { finishAsync } from '../runtime/event-loop.js';
import type { Steps } from '../runtime/steps.js';
import { LEAST_GROUP } from '../short/short-path.js';

export type BatchResult = string | RadixError;

/** The results so far, with `undefined` for those that are left to do one by one. */
type Results = (BatchResult | undefined)[];

/** The heap that one collected error takes, with its message and its stack. */
const ERROR_BYTES = 1024;
/** An array grows by making a larger copy of itself, which takes this much for each element. */
const GROWTH_BYTES = 1.5 * SLOT_BYTES;
/** Values that are measured between pauses. */
const STRETCH_VALUES = 2 ** 16;

function isIterable(values: unknown): values is Iterable<unknown> {
  return typeof values === 'object' && values !== null && Symbol.iterator in values;
}

/**
 * Copies an iterable to an array, and refuses one that never ends. An iterable may yield the same
 * array again with new contents, so arrays are copied too.
 */
function listOf(values: unknown, { settings }: Conversion): readonly unknown[] {
  if (Array.isArray(values)) {
    checkArrayLength(values.length);
    return values;
  }
  if (!isIterable(values))
    throw argument.mismatch('The values', 'an array or other iterable', values);
  const list: unknown[] = [];
  for (const value of values) {
    checkArrayLength(list.push(snapshotOf(value, settings)));
    countOnHeap(SLOT_BYTES + HEADER_BYTES + lengthOf(value), GROWTH_BYTES * list.length);
  }
  return list;
}

/**
 * A deep copy, because the caller may change the list, and the arrays in it, while an async call
 * runs.
 */
function copyOfList(values: unknown, conversion: Conversion): readonly unknown[] {
  const list = listOf(values, conversion);
  if (list !== values) return list;
  admitToHeap(SLOT_BYTES * list.length);
  const copy = list.slice();
  for (let item = 0; item < copy.length; item++)
    if (typeof copy[item] === 'object') copy[item] = snapshotOf(copy[item], conversion.settings);
  return copy;
}

const lengthOf = (value: unknown): number => (typeof value === 'string' ? value.length : 0) + 1;

export function collectsErrors(onError: unknown): boolean {
  return argument.choice('onError', onError, ['stop', 'collect']) === 'collect';
}

function failure(error: unknown, item: number, collects: boolean): RadixError {
  if (collects) return atItem(error, item);
  throw atItem(error, item);
}

function convertItem(
  conversion: Conversion,
  values: readonly unknown[],
  item: number,
  collects: boolean,
): BatchResult {
  try {
    return conversion.convert(values[item]);
  } catch (error) {
    return failure(error, item, collects);
  }
}

/** Counts the results from `start` up to `end`, and stops the batch if no more would fit. */
function countResults(results: Results, start: number, end: number, growth = GROWTH_BYTES): void {
  let bytes = (SLOT_BYTES + HEADER_BYTES) * (end - start);
  for (let item = start; item < end; item++) {
    const result = results[item] ?? '';
    bytes += typeof result === 'string' ? 2 * result.length : ERROR_BYTES;
  }
  countOnHeap(bytes, growth * end);
}

const countLeading = (results: Results, start: number, end: number): void =>
  countResults(results, start, end, 0);

function convertInGroups(
  conversion: Conversion,
  values: readonly unknown[],
  collects: boolean,
): BatchResult[] {
  const { length } = values;
  admitToHeap(SLOT_BYTES * length);
  const results: Results = conversion.short.convertLeading(values, countLeading);
  for (let item = results.length; item < length; item++) {
    if (item === results.length) {
      conversion.short.convertNext(values, results);
      countResults(results, item, results.length);
    }
    if (results[item] !== undefined) continue;
    results[item] = convertItem(conversion, values, item, collects);
    countResults(results, item, item + 1);
  }
  return results as BatchResult[];
}

export function convertMany(
  conversion: Conversion,
  given: unknown,
  collects: boolean,
): BatchResult[] {
  const values = listOf(given, conversion);
  const { length } = values;
  if (length >= LEAST_GROUP) return convertInGroups(conversion, values, collects);
  const results = new Array<BatchResult>(length);
  for (let item = 0; item < length; item++)
    results[item] = convertItem(conversion, values, item, collects);
  return results;
}

function* totalLength(values: readonly unknown[]): Steps<number> {
  let total = 0;
  for (let item = 0; item < values.length; item++) {
    total += lengthOf(values[item]);
    if (item % STRETCH_VALUES === 0) yield;
  }
  return total;
}

export async function convertManyAsync(
  conversion: Conversion,
  given: unknown,
  collects: boolean,
  control: AsyncControl,
): Promise<BatchResult[]> {
  const values = copyOfList(given, conversion);
  const results: Results = [];
  const total = control.onProgress ? await finishAsync(totalLength(values), control) : 1;
  let done = 0;
  let item = 0;
  do {
    const turn = control.share.turnIfDue();
    if (turn) await turn;
    control.signal?.throwIfAborted();
    if (values.length === 0) break;
    conversion.short.convertNext(values, results);
    countResults(results, item, results.length);
    for (; item < results.length; item++) {
      const start = done;
      done += lengthOf(values[item]);
      if (results[item] !== undefined) continue;
      try {
        const stage = stageOf(control, start / total, done / total);
        results[item] = await conversion.convertAsync(values[item], stage);
      } catch (error) {
        control.signal?.throwIfAborted();
        results[item] = failure(error, item, collects);
      }
      countResults(results, item, item + 1);
    }
    control.onProgress?.(done / total);
  } while (item < values.length);
  control.onProgress?.(1);
  return results as BatchResult[];
}
