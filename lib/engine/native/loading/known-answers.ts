// A binary may load and yet be wrong: miscompiled, on a bad build of GMP, or under a faulty
// emulator. So it must first agree with BigInt.

import { IntegerOperation } from '../../engine.js';
import { Operation, type Addon } from '../addon.js';

/** 153 decimal digits, which is long enough for the vector kernel. */
const NUMBER = 3n ** 320n;
/**
 * 207 words, so that its product goes through the transform. That takes thousands of fused
 * multiply-adds, and there are emulators that get only one in a thousand wrong.
 */
const longNumber = (): bigint => NUMBER ** 26n;
const WORD = 2 ** 32;

function isProductRight(addon: Addon, factor: bigint): boolean {
  const product = addon.integer(1, IntegerOperation.multiply, factor, factor + 2n, 0n);
  const quotient = addon.integer(1, IntegerOperation.divide, product, factor - 2n);
  return product === factor * (factor + 2n) && quotient === factor + 4n;
}

function isConversionRight(addon: Addon): boolean {
  const digitsIn = (base: number): Uint8Array =>
    Uint8Array.from(NUMBER.toString(base), (symbol) => parseInt(symbol, base));
  const expected = digitsIn(35);
  const found = new Uint8Array(expected.length);
  addon.run(1, Operation.scaleDigits, 35, found, 0, 10, digitsIn(10), 0);
  return found.join() === expected.join();
}

/** 2/7 to one place of base 2^32, a base that a 32-bit `long` turns into zero. */
function isFractionRight(addon: Addon): boolean {
  const sevenths = new Uint8Array(1000).fill(2, 0, 1);
  const found = new Uint32Array(1);
  addon.run(1, Operation.scaleDigits, WORD, found, 1, 7, sevenths, -sevenths.length);
  return found[0] === Math.floor((2 * WORD) / 7);
}

export function givesKnownAnswers(addon: Addon): boolean {
  return (
    isProductRight(addon, NUMBER) &&
    isProductRight(addon, longNumber()) &&
    isConversionRight(addon) &&
    isFractionRight(addon)
  );
}
