// Many values at once. Short ones reach the engine together, as the lines of one text.

import { turnIfDue } from '../engine/event-loop.js';
import { stageOf, type AsyncControl } from '../engine/async-control.js';
import { argument, type Fields } from '../errors/arguments.js';
import { checkArrayLength } from '../errors/limits.js';
import { located, RadixError } from '../errors/radix-error.js';
import type { Conversion } from './conversion.js';
import { MAX_BRIEF_UNITS } from './plain.js';

/** Units of input in one call of the engine. Results are slices of one string of about this size. */
const GROUP_UNITS = 2 ** 16;

export type BatchResult = string | RadixError;

function isIterable(values: unknown): values is Iterable<unknown> {
  return typeof values === 'object' && values !== null && Symbol.iterator in values;
}

/** A copy, so that the caller may change its own. An endless iterable is refused in the end. */
function listOf(values: unknown): unknown[] {
  if (Array.isArray(values)) {
    checkArrayLength(values.length);
    return values.slice();
  }
  if (!isIterable(values))
    throw argument.mismatch('The values', 'an array or other iterable', values);
  const list: unknown[] = [];
  for (const value of values) checkArrayLength(list.push(value));
  return list;
}

const lengthOf = (value: unknown): number => (typeof value === 'string' ? value.length : 0) + 1;

export class Batch {
  private readonly values: readonly unknown[];
  private readonly results: BatchResult[] = [];
  private readonly collects: boolean;

  constructor(
    private readonly conversion: Conversion,
    values: unknown,
    { onError }: Fields,
  ) {
    this.collects = argument.choice('onError', onError, ['stop', 'collect']) === 'collect';
    this.values = listOf(values);
  }

  /** For the next values, at least one: the result, or '' where it takes more steps. */
  private nextGroup(): string[] {
    const { values } = this;
    const lines: string[] = [];
    for (
      let units = 0, item = this.results.length;
      units < GROUP_UNITS && item < values.length;
      item++
    ) {
      const value = values[item];
      const line = typeof value === 'string' && value.length <= MAX_BRIEF_UNITS ? value : '';
      lines.push(line);
      units += line.length + 1;
    }
    return this.conversion.plain.convertEach(lines);
  }

  private failure(error: unknown): RadixError {
    if (!(error instanceof RadixError)) throw error;
    const item = this.results.length;
    const failure = located(error, `Item ${item}: ${error.message}`, { item });
    if (this.collects) return failure;
    throw failure;
  }

  convert(): BatchResult[] {
    const { conversion, values, results } = this;
    while (results.length < values.length) {
      for (const result of this.nextGroup()) {
        try {
          results.push(result || conversion.convert(values[results.length]));
        } catch (error) {
          results.push(this.failure(error));
        }
      }
    }
    return results;
  }

  async convertAsync(control: AsyncControl): Promise<BatchResult[]> {
    const { conversion, values, results } = this;
    const total = control.onProgress
      ? values.reduce<number>((sum, value) => sum + lengthOf(value), 0)
      : 1;
    let done = 0;
    control.signal?.throwIfAborted();
    while (results.length < values.length) {
      for (const result of this.nextGroup()) {
        const value = values[results.length];
        const start = done;
        done += lengthOf(value);
        try {
          results.push(
            result ||
              (await conversion.convertAsync(value, stageOf(control, start / total, done / total))),
          );
        } catch (error) {
          control.signal?.throwIfAborted();
          results.push(this.failure(error));
        }
      }
      control.onProgress?.(done / total);
      await turnIfDue();
      control.signal?.throwIfAborted();
    }
    control.onProgress?.(1);
    return results;
  }
}
