// A number times a power, in limbs.

import type { Steps } from '../../../foundation/runtime/steps.js';
import { multiplyBySmall, type Limbs } from './limbs.js';
import { addProducts, multiplierFor, spectrumOf } from './multiplier.js';

/** Enough for a factor of 2^32 in any radix that is used, and for the spare bits. */
const SPARE_LIMBS = 8;

/** left × right × radix^shift. */
function* product(left: Limbs, right: Limbs, radix: number, shift = 0): Steps<Limbs> {
  // Halving the length gives shorter blocks, which waste less when the last is partly empty.
  const multiplier = yield* multiplierFor(radix, Math.min(left.length, right.length) / 2);
  const result = new Int16Array(shift + left.length + right.length + SPARE_LIMBS);
  const spectrum = yield* spectrumOf(multiplier, left);
  const other = right === left ? spectrum : yield* spectrumOf(multiplier, right);
  yield* addProducts(multiplier, result.subarray(shift), [spectrum], [other]);
  return result;
}

/**
 * Returns limbs × factor^exponent. The power's low zero limbs are counted, not stored. So a factor
 * that is related to the radix costs a shift, and 10^n in a binary radix costs what 5^n does.
 */
export function* timesPower(
  limbs: Limbs,
  factor: number,
  exponent: number,
  radix: number,
): Steps<Limbs> {
  let power: Limbs = Int16Array.of(1);
  let shift = 0;
  for (const bit of exponent.toString(2)) {
    power = yield* product(power, power, radix);
    if (bit === '1') yield* multiplyBySmall(power, factor, radix);
    const zeros = power.findIndex(Boolean);
    power = power.subarray(zeros, power.findLastIndex(Boolean) + 1);
    shift = 2 * shift + zeros;
  }
  return yield* product(limbs, power, radix, shift);
}
