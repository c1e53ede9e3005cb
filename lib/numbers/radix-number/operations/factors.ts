// How often the primes of a value's base divide the value, with no gcd and no expanded exponent.

import { primeFactors } from '../../../foundation/math/prime-factors.js';
import { abs, divide, multiply, remainder } from '../../integers/big-arithmetic.js';
import type { Context, Exact } from '../state.js';
import type { Fraction } from './rational.js';

/** Divides out `factor`, up to `most` times, by squaring it while it still divides. */
export function withoutFactor(
  n: bigint,
  factor: bigint,
  most: number,
  context: Context,
): [rest: bigint, times: number] {
  if (most < 1 || remainder(n, factor, context) !== 0n) return [n, 0];
  const [rest, pairs] = withoutFactor(
    divide(n, factor, context),
    multiply(factor, factor, context),
    Math.floor((most - 1) / 2),
    context,
  );
  const [last, once] = withoutFactor(rest, factor, Math.min(1, most - 1 - 2 * pairs), context);
  return [last, 1 + 2 * pairs + once];
}

export interface Factored {
  /** The exponent of each prime of the base, from the smallest. */
  readonly exponents: readonly bigint[];
  /** The absolute value, with those primes divided out. */
  readonly rest: Fraction;
}

/** Splits a value that is not zero into powers of its base's primes, and the rest. */
export function factored(value: Exact, context: Context): Factored {
  let [numerator, denominator] = [abs(value.numerator), value.denominator];
  const exponents = primeFactors(value.base).map(({ prime, power }) => {
    const [restAbove, above] = withoutFactor(numerator, BigInt(prime), Infinity, context);
    const [restBelow, below] = withoutFactor(denominator, BigInt(prime), Infinity, context);
    [numerator, denominator] = [restAbove, restBelow];
    return BigInt(above - below) + BigInt(value.exponent) * BigInt(power);
  });
  return { exponents, rest: { numerator, denominator } };
}

/** How many fraction digits the value has in its base before they end or start to repeat. */
export function placesBeforePeriod(value: Exact, context: Context): number {
  if (value.numerator === 0n) return 0;
  const { exponents } = factored(value, context);
  const places = primeFactors(value.base).map(({ power }, index) =>
    Math.ceil(-Number(exponents[index]) / power),
  );
  return Math.max(0, ...places);
}
