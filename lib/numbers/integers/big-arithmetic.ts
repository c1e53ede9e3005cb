// Arithmetic on integers that may be long. Each operation is checked against the limits first, and
// goes to the engine if that has GMP and the operands are long enough to repay the call.

import { activeEngine } from '#active-engine';
import { IntegerOperation } from '../../engine/engine.js';
import { runJob } from '../../engine/jobs/run.js';
import { checkBigIntBits, checkDigits, checkExpansion } from '../../foundation/errors/limits.js';
import { log2Of } from '../../foundation/math/logarithm.js';
import { admitToHeap } from '../../foundation/memory/heap.js';
import type { IntegerContext } from './context.js';
import { greatestCommonDivisor, inverseModulo } from './euclid.js';
import { newtonRoot, powerModulo } from './schoolbook.js';

/** Below 1,500 bits or so, V8 has multiplied or divided before a call to the addon returns. */
const RUNTIME_BOUND = 1n << 1536n;
const MINUS_RUNTIME_BOUND = -RUNTIME_BOUND;
/** Below this, no operation can reach the runtime's BigInt ceiling or take much memory. */
const MODERATE = 1n << 65_536n;
const MODERATE_BITS = 2 ** 17;
/** Euclid's algorithm is slow enough in JavaScript to repay the call much sooner. */
const RUNTIME_GCD_BOUND = 1n << 16n;
/** GMP's or V8's working memory, per byte of the largest integer. */
const WORK_BYTES = 24;
/**
 * The heap must hold this many copies: the operands without their signs, and the result with and
 * without its sign.
 */
const HEAP_COPIES = 3;

export const abs = (value: bigint): bigint => (value < 0n ? -value : value);
export const suitsRuntime = (value: bigint): boolean =>
  value < RUNTIME_BOUND && value > MINUS_RUNTIME_BOUND;

/** An upper bound on the bits of the absolute value. */
export const bitsOf = (value: bigint): number => Math.max(0, log2Of(abs(value))) + 1;

/** Refuses an integer of this size, or work on one, that the runtime or the memory cannot hold. */
export function checkRoom(bits: number, context: IntegerContext): void {
  if (bits < MODERATE_BITS) return;
  checkBigIntBits(bits + 128);
  runJob(context, (job) => job.reserve((WORK_BYTES * bits) / 8));
  admitToHeap((HEAP_COPIES * bits) / 8);
}

/** Throws if a result of `bits` bits is over the limits, given an input of `given` bits. */
export function checkGrowth(
  subject: string,
  bits: number,
  given: number,
  context: IntegerContext,
): void {
  const perDigit = Math.log2(context.notation.base);
  checkExpansion(subject, (bits - given) / perDigit, context);
  checkDigits(subject, bits / perDigit - 1, context);
  checkRoom(bits, context);
}

function byEngine(
  operation: IntegerOperation,
  operands: readonly bigint[],
  context: IntegerContext,
): bigint | undefined {
  const engine = activeEngine();
  return engine.integer?.(operation, operands, context.threads ?? engine.info.threads);
}

export function multiply(left: bigint, right: bigint, context: IntegerContext): bigint {
  if (suitsRuntime(left) && suitsRuntime(right)) return left * right;
  // A denominator is mostly 1, and V8 would copy the long factor.
  if (left === 1n || right === 1n) return left === 1n ? right : left;
  return multiplyHigh(left, right, 0n, context);
}

/**
 * The product divided by 2^dropped, and truncated. The addon drops the low bits itself, since V8
 * would map fresh pages for a BigInt of the whole product.
 */
export function multiplyHigh(
  left: bigint,
  right: bigint,
  dropped: bigint,
  context: IntegerContext,
): bigint {
  const [a, b] = [abs(left), abs(right)];
  if (a >= MODERATE || b >= MODERATE) checkRoom(bitsOf(a) + bitsOf(b), context);
  const isLong = a >= RUNTIME_BOUND && b >= RUNTIME_BOUND;
  const high = isLong ? byEngine(IntegerOperation.multiply, [a, b, dropped], context) : undefined;
  const product = high ?? (a * b) >> dropped;
  return left < 0n === right < 0n ? product : -product;
}

/** Truncated, like `/`. */
export function divide(dividend: bigint, divisor: bigint, context: IntegerContext): bigint {
  if (suitsRuntime(dividend)) return dividend / divisor;
  const [a, b] = [abs(dividend), abs(divisor)];
  if (a >= MODERATE) checkRoom(bitsOf(a), context);
  const quotient = byEngine(IntegerOperation.divide, [a, b], context) ?? a / b;
  return dividend < 0n === divisor < 0n ? quotient : -quotient;
}

/** With the sign of the dividend, like `%`. */
export function remainder(dividend: bigint, divisor: bigint, context: IntegerContext): bigint {
  return suitsRuntime(divisor)
    ? dividend % divisor
    : dividend - multiply(divide(dividend, divisor, context), divisor, context);
}

export function power(base: bigint, exponent: number, context: IntegerContext): bigint {
  const size = abs(base);
  if (size <= 1n || exponent === 0) return base ** BigInt(exponent === 0 ? 0 : 2 - (exponent % 2));
  const bits = log2Of(size) * exponent;
  checkRoom(bits, context);
  const result =
    (bits < 2048
      ? undefined
      : byEngine(IntegerOperation.power, [size, BigInt(exponent)], context)) ??
    size ** BigInt(exponent);
  return base < 0n && exponent % 2 === 1 ? -result : result;
}

export function gcd(left: bigint, right: bigint, context: IntegerContext): bigint {
  const [a, b] = [abs(left), abs(right)];
  if (a >= MODERATE || b >= MODERATE) checkRoom(Math.max(bitsOf(a), bitsOf(b)), context);
  const isQuick = a < RUNTIME_GCD_BOUND || b < RUNTIME_GCD_BOUND;
  return (
    (isQuick ? undefined : byEngine(IntegerOperation.gcd, [a, b], context)) ??
    greatestCommonDivisor(a, b)
  );
}

/** The integer part of a root of a natural number. */
export function root(natural: bigint, degree: number, context: IntegerContext): bigint {
  const bits = bitsOf(natural);
  if (natural <= 1n || degree === 1) return natural;
  if (degree > bits) return 1n;
  checkRoom(bits, context);
  return (
    byEngine(IntegerOperation.root, [natural, BigInt(degree)], context) ??
    newtonRoot(natural, degree)
  );
}

/** base^exponent mod modulus. All three are natural numbers, and the modulus is not zero. */
export function modPow(
  base: bigint,
  exponent: bigint,
  modulus: bigint,
  context: IntegerContext,
): bigint {
  // GMP keeps a table of up to 512 powers.
  checkRoom(Math.min(32, bitsOf(exponent)) * bitsOf(modulus), context);
  return (
    byEngine(IntegerOperation.modPow, [base, exponent, modulus], context) ??
    powerModulo(base, exponent, modulus)
  );
}

/**
 * The inverse of `natural` modulo `modulus`, which is above one. Returns 0 if no inverse exists.
 */
export function modInverse(natural: bigint, modulus: bigint, context: IntegerContext): bigint {
  checkRoom(2 * bitsOf(modulus), context);
  return (
    byEngine(IntegerOperation.modInverse, [natural, modulus], context) ??
    inverseModulo(natural, modulus)
  );
}

/** The product of `count` factors, from index `first` on, multiplied in a balanced tree. */
export function productOf(
  factorAt: (index: number) => bigint,
  count: number,
  context: IntegerContext,
  first = 0,
): bigint {
  if (count <= 1) return count === 1 ? factorAt(first) : 1n;
  const half = Math.floor(count / 2);
  const low = productOf(factorAt, half, context, first);
  return multiply(low, productOf(factorAt, count - half, context, first + half), context);
}

/** n!, for a caller that has checked the size of the result. */
export function factorial(n: number, context: IntegerContext): bigint {
  return (
    byEngine(IntegerOperation.factorial, [BigInt(n)], context) ??
    productOf((index) => BigInt(index + 1), n, context)
  );
}
