// Binomial coefficients.

import { bitsOf, checkRoom, divide, factorial, productOf } from './big-arithmetic.js';
import type { IntegerContext } from './context.js';
import { checkResult, factorialBits } from './sequences.js';

/**
 * The result is built from sieved primes if k ≥ n ÷ this. For a smaller k, the product
 * n(n − 1)…(n − k + 1) is at most four times as long as the result.
 */
const SIEVE_SHARE = 128;
const SIEVE_RANGE = [2 ** 10, 2 ** 32] as const;

function forEachPrime(most: number, visit: (prime: number) => void): void {
  // One byte for each odd number.
  const isComposite = new Uint8Array(Math.floor((most + 1) / 2));
  visit(2);
  for (let index = 1; index < isComposite.length; index++) {
    if (isComposite[index] === 1) continue;
    const prime = 2 * index + 1;
    visit(prime);
    for (let at = (prime * prime - 1) / 2; at < isComposite.length; at += prime)
      isComposite[at] = 1;
  }
}

/** By Kummer's theorem, a prime p divides n choose k once per carry of k + (n − k) in base p. */
function fromPrimes(n: number, k: number, context: IntegerContext): bigint {
  checkRoom(n / 2, context);
  const words: number[] = [];
  let word = 1;
  forEachPrime(n, (prime) => {
    for (let place = prime; place <= n; place *= prime) {
      if (n % place >= k % place) continue;
      if (word * prime > Number.MAX_SAFE_INTEGER) {
        words.push(word);
        word = 1;
      }
      word *= prime;
    }
  });
  words.push(word);
  const wordAt = (index: number): bigint => BigInt(words[index] ?? 1);
  return productOf(wordAt, words.length, context);
}

/** n choose k, with Kronenburg's extension to negative integers. */
export function binomial(n: bigint, k: bigint, context: IntegerContext): bigint {
  const sign = (exponent: bigint): bigint => (exponent % 2n === 0n ? 1n : -1n);
  if (n < 0n && k >= 0n) return sign(k) * binomial(k - n - 1n, k, context);
  if (n < 0n && k <= n) return sign(n - k) * binomial(-k - 1n, n - k, context);
  if (k < 0n || k > n) return 0n;
  const count = Number(k < n - k ? k : n - k);
  // The result is below n^count ÷ count!, and below 2^n.
  checkResult(Math.min(count * bitsOf(n) - factorialBits(count), Number(n)), n, context);
  if (n >= SIEVE_RANGE[0] && n < SIEVE_RANGE[1] && count * SIEVE_SHARE >= n)
    return fromPrimes(Number(n), count, context);
  const falling = productOf((index) => n - BigInt(index), count, context);
  return divide(falling, factorial(count, context), context);
}
