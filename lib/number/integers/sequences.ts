// Integers that grow fast. Each is sized by arithmetic, and refused before any work.

import { log2Of } from '../../math/logarithm.js';
import type { Context } from '../state.js';
import { abs, bitsOf, checkGrowth, divide, factorial, multiply, power } from './big-arithmetic.js';
import { productOfRange } from './schoolbook.js';

const BITS_PER_FIBONACCI = Math.log2((1 + Math.sqrt(5)) / 2);

/** A bound on log₂ n!, from Stirling's formula. */
function factorialBits(n: number): number {
  return n < 2 ? 0 : (n + 0.5) * Math.log2(n) - (n - 1) * Math.LOG2E;
}

function checkResult(bits: number, given: bigint, context: Context): void {
  // An index that no `number` holds makes infinity minus infinity.
  checkGrowth('The result', Number.isNaN(bits) ? Infinity : bits, bitsOf(given), context);
}

export function checkedFactorial(n: bigint, context: Context): bigint {
  checkResult(factorialBits(Number(n)), n, context);
  return factorial(Number(n), context);
}

export function doubleFactorial(n: bigint, context: Context): bigint {
  checkResult(factorialBits(Number(n) + 1) / 2, n, context);
  return productOfRange(n, -2n, Number((n + 1n) / 2n), (a, b) => multiply(a, b, context));
}

export function checkedPower(base: bigint, exponent: bigint, context: Context): bigint {
  if (abs(base) <= 1n) return power(base, exponent === 0n ? 0 : 2 - Number(exponent % 2n), context);
  checkResult(log2Of(abs(base)) * Number(exponent), base, context);
  return power(base, Number(exponent), context);
}

/** With Kronenburg's extension to negative integers. */
export function binomial(n: bigint, k: bigint, context: Context): bigint {
  const sign = (exponent: bigint): bigint => (exponent % 2n === 0n ? 1n : -1n);
  if (n < 0n && k >= 0n) return sign(k) * binomial(k - n - 1n, k, context);
  if (n < 0n && k <= n) return sign(n - k) * binomial(-k - 1n, n - k, context);
  if (k < 0n || k > n) return 0n;
  const count = Number(k < n - k ? k : n - k);
  // It is below n^count ÷ count!, and below 2^n.
  checkResult(Math.min(count * bitsOf(n) - factorialBits(count), Number(n)), n, context);
  const falling = productOfRange(n, -1n, count, (a, b) => multiply(a, b, context));
  return divide(falling, factorial(count, context), context);
}

/** F(n) and L(n), by doubling: F(2n) = F L, and L(2n) = L² − 2(−1)^n. */
export function fibonacciAndLucas(index: bigint, context: Context): [bigint, bigint] {
  checkResult(Number(abs(index)) * BITS_PER_FIBONACCI, index, context);
  let [f, l] = [0n, 2n];
  let isOdd = false;
  for (const bit of abs(index).toString(2)) {
    [f, l] = [multiply(f, l, context), multiply(l, l, context) + (isOdd ? 2n : -2n)];
    isOdd = bit === '1';
    if (isOdd) [f, l] = [(f + l) >> 1n, (5n * f + l) >> 1n];
  }
  if (index >= 0n) return [f, l];
  return isOdd ? [f, -l] : [-f, l];
}

/** For natural numbers. */
export function upArrow(a: bigint, arrows: bigint, b: bigint, context: Context): bigint {
  if (arrows === 0n) return multiply(a, b, context);
  if (arrows === 1n) return checkedPower(a, b, context);
  if (a === 0n) return 1n - (b % 2n);
  if (a === 1n || b === 0n) return 1n;
  if (b === 1n) return a;
  if (a === 2n && b === 2n) return 4n;
  // The least that is left with four arrows is a tower of 65,536 twos, and a tower of six is too high.
  if (arrows > 3n || b > 5n) checkResult(Infinity, 0n, context);
  return upArrow(a, arrows - 1n, upArrow(a, arrows, b - 1n, context), context);
}

export function ackermann(m: bigint, n: bigint, context: Context): bigint {
  return m < 2n ? n + m + 1n : upArrow(2n, m - 2n, n + 3n, context) - 3n;
}
