// A whole number given as an array of digit values or digit symbols.

import type { Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { counted, describe } from '../../foundation/errors/describe.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import { RadixError, invalidNumber } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import { isNumberObject } from './number-object.js';
import { invalidDigit } from './syntax-errors.js';

/** Items between pauses. */
const STRETCH_ITEMS = 2 ** 13;

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== 'object' || value === null || !('length' in value)) return false;
  // A DigitString has a length, but no elements.
  if (isNumberObject(value)) return false;
  return (
    typeof value.length === 'number' && Number.isSafeInteger(value.length) && value.length >= 0
  );
}

function checkedValue(item: unknown, base: number, lowest: number, index?: number): number {
  if (typeof item === 'number' && Number.isInteger(item) && item >= lowest && item < lowest + base)
    return item - lowest;
  const message = `A digit value must be an integer from ${lowest} to ${lowest + base - 1} here, but is ${describe(item)}`;
  throw new RadixError('INVALID_DIGIT', message, { index });
}

/** The index of a digit that is given by its value or by its symbol. */
export function checkedItem(item: unknown, notation: Notation, index?: number): number {
  if (typeof item !== 'string')
    return checkedValue(item, notation.base, notation.lowestDigit, index);
  const digit = notation.digitValue(item);
  if (digit === undefined) throw invalidDigit(item, notation, index);
  return digit;
}

/** Checks and copies an array's digits. Without a notation, only digit values are accepted. */
export function* readArray(
  items: ArrayLike<unknown>,
  base: number,
  notation: Notation | undefined,
  job: Job,
): Steps<Digits> {
  const { length } = items;
  if (length === 0 && notation?.kind !== 'bijective')
    throw invalidNumber('A number needs at least one digit');
  if (notation?.definition.layout && length !== notation.width)
    throw invalidNumber(
      `The value must have ${counted(notation.width, 'digit')}, but has ${length}`,
    );
  checkDigits('The input', length, job.limits);
  const digits = job.allocate(length, base);
  const readStretch = (start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      digits[index] = notation
        ? checkedItem(items[index], notation, index)
        : checkedValue(items[index], base, 0, index);
    }
  };
  for (let start = 0; start < length; start += STRETCH_ITEMS) {
    readStretch(start, Math.min(length, start + STRETCH_ITEMS));
    yield;
  }
  notation?.checkFit((index) => digits[index]);
  return digits;
}
