// Edits on a row of digits, most significant first. Each gives a new row.

import { activeEngine } from '#active-engine';
import { digitBytes, type Digits } from '../../engine/digits.js';
import { runJob } from '../../engine/jobs/run.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { Notation } from '../../system/notation.js';
import type { JobSettings } from '../../system/settings.js';

/** A part of a row: either digits, or a count of zeros. */
export type Part = ArrayLike<number> | number;

export function joined(
  parts: readonly Part[],
  { base, zeroDigit }: Notation,
  limits: JobSettings,
): Digits {
  const lengthOf = (part: Part): number => (typeof part === 'number' ? part : part.length);
  const length = parts.reduce<number>((sum, part) => sum + lengthOf(part), 0);
  checkDigits('The result', length, limits);
  if (zeroDigit < 0 && parts.some((part) => typeof part === 'number' && part > 0)) {
    throw new RadixError('UNREPRESENTABLE', 'A bijective system has no zero to fill places with');
  }
  runJob(limits, (job) => job.reserve(length * digitBytes(base)));

  const row = digitBytes(base) === 1 ? new Uint8Array(length) : new Uint32Array(length);
  let offset = 0;
  for (const part of parts) {
    if (typeof part === 'number') row.fill(zeroDigit, offset, offset + part);
    else row.set(part, offset);
    offset += lengthOf(part);
  }
  return row;
}

/** Whether the row is a tally with a zero after a stroke. Leading zeros are allowed. */
export function isBrokenTally(digits: Digits, { kind }: Notation): boolean {
  if (kind !== 'unary') return false;
  const firstStroke = digits.indexOf(1);
  return firstStroke >= 0 && digits.includes(0, firstStroke);
}

/** The digits from place `start` up to, but not including, place `end`. */
export function places(digits: Digits, start: number, end: number): Digits {
  const index = (place: number): number => Math.max(0, digits.length - place);
  return digits.subarray(index(Math.max(start, end)), index(start));
}

/** Strips the `unwanted` digits from the start of the row, or with `fromEnd` from its end. */
export function stripped(digits: Digits, unwanted: ReadonlySet<number>, fromEnd: boolean): Digits {
  const [only] = unwanted;
  let run =
    unwanted.size === 1 && only !== undefined ? activeEngine().runLength(digits, only, fromEnd) : 0;
  while (unwanted.has(digits[fromEnd ? digits.length - 1 - run : run] ?? -1)) run++;
  return fromEnd ? digits.subarray(0, digits.length - run) : digits.subarray(run);
}

export function* mapped<T>(
  digits: Digits,
  fromEnd: boolean,
  give: (digit: number) => T,
): Generator<T, void> {
  for (let count = 0; count < digits.length; count++)
    yield give(digits[fromEnd ? digits.length - 1 - count : count] ?? 0);
}
