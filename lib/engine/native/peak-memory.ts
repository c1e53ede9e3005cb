// An upper estimate of the memory that the addon takes for one operation. The tests check it under
// `ulimit -d`, where too low a figure would let GMP end the process.

import { areRelated } from '../../foundation/math/logarithm.js';
import { BYTE_BASE, digitBytes } from '../digits.js';
import type { Workload } from '../engine.js';

/** GMP's products and quotients, with our own copies, per byte of the largest integer. */
const GMP_BYTES = 16;
/** Limbs, powers and scratch come to 60 bytes a limb at worst, or 40 for a whole number. */
const LIMB_BYTES = 64;
/**
 * A call that finds the cache empty also fills it. That takes as much memory again, up to this
 * bound.
 */
const CACHE_BYTES = 64 * 2 ** 20;
/** A cap on the limb width assumed. Short numbers have wider limbs, but more overhead for each. */
const MOST_LIMB_BITS = 38;
const STACK_BYTES = 1.125 * 2 ** 20;
/** Less work than this starts no thread. */
const LEAST_PARALLEL_BITS = 2 ** 14;

/** The bits in a limb for sums of `terms` products, as native/core/kernel/limb_radix.h chooses. */
function limbBits(base: number, terms: number): number {
  const most = Math.min(MOST_LIMB_BITS, 50.02 - Math.log2(terms) / 2);
  return Math.floor(most / Math.log2(base)) * Math.log2(base);
}

export function peakBytes(
  { bits, from = BYTE_BASE, to, isWhole }: Workload,
  threads: number,
  copies: boolean,
): number {
  if (bits < LEAST_PARALLEL_BITS) return 0;
  const digits =
    (bits * digitBytes(from)) / Math.log2(from) + (bits * digitBytes(to)) / Math.log2(to);
  const fixed = threads * STACK_BYTES + (copies ? digits : 0);
  // A BigInt is regrouped from two copies: as words and as bytes.
  if (isWhole && areRelated(from, to)) return fixed + (2 * bits) / 8;

  // A limb has over 16 bits. For a whole number, a sum has at most half as many terms as limbs.
  const terms = bits / (isWhole ? 32 : 16);
  const limbs = bits / Math.min(limbBits(to, terms), isWhole ? Infinity : limbBits(from, terms));
  const kernel = limbs * LIMB_BYTES + Math.min(limbs * LIMB_BYTES, CACHE_BYTES) + (2 * bits) / 8;
  return fixed + Math.max(kernel, (GMP_BYTES * bits) / 8) + (isWhole ? 0 : digits);
}
