import { digitAt } from '../engine/digits.js';
import { runJob } from '../engine/jobs/run.js';
import { argument, checkExtra, systemField } from '../foundation/errors/arguments.js';
import { checkArrayLength } from '../foundation/errors/limits.js';
import { admitToHeap, SLOT_BYTES } from '../foundation/memory/heap.js';
import { cutAt, leastIntegerDigits } from '../general/plan/cut.js';
import { isArrayLike, readArray } from '../general/read/array.js';
import { MAX_BASE } from '../system/definition/standard-digits.js';
import { DEFAULT_SETTINGS } from '../system/settings.js';

/**
 * Converts a whole number given as digit values, most significant first.
 *
 * @example
 * convertDigits([1, 0], 256, 10); // [2, 5, 6]
 */
export function convertDigits(
  digits: ArrayLike<number>,
  fromBase: number,
  toBase: number,
  ...none: []
): number[] {
  checkExtra('convertDigits', [digits, fromBase, toBase, ...none], 3);
  if (!isArrayLike(digits)) throw argument.mismatch('The digits', 'an array of numbers', digits);
  const base = systemField.integer('fromBase', fromBase, 2, MAX_BASE);
  systemField.integer('toBase', toBase, 2, MAX_BASE);
  return runJob(DEFAULT_SETTINGS, function* (job) {
    const source = job.withoutLeadingZeros(yield* readArray(digits, base, undefined, job));
    if (source.length === 0) return [0];
    const value = { digits: source, base, exponent: 0 };
    checkArrayLength(leastIntegerDigits(value, toBase));
    const target = job.withoutLeadingZeros((yield* cutAt(value, toBase, 0, job)).digits);
    admitToHeap(SLOT_BYTES * target.length);
    const result = new Array<number>(target.length);
    for (let index = 0; index < target.length; index++) result[index] = digitAt(target, index);
    return result;
  });
}
