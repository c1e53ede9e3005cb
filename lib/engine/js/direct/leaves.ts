// Runs of a few hundred digits become limbs by a product with a fixed matrix of powers.

import type { Steps } from '../../../foundation/runtime/steps.js';
import { numberOfDigits, type Digits } from '../../digits.js';
import { addAndCarry, multiplyBySmall, STEP_LIMBS, type Limbs } from './limbs.js';

/** The limbs in a leaf. The sums of a longer leaf would not be exact. */
export const LEAF_LIMBS = 64;
/** The matrix's size: a row for each chunk of over 15 bits, rounded up to a multiple of four. */
export const LEAF_BYTES = 72 * 8 * LEAF_LIMBS;

/**
 * The most that the source base times the radix may be. A chunk times a limb is then at most about
 * 2^45, as it is for a chunk of 30 bits. A leaf has under 1,024 bits, so it has at most 35 such
 * chunks, or more that are far smaller. Its sums therefore stay below 2^51.
 */
export const MAX_LEAF_PRODUCT = 2 ** 46;

/** Digits are read in chunks of up to 30 bits, or one at a time. */
function chunkDigits(from: number): number {
  return Math.floor(30 / Math.log2(from)) || 1;
}

/** The source digits in a leaf. They leave two bits spare, which balanced limbs need. */
export function leafDigits(from: number, radix: number): number {
  return Math.floor((LEAF_LIMBS * Math.log2(radix) - 2.1) / Math.log2(from));
}

/** Returns a matrix whose rows are the limbs of each chunk's place value, and from^leafDigits. */
export function* leavesFor(
  from: number,
  radix: number,
): Steps<[matrix: Float64Array, power: Limbs]> {
  const matrix = new Float64Array(LEAF_BYTES / 8);
  const power = new Int16Array(LEAF_LIMBS).fill(1, 0, 1);
  for (let place = 0; place < leafDigits(from, radix); place++) {
    const row = place / chunkDigits(from);
    if (row % 1 === 0) matrix.set(power, row * LEAF_LIMBS);
    yield* multiplyBySmall(power, from, radix);
  }
  return [matrix, power];
}

/** Adds chunk × row to `sums`, four rows at a time. Rows widen by a chunk: 32 bits at most. */
function sumRows(
  digits: Digits,
  from: number,
  radix: number,
  matrix: Float64Array,
  sums: Float64Array,
): void {
  const length = sums.length >> 1;
  const chunk = chunkDigits(from);
  const chunkAt = (end: number): number =>
    numberOfDigits(digits, from, Math.max(0, end - chunk), end);
  const growth = (4 * 32) / Math.log2(radix);
  for (let end = digits.length, row = 0, width = 2; end > 0; end -= 4 * chunk, row += 4 * length) {
    const a = chunkAt(end);
    const b = chunkAt(end - chunk);
    const c = chunkAt(end - 2 * chunk);
    const d = chunkAt(end - 3 * chunk);
    const count = Math.min(length, (width += growth)) | 0;
    for (let index = 0, at = row; index < 2 * count; index += 2, at++) {
      sums[index] =
        (sums[index] as number) +
        a * (matrix[at] as number) +
        b * (matrix[at + length] as number) +
        c * (matrix[at + 2 * length] as number) +
        d * (matrix[at + 3 * length] as number);
    }
  }
}

export function* convertLeaves(
  digits: Digits,
  from: number,
  radix: number,
  matrix: Float64Array,
): Steps<Limbs> {
  const step = leafDigits(from, radix);
  const limbs = new Int16Array(Math.ceil(digits.length / step) * LEAF_LIMBS);
  // The sums are stored as the real parts of complex points, which `addAndCarry` expects.
  const sums = new Float64Array(2 * LEAF_LIMBS);
  for (let end = digits.length, start = 0; end > 0; end -= step, start += LEAF_LIMBS) {
    sumRows(digits.subarray(Math.max(0, end - step), end), from, radix, matrix, sums.fill(0));
    addAndCarry(limbs.subarray(start, start + LEAF_LIMBS), sums, sums, 1, radix, 0);
    if (start % STEP_LIMBS === 0) yield;
  }
  return limbs;
}
