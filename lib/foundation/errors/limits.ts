// The limits that callers set and the ceilings of the runtime.

import { count, counted } from './describe.js';
import { option } from './phrase.js';
import { RadixError, worded } from './radix-error.js';

export interface Limits {
  readonly maxDigits: number;
  readonly maxExpansion: number;
}

/** V8's ceiling on the units of a string. `MAX_BIGINT_BITS` is V8's too. */
export const MAX_STRING_LENGTH = 536_870_888;
/** The longest typed array that every supported runtime can make. */
export const MAX_ARRAY_BYTES = 2 ** 32 - 1;
export const MAX_BIGINT_BITS = 2 ** 30;
/** V8 ends the process when its heap is full, and past this length arrays are slow as well. */
const MAX_ARRAY_LENGTH = 2 ** 25;

/** SpiderMonkey's BigInt holds 2^20 bits, and it overestimates the bits that a text needs. */
const LEAST_BIGINT_CEILING = 2 ** 20 - 2 ** 13;

let bigIntCeiling: number | undefined;

function findBigIntCeiling(): number {
  try {
    // The result is used, so that no bundler drops the call.
    if (BigInt.asUintN(2 * LEAST_BIGINT_CEILING, -1n) > 0n) return MAX_BIGINT_BITS;
  } catch {
    // What is thrown differs between runtimes.
  }
  return LEAST_BIGINT_CEILING;
}

export function overLimit(subject: string, limit: keyof Limits, limits: Limits): RadixError {
  return worded('LIMIT_EXCEEDED', {
    problem: `${subject} is over the limit of ${counted(limits[limit], 'digit')}`,
    advice: ['; raise ', option(limit), ' to allow it'],
  });
}

export function checkDigits(subject: string, digits: number, limits: Limits): void {
  if (digits > limits.maxDigits) throw overLimit(subject, 'maxDigits', limits);
}

export function checkExpansion(subject: string, digits: number, limits: Limits): void {
  if (digits > limits.maxExpansion) throw overLimit(subject, 'maxExpansion', limits);
}

export function checkCeiling(needed: number, ceiling: number, unit: string, holder: string): void {
  if (needed <= ceiling) return;
  throw new RadixError(
    'LIMIT_EXCEEDED',
    `This needs ${count(needed)} ${unit}, and ${holder} holds at most ${count(ceiling)}; ` +
      'use a shorter number, fewer digits or a larger base',
  );
}

export function checkStringLength(length: number): void {
  checkCeiling(length, MAX_STRING_LENGTH, 'characters', 'a string');
}

export function checkBigIntBits(bits: number): void {
  if (bits <= LEAST_BIGINT_CEILING) return;
  checkCeiling(bits, (bigIntCeiling ??= findBigIntCeiling()), 'bits', 'a BigInt');
}

export function checkArrayLength(length: number): void {
  checkCeiling(length, MAX_ARRAY_LENGTH, 'elements', 'an array here');
}

export function overflow(needed: number, width: number): RadixError {
  const message = `The integer part needs at least ${counted(needed, 'digit')}, but the width is ${count(width)}`;
  return new RadixError('OVERFLOW', message);
}
