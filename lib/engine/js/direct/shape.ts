// The widest limbs that keep a conversion exact.

import { LEAF_LIMBS, leafDigits, MAX_LEAF_PRODUCT } from './leaves.js';
import { isExact } from './multiplier.js';

/**
 * Horner's rule takes more transforms than one wide node, but needs fewer powers. Up to so many
 * limbs the powers fit in the cache, so it would save nothing.
 */
const LEAST_TOP = 2 ** 16;

/**
 * The least integer of which the base is a power. Limbs are powers of that, so where 36³ is too
 * wide they can be 6⁵, which is a quarter faster than 36².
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
 * The radix for a result of so many bits, and the limbs in a piece of its top level, which has up
 * to four. If it `isScaled` by a power, the shorter factor of a product may be half of the result.
 */
export function shapeFor(
  bits: number,
  from: number,
  root: number,
  isScaled: boolean,
): [radix: number, top: number] | undefined {
  let shape: [number, number] | undefined;
  for (let radix = root; from * radix <= MAX_LEAF_PRODUCT; radix *= root) {
    // Three leaves cover a partial one, and the limbs that a power has to spare.
    const length = (bits / Math.log2(from) / leafDigits(from, radix) + 3) * LEAF_LIMBS;
    let top = LEAST_TOP;
    while (4 * top < length) top *= 2;
    if (!isExact(radix, isScaled ? 2 * top : top)) break;
    shape = [radix, top];
  }
  return shape;
}
