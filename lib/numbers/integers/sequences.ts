// Integer functions that grow fast. Each checks an estimate of its size before doing any work.

import { log2Of } from '../../foundation/math/logarithm.js';
import {
  abs,
  bitsOf,
  checkGrowth,
  factorial,
  multiply,
  power,
  productOf,
} from './big-arithmetic.js';
import type { IntegerContext } from './context.js';

const BITS_PER_FIBONACCI = Math.log2((1 + Math.sqrt(5)) / 2);

/** A bound on log₂ n!, from Stirling's formula. */
export function factorialBits(n: number): number {
  return n < 2 ? 0 : (n + 0.5) * Math.log2(n) - (n - 1) * Math.LOG2E;
}

export function checkResult(bits: number, given: bigint, context: IntegerContext): void {
  // For an index too large for a `number`, the estimate is NaN.
  checkGrowth('The result', Number.isNaN(bits) ? Infinity : bits, bitsOf(given), context);
}

export function checkedFactorial(n: bigint, context: IntegerContext): bigint {
  checkResult(factorialBits(Number(n)), n, context);
  return factorial(Number(n), context);
}

/** n × (n − step) × (n − 2 step) × …, for as long as the factors are positive. */
export function multifactorial(n: bigint, step: bigint, context: IntegerContext): bigint {
  if (step === 1n) return checkedFactorial(n, context);
  const count = n > 0n ? Number((n + step - 1n) / step) : 0;
  // Factor k, counted from the smallest, is at most k × step.
  if (count > 1) checkResult(factorialBits(count) + count * log2Of(step), n, context);
  return productOf((index) => n - step * BigInt(index), count, context);
}

export function checkedPower(base: bigint, exponent: bigint, context: IntegerContext): bigint {
  if (abs(base) <= 1n) return power(base, exponent === 0n ? 0 : 2 - Number(exponent % 2n), context);
  checkResult(log2Of(abs(base)) * Number(exponent), base, context);
  return power(base, Number(exponent), context);
}

/** F(n) and L(n), by doubling: F(2n) = F L, and L(2n) = L² − 2(−1)^n. */
export function fibonacciAndLucas(index: bigint, context: IntegerContext): [bigint, bigint] {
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

/** Knuth's up-arrow notation, for natural numbers. */
export function upArrow(a: bigint, arrows: bigint, b: bigint, context: IntegerContext): bigint {
  if (arrows === 0n) return multiply(a, b, context);
  if (arrows === 1n) return checkedPower(a, b, context);
  if (a === 0n) return 1n - (b % 2n);
  if (a === 1n || b === 0n) return 1n;
  if (b === 1n) return a;
  if (a === 2n && b === 2n) return 4n;
  // Every remaining case with four arrows, or with six levels, is far too large.
  if (arrows > 3n || b > 5n) checkResult(Infinity, 0n, context);
  return upArrow(a, arrows - 1n, upArrow(a, arrows, b - 1n, context), context);
}

export function ackermann(m: bigint, n: bigint, context: IntegerContext): bigint {
  return m < 2n ? n + m + 1n : upArrow(2n, m - 2n, n + 3n, context) - 3n;
}
