// Many values at once. The short path takes them in groups, and the rest go one by one.

import { stageOf, type AsyncControl } from '../engine/async-control.js';
import { turnIfDue } from '../engine/event-loop.js';
import { argument } from '../errors/arguments.js';
import { checkArrayLength } from '../errors/limits.js';
import { atItem, type RadixError } from '../errors/radix-error.js';
import { LEAST_GROUP } from '../short/short-path.js';
import type { Conversion } from './conversion.js';

export type BatchResult = string | RadixError;

function isIterable(values: unknown): values is Iterable<unknown> {
  return typeof values === 'object' && values !== null && Symbol.iterator in values;
}

/** An endless iterable is refused in the end. */
function listOf(values: unknown): readonly unknown[] {
  if (Array.isArray(values)) {
    checkArrayLength(values.length);
    return values;
  }
  if (!isIterable(values))
    throw argument.mismatch('The values', 'an array or other iterable', values);
  const list: unknown[] = [];
  for (const value of values) checkArrayLength(list.push(value));
  return list;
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

function convertInGroups(
  conversion: Conversion,
  values: readonly unknown[],
  collects: boolean,
): BatchResult[] {
  const { length } = values;
  const results: (BatchResult | undefined)[] = conversion.short.convertLeading(values);
  for (let item = results.length; item < length; item++) {
    if (item === results.length) conversion.short.convertNext(values, results);
    results[item] ??= convertItem(conversion, values, item, collects);
  }
  return results as BatchResult[];
}

export function convertMany(
  conversion: Conversion,
  given: unknown,
  collects: boolean,
): BatchResult[] {
  const values = listOf(given);
  const { length } = values;
  if (length >= LEAST_GROUP) return convertInGroups(conversion, values, collects);
  const results = new Array<BatchResult>(length);
  for (let item = 0; item < length; item++)
    results[item] = convertItem(conversion, values, item, collects);
  return results;
}

export async function convertManyAsync(
  conversion: Conversion,
  given: unknown,
  collects: boolean,
  control: AsyncControl,
): Promise<BatchResult[]> {
  // A copy, so that the caller may change its own.
  const values = listOf(given).slice();
  const results: (BatchResult | undefined)[] = [];
  const total = control.onProgress
    ? values.reduce<number>((sum, value) => sum + lengthOf(value), 0)
    : 1;
  let done = 0;
  control.signal?.throwIfAborted();
  for (let item = 0; item < values.length;) {
    conversion.short.convertNext(values, results);
    for (; item < results.length; item++) {
      const start = done;
      done += lengthOf(values[item]);
      try {
        results[item] ??= await conversion.convertAsync(
          values[item],
          stageOf(control, start / total, done / total),
        );
      } catch (error) {
        control.signal?.throwIfAborted();
        results[item] = failure(error, item, collects);
      }
    }
    control.onProgress?.(done / total);
    const turn = turnIfDue();
    if (turn) await turn;
    control.signal?.throwIfAborted();
  }
  control.onProgress?.(1);
  return results as BatchResult[];
}
