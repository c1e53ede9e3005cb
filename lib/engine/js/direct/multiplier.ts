// Sums of products of long numbers. Each factor is cut into blocks, and each block is transformed
// once. The products that fall on one block of the result are summed and transformed back together.

import type { Steps } from '../../../foundation/runtime/steps.js';
import { addAndCarry, load, MAX_RADIX, STEP_LIMBS, type Limbs } from './limbs.js';
import { tableOf } from './tables.js';
import { addProduct, merge, split, type Points } from './transform.js';
import { twiddlesFor } from './twiddles.js';

/** The transforms of a number's blocks. */
export type Spectrum = Points[];

const LEAST_BLOCK = 64;
/** Such a block takes 1 MiB. The next size is no faster, and needs up to 50% more memory. */
const USUAL_MOST_BLOCK = 2 ** 16;
/** Blocks pass USUAL_MOST_BLOCK only to keep a factor to this many, as all pairs are multiplied. */
const MOST_BLOCKS = 8;

/**
 * Whether every sum of products comes out exact in this radix. No coefficient may be a sum of more
 * than `terms` products of limbs, which is a power of two, or of more than 32 products of blocks.
 *
 * The bound is Percival's (2003), worked out for this transform. With ε = 2^-53, a sum has a
 * relative error of at most ε, a complex product √5 ε, and a twiddle 0.75 ε.
 * In one pass a value meets one twiddle, one product and two sums: under 4.99 ε. A pass is twice a
 * unitary map, so a forward transform of p passes is off by 4.99 p ε of its Euclidean norm. Each
 * output of the inverse is a sum in which each input is off by as much. The weights of the
 * right-angle convolution are part of the twiddles, and the final scaling is by a power of two.
 *
 * So, by Cauchy and Schwarz, a sum of t products of blocks x and y is off in each coefficient by
 * less than Σ ‖x‖ ‖y‖ × (15 p + t + 2) ε, where Σ ‖x‖ ‖y‖ ≤ terms × limb². The 15 in place of
 * 3 × 4.99 covers the terms in ε². Blocks are at most terms ÷ t long, so from t = 3 on they save
 * more in passes than t adds, and t = 2 is the worst case. The error must stay below one half.
 */
export function isExact(radix: number, terms: number): boolean {
  // log₄ of the terms, rounded up.
  const passes = (32 - Math.clz32(terms)) >> 1;
  const limb = radix / 2 + 1;
  return radix <= MAX_RADIX && terms * limb * limb * (15 * passes + 4) < 2 ** 52;
}

/** The radix, the limbs in a block, the twiddles for that size, and buffers for two sums. */
export type Multiplier = readonly [radix: number, block: number, twiddles: Points, Points, Points];

/** A multiplier whose blocks are large enough that `length` limbs take at most eight. */
export function* multiplierFor(radix: number, length: number): Steps<Multiplier> {
  let block = LEAST_BLOCK;
  while (4 * block <= length && (block < USUAL_MOST_BLOCK || MOST_BLOCKS * block < length))
    block *= 4;
  const twiddles = yield* tableOf([block], 16 * block, twiddlesFor(block));
  return [radix, block, twiddles, new Float64Array(2 * block), new Float64Array(2 * block)];
}

/** Transforms the limbs block by block. It reuses the buffers in `room`, and adds any it lacks. */
export function* spectrumOf(
  [, block, twiddles]: Multiplier,
  limbs: Limbs,
  room: Spectrum = [],
): Steps<Spectrum> {
  const spectrum: Spectrum = [];
  for (let start = 0; start < limbs.length; start += block) {
    const points = (room[spectrum.length] ??= new Float64Array(2 * block));
    load(limbs.subarray(start, start + block), points);
    for (let parts = 1; parts < block; parts *= 4) {
      split(points, twiddles, parts);
      if (block > STEP_LIMBS) yield;
    }
    spectrum.push(points);
    if ((start + block) % STEP_LIMBS === 0) yield;
  }
  return spectrum;
}

/**
 * Adds to `result` the product of each of `lefts` with the one at its index in `rights`. The total
 * must be at most a quarter of radix^length, so that balanced limbs hold it with no carry left.
 */
export function* addProducts(
  [radix, block, twiddles, sum, before]: Multiplier,
  result: Limbs,
  lefts: Spectrum[],
  rights: Spectrum[],
): Steps<Limbs> {
  before.fill(0);
  for (let place = 0, carry = 0; place * block < result.length; place++) {
    // A sum of no products needs no passes.
    let parts = 0;
    sum.fill(0);
    for (let index = 0; index < lefts.length; index++) {
      const left = lefts[index] as Spectrum;
      const right = rights[index] as Spectrum;
      for (let at = Math.max(0, place + 1 - right.length); at < left.length && at <= place; at++) {
        addProduct(sum, left[at] as Points, right[place - at] as Points);
        parts = block / 4;
        if (block > STEP_LIMBS) yield;
      }
    }
    for (; parts >= 1; parts /= 4) {
      merge(sum, twiddles, parts);
      if (block > STEP_LIMBS) yield;
    }
    const limbs = result.subarray(place * block, (place + 1) * block);
    carry = addAndCarry(limbs, sum, before, 1 / block, radix, carry);
    // The high half of this sum falls on the next block.
    [sum, before] = [before, sum];
    if (((place + 1) * block) % STEP_LIMBS === 0) yield;
  }
  return result;
}
