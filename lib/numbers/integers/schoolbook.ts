// Roots and modular powers on BigInt alone.

import { bitLength, log2Of } from '../../foundation/math/logarithm.js';

/** The integer part of a root, for a natural number above one. */
export function newtonRoot(natural: bigint, degree: number): bigint {
  const k = BigInt(degree);
  const rootBits = bitLength(natural) / degree;
  const half = BigInt(Math.floor(rootBits / 2));
  // Both ways to start give an estimate above the root, with at least half its bits right.
  let estimate =
    rootBits < 60
      ? BigInt(Math.ceil(2 ** (log2Of(natural) / degree) * (1 + 1e-12)))
      : (newtonRoot(natural >> (half * k), degree) + 1n) << half;
  for (;;) {
    const next = ((k - 1n) * estimate + natural / estimate ** (k - 1n)) / k;
    if (next >= estimate) return estimate;
    estimate = next;
  }
}

export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const powers = [1n % modulus];
  for (let digit = 1; digit < 16; digit++)
    powers.push(((powers[digit - 1] ?? 0n) * base) % modulus);
  let result = 1n;
  for (const digit of exponent.toString(16)) {
    for (let bit = 0; bit < 4; bit++) result = (result * result) % modulus;
    result = (result * (powers[parseInt(digit, 16)] ?? 0n)) % modulus;
  }
  return result;
}
