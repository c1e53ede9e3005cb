// Arithmetic on exact values.
//
// A value whose digits end has d = 1, and adding or multiplying such values takes no gcd. Nor does
// dividing long ones. Every step after that reduces its result, so terms do not pile up.

import { checkCeiling, checkDigits, checkExpansion } from '../../errors/limits.js';
import {
  abs,
  bitsOf,
  checkRoom,
  divide,
  gcd,
  multiply,
  power,
  suitsRuntime,
} from '../../integers/big-arithmetic.js';
import { log2Of } from '../../math/logarithm.js';
import type { RoundingMode } from '../../options/options.js';
import { roundQuotient } from '../../plan/rounding.js';
import type { Context, Exact } from '../state.js';

export interface Fraction {
  readonly n: bigint;
  readonly d: bigint;
}

/** With this margin below 2^53, an exponent and a count of digits add up exactly. */
const MAX_EXPONENT = 9e15;
/**
 * An exponent may stand for this many zeros whatever the limits are, so that every `number` can be
 * read.
 */
export const FREE_ZEROS = 2048;

export const integer = (n: bigint): Fraction => ({ n, d: 1n });
export const absolute = <T extends Fraction>(value: T): T => ({ ...value, n: abs(value.n) });
export const inverse = ({ n, d }: Fraction): Fraction => ({ n: n < 0n ? -d : d, d: abs(n) });
/** log₂ of the absolute value, which is −∞ for zero. */
export const sizeOf = ({ n, d }: Fraction): number => log2Of(abs(n)) - log2Of(d);
export const termBits = ({ n, d }: Fraction): number => bitsOf(n) + bitsOf(d);

export const exact = (n: bigint, e: number, { notation }: Context): Exact => ({
  n,
  d: 1n,
  base: notation.base,
  e: n === 0n ? 0 : e,
});
export const exactFraction = ({ n, d }: Fraction, { notation }: Context): Exact => ({
  n,
  d,
  base: notation.base,
  e: 0,
});
export const signOfInteger = (n: bigint): number => Number(n > 0n) - Number(n < 0n);

function timesPower(n: bigint, base: number, exponent: number, context: Context): bigint {
  if (exponent === 0 || n === 0n) return n;
  return multiply(
    n,
    exponent < 32 ? BigInt(base) ** BigInt(exponent) : power(BigInt(base), exponent, context),
    context,
  );
}

/**
 * Refuses to multiply by base^exponent for these values. Twice the limit is allowed, which is what
 * lies between a large and a small value that are each within it.
 */
function checkPower(exponent: number, values: readonly Fraction[], context: Context): void {
  if (exponent <= FREE_ZEROS) return;
  const given = values.reduce((bits, value) => bits + termBits(value), FREE_ZEROS);
  checkExpansion('The exponent', (exponent - given) / 2, context);
}

/** Whether its exponent alone decides that it is very large or very small. */
export const hasLongExponent = (value: Exact): boolean =>
  Math.abs(value.e) > FREE_ZEROS && Math.abs(value.e) > FREE_ZEROS + termBits(value);

/**
 * Shortens a long exponent to the longest that does not count as long. Any other value is
 * unchanged.
 */
export function withShortExponent(value: Exact): Exact {
  if (!hasLongExponent(value)) return value;
  return { ...value, e: Math.sign(value.e) * Math.floor(FREE_ZEROS + termBits(value)) };
}

export function fractionOf(value: Exact, context: Context): Fraction {
  if (value.n === 0n) return integer(0n);
  checkPower(Math.abs(value.e), [value], context);
  return expanded(value, context);
}

/** The same, for a caller that has checked the size. */
export function expanded({ n, d, base, e }: Exact, context: Context): Fraction {
  return e < 0
    ? { n, d: timesPower(d, base, -e, context) }
    : { n: timesPower(n, base, e, context), d };
}

export function reduced<T extends Fraction>(value: T, context: Context): T {
  const common = value.d === 1n ? 1n : gcd(value.n, value.d, context);
  return common === 1n
    ? value
    : { ...value, n: divide(value.n, common, context), d: divide(value.d, common, context) };
}

/** With its exponent in the base of the context. */
export function rebased(value: Exact, context: Context): Exact {
  return value.base === context.notation.base
    ? value
    : exactFraction(fractionOf(value, context), context);
}

export function log2OfExact(value: Exact): number {
  return sizeOf(value) + value.e * Math.log2(value.base);
}

export function checkExponent(exponent: number): void {
  checkCeiling(Math.abs(exponent), MAX_EXPONENT, 'places in its exponent', 'a RadixNumber');
}

/** Refuses a value whose terms or exponent are too long to hold. */
export function checked(value: Exact, context: Context): Exact {
  const { n, d, e } = value;
  checkExponent(e);
  if (context.maxDigits >= FREE_ZEROS && suitsRuntime(n) && suitsRuntime(d)) return value;
  checkDigits('The result', Math.max(bitsOf(n), bitsOf(d)) / Math.log2(value.base) - 1, context);
  return value;
}

export function sum(a: Exact, b: Exact, context: Context): Exact {
  if (a.n === 0n || b.n === 0n) return a.n === 0n ? b : a;
  const { base } = a;
  const e = Math.min(a.e, b.e);
  if (a.e !== b.e) checkPower(Math.abs(a.e - b.e), [a, b], context);
  const [left, right] = [
    timesPower(a.n, base, a.e - e, context),
    timesPower(b.n, base, b.e - e, context),
  ];
  if (!suitsRuntime(left) || !suitsRuntime(right))
    checkRoom(Math.max(bitsOf(left), bitsOf(right)), context);
  if (a.d === b.d) return reduced({ n: left + right, d: a.d, base, e }, context);
  const n = multiply(left, b.d, context) + multiply(right, a.d, context);
  return reduced({ n, d: multiply(a.d, b.d, context), base, e }, context);
}

export const opposite = (value: Exact): Exact => ({
  n: -value.n,
  d: value.d,
  base: value.base,
  e: value.e,
});

export function reciprocal({ n, d, base, e }: Exact): Exact {
  return { n: n < 0n ? -d : d, d: abs(n), base, e: 0 - e };
}

export function unreducedProduct(a: Exact, b: Exact, context: Context): Exact {
  const n = multiply(a.n, b.n, context);
  return n === 0n
    ? exact(0n, 0, context)
    : { n, d: multiply(a.d, b.d, context), base: a.base, e: a.e + b.e };
}

export function product(a: Exact, b: Exact, context: Context): Exact {
  return reduced(unreducedProduct(a, b, context), context);
}

export function ratio(a: Exact, b: Exact, context: Context): Exact {
  const result = unreducedProduct(a, reciprocal(b), context);
  return a.d === 1n && b.d === 1n && !suitsRuntime(result.d) ? result : reduced(result, context);
}

export function order(a: Exact, b: Exact, context: Context): number {
  const sign = signOfInteger(a.n);
  if (sign === 0 || sign !== signOfInteger(b.n)) return Math.sign(sign - signOfInteger(b.n));
  // If the exponents are far apart, the sizes decide, and no power need be computed.
  const gap = Math.abs(a.e - b.e) > 64 ? log2OfExact({ ...a, e: a.e - b.e }) - sizeOf(b) : 0;
  if (Math.abs(gap) > 1) return sign * Math.sign(gap);
  const { n, d } = fractionOf(unreducedProduct(a, reciprocal(b), context), context);
  return n === d ? 0 : sign * (n > d ? 1 : -1);
}

export function roundedInteger({ n, d }: Fraction, mode: RoundingMode, context: Context): bigint {
  if (d === 1n) return n;
  const quotient = divide(n, d, context);
  if (mode === 'trunc') return quotient;
  return roundQuotient(quotient, n - multiply(quotient, d, context), d, mode);
}

/** To so many fraction digits of its base. */
export function roundedAt(
  value: Exact,
  places: number,
  mode: RoundingMode,
  context: Context,
): Exact {
  if (value.n !== 0n && value.d !== 1n) checkExpansion('The precision', value.e + places, context);
  return roundedFreely(value, places, mode, context);
}

/** The same, without counting the places against `maxExpansion`. */
export function roundedFreely(
  value: Exact,
  places: number,
  mode: RoundingMode,
  context: Context,
): Exact {
  if (value.n === 0n || (value.d === 1n && value.e + places >= 0)) return value;
  const scaled = { ...value, e: value.e + places };
  // Any value below a quarter of a unit rounds as a quarter does, so its exponent is not expanded.
  const fraction =
    log2OfExact(scaled) < -3
      ? { n: BigInt(signOfInteger(value.n)), d: 4n }
      : fractionOf(scaled, context);
  return checked(exact(roundedInteger(fraction, mode, context), 0 - places, context), context);
}

/** Its value, if that is an integer. */
export function integerOf(value: Exact, context: Context): bigint | undefined {
  if (value.n !== 0n && value.e < 0 && log2OfExact(value) < -1) return undefined;
  const { n, d } = fractionOf(value, context);
  if (d === 1n) return n;
  const quotient = divide(n, d, context);
  return multiply(quotient, d, context) === n ? quotient : undefined;
}

/** The place of the first digit of a value that is not zero. */
export function leadingPlace(given: Exact, context: Context): number {
  const value = { ...given, e: 0 };
  const estimate = sizeOf(value) / Math.log2(value.base);
  const nearest = Math.round(estimate) + 0;
  if (Math.abs(estimate - nearest) > 1e-4) return given.e + Math.floor(estimate);
  const isBelow = order(absolute(value), exact(1n, nearest, context), context) < 0;
  return given.e + nearest - (isBelow ? 1 : 0);
}
