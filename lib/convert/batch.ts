// Many values at once. Short ones reach the engine together, as the lines of one text.

import { argument } from '../errors/arguments.js';
import { checkArrayLength } from '../errors/limits.js';
import type { Conversion } from './conversion.js';

/** Units of input in one call of the engine. Results are slices of one string of about this size. */
const GROUP_UNITS = 2 ** 16;
/** A longer value gains nothing from company. */
const MAX_GROUPED_UNITS = 2 ** 11;

function isIterable(values: unknown): values is Iterable<unknown> {
  return typeof values === 'object' && values !== null && Symbol.iterator in values;
}

/** A copy, so that the caller may change its own. An endless iterable is refused in the end. */
export function listOf(values: unknown): unknown[] {
  if (Array.isArray(values)) {
    checkArrayLength(values.length);
    return Array.from(values);
  }
  if (!isIterable(values))
    throw argument.mismatch('The values', 'an array or other iterable', values);
  const list: unknown[] = [];
  for (const value of values) checkArrayLength(list.push(value));
  return list;
}

/** For some values from `start` on, at least one: the result, or '' where it takes more steps. */
export function convertGroup(
  conversion: Conversion,
  values: readonly unknown[],
  start: number,
): string[] {
  const lines: string[] = [];
  for (let units = 0; units < GROUP_UNITS && start + lines.length < values.length;) {
    const value = values[start + lines.length];
    const line = typeof value === 'string' && value.length <= MAX_GROUPED_UNITS ? value : '';
    lines.push(line);
    units += line.length + 1;
  }
  const results = conversion.plain.convertLines(lines.join('\n'))?.split('\n');
  // A value with a line feed of its own shifts all that follow.
  return results?.length === lines.length ? results : lines.fill('');
}

export function convertAll(conversion: Conversion, values: readonly unknown[]): string[] {
  const results: string[] = [];
  while (results.length < values.length) {
    for (const result of convertGroup(conversion, values, results.length)) {
      results.push(result === '' ? conversion.convert(values[results.length]) : result);
    }
  }
  return results;
}
