// Between digits and BigInt. A long number goes by way of hex, which the runtime reads and writes
// in linear time.

import { checkBigIntBits } from '../../foundation/errors/limits.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Digits } from '../digits.js';
import type { EngineJob } from '../engine.js';
import { rebase } from './direct/direct.js';
import { isDirectFaster } from './thresholds.js';
import { joinDigits, splitDigits } from './tree.js';

export function* toBigInt(digits: Digits, base: number, job: EngineJob): Steps<bigint> {
  const bits = digits.length * Math.log2(base);
  // The runtime refuses a BigInt a little below its ceiling, so a margin is added.
  checkBigIntBits(bits + 64);
  if (isDirectFaster(bits, base, 16)) {
    const hex = new Uint8Array(bits / 4 + 2);
    // Hex is never too large for limbs.
    yield* rebase(digits, base, hex, 16);
    return yield* joinDigits(hex, 16, job);
  }
  return yield* joinDigits(digits, base, job);
}

/** Writes the digits of `whole` to `target`, padded with leading zeros. */
export function* fromBigInt(
  whole: bigint,
  base: number,
  target: Digits,
  job: EngineJob,
): Steps<void> {
  const bits = target.length * Math.log2(base);
  if (isDirectFaster(bits, 16, base)) {
    const hex = new Uint8Array(bits / 4 + 2);
    yield* splitDigits(whole, 16, hex, job);
    if (yield* rebase(hex, 16, target, base, job.control?.onProgress)) return;
  }
  yield* splitDigits(whole, base, target, job);
}
