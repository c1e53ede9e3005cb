// The direct conversion: it multiplies in a radix that is related to the target base, and never
// divides a long number. docs/algorithm.md explains it.

import type { Steps } from '../../../foundation/runtime/steps.js';
import type { Digits } from '../../digits.js';
import { limbsOf, type Progress } from './levels.js';
import { regroup, type Limbs } from './limbs.js';
import { timesPower } from './power.js';
import { rootOf, shapeFor } from './shape.js';

/**
 * Writes digits × factor^exponent to `target`, padded with leading zeros. Returns `false`, with
 * nothing done, if the target base is too large for limbs.
 */
export function* rebase(
  digits: Digits,
  from: number,
  target: Digits,
  to: number,
  onProgress?: Progress,
  factor = 1,
  exponent = 0,
): Steps<boolean> {
  const bits = digits.length * Math.log2(from);
  const root = rootOf(to);
  const shape = shapeFor(bits + exponent * Math.log2(factor), from, root, exponent > 0);
  if (!shape) return false;
  const [radix, top] = shape;
  let limbs: Limbs;
  if (rootOf(from) === root) {
    limbs = new Int16Array(Math.ceil(bits / Math.log2(radix)) + 1);
    yield* regroup(digits, from, limbs, radix);
  } else {
    limbs = yield* limbsOf(digits, from, radix, top, onProgress);
  }
  if (exponent > 0) limbs = yield* timesPower(limbs, factor, exponent, radix);
  yield* regroup(limbs, radix, target, to);
  return true;
}
