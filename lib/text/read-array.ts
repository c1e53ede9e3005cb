// A whole number given as an array of digit values or digit symbols.

import type { Digits } from '../engine/digits.js';
import type { Job } from '../engine/job.js';
import { describe } from '../errors/describe.js';
import { checkDigits } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import type { Alphabet } from '../system/alphabet.js';
import { invalidDigit, invalidNumber } from './syntax-errors.js';

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== 'object' || value === null || !('length' in value)) return false;
  return (
    typeof value.length === 'number' && Number.isSafeInteger(value.length) && value.length >= 0
  );
}

export function checkedDigit(item: unknown, base: number, index?: number): number {
  if (typeof item === 'number' && Number.isInteger(item) && item >= 0 && item < base) return item;
  throw new RadixError(
    'INVALID_DIGIT',
    `A digit value of base ${base} must be an integer from 0 to ${base - 1}, but is ${describe(item)}`,
    { index },
  );
}

export function checkedSymbol(symbol: string, alphabet: Alphabet, index?: number): number {
  const value = alphabet.digitValue(symbol);
  if (value === undefined) throw invalidDigit(symbol, alphabet, index);
  return value;
}

/** Without an alphabet, only digit values are accepted. */
export function readArray(
  items: ArrayLike<unknown>,
  base: number,
  alphabet: Alphabet | undefined,
  job: Job,
): Digits {
  const { length } = items;
  if (length === 0) throw invalidNumber('A number needs at least one digit');
  checkDigits('The input', length, job.limits);
  const digits = job.allocate(length, base);
  for (let index = 0; index < length; index++) {
    const item = items[index];
    digits[index] =
      alphabet && typeof item === 'string'
        ? checkedSymbol(item, alphabet, index)
        : checkedDigit(item, base, index);
  }
  return digits;
}
