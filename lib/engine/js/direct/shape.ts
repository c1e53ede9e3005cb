// The widest limbs that keep a conversion exact.

import { LEAF_LIMBS, leafDigits, MAX_LEAF_PRODUCT } from './leaves.js';
import { isExact } from './multiplier.js';

/**
 * The least size, in limbs, of the pieces that Horner's rule joins. It takes more transforms than a
 * wide node but fewer powers, which saves nothing up to this size, where the powers fit the cache.
 */
const LEAST_TOP = 2 ** 16;

/**
 * The least integer of which the base is a power: 6 for 36. The limbs' radix is a power of this
 * root, so where 36³ is too wide it can be 6⁵, which is a quarter faster than 36².
 */
export function rootOf(base: number): number {
  for (let root = 2; root * root <= base; root++) {
    let power = root;
    while (power < base) power *= root;
    if (power === base) return root;
  }
  return base;
}

/**
 * Chooses the radix for a result of `bits` bits, and the limbs in each of the up to four pieces of
 * the top level. With `isScaled` (by a power), a product's shorter factor may be half the result.
 */
export function shapeFor(
  bits: number,
  from: number,
  root: number,
  isScaled: boolean,
): [radix: number, top: number] | undefined {
  let shape: [number, number] | undefined;
  for (let radix = root; from * radix <= MAX_LEAF_PRODUCT; radix *= root) {
    // Three extra leaves allow for a partial leaf, and for a power's spare limbs.
    const length = (bits / Math.log2(from) / leafDigits(from, radix) + 3) * LEAF_LIMBS;
    let top = LEAST_TOP;
    while (4 * top < length) top *= 2;
    if (!isExact(radix, isScaled ? 2 * top : top)) break;
    shape = [radix, top];
  }
  return shape;
}
