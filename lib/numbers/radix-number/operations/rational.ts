// Arithmetic on exact values.
//
// A value whose digits end has a denominator of 1, so adding or multiplying such values takes no
// gcd. Dividing long ones skips it too. Every later step reduces its result, so terms stay short.

import { count } from '../../../foundation/errors/describe.js';
import { checkDigits, checkExpansion } from '../../../foundation/errors/limits.js';
import { RadixError } from '../../../foundation/errors/radix-error.js';
import { log2Of } from '../../../foundation/math/logarithm.js';
import { roundQuotient } from '../../../general/plan/rounding.js';
import type { RoundingMode } from '../../../system/options.js';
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
import type { Context, Exact } from '../state.js';

export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** With this margin below 2^53, an exponent and a count of digits add up exactly. */
const MAX_EXPONENT = 9e15;
/**
 * An exponent may stand for this many zeros whatever the limits are, so that every `number` can be
 * read.
 */
export const FREE_ZEROS = 2048;

export const integer = (numerator: bigint): Fraction => ({ numerator, denominator: 1n });
export const absolute = <T extends Fraction>(value: T): T => ({
  ...value,
  numerator: abs(value.numerator),
});
export const inverse = ({ numerator, denominator }: Fraction): Fraction => ({
  numerator: numerator < 0n ? -denominator : denominator,
  denominator: abs(numerator),
});
/** log₂ of the absolute value, which is −∞ for zero. */
export const sizeOf = ({ numerator, denominator }: Fraction): number =>
  log2Of(abs(numerator)) - log2Of(denominator);
export const termBits = ({ numerator, denominator }: Fraction): number =>
  bitsOf(numerator) + bitsOf(denominator);

export const exact = (numerator: bigint, exponent: number, { notation }: Context): Exact => ({
  numerator,
  denominator: 1n,
  base: notation.base,
  exponent: numerator === 0n ? 0 : exponent,
});
export const exactFraction = (
  { numerator, denominator }: Fraction,
  { notation }: Context,
): Exact => ({
  numerator,
  denominator,
  base: notation.base,
  exponent: 0,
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
 * Throws if multiplying these values by base^exponent is over `maxExpansion`. Twice the limit is
 * allowed, since a huge and a tiny value that are each within the limit can be that far apart.
 */
function checkPower(exponent: number, values: readonly Fraction[], context: Context): void {
  if (exponent <= FREE_ZEROS) return;
  const given = values.reduce((bits, value) => bits + termBits(value), FREE_ZEROS);
  checkExpansion('The exponent', (exponent - given) / 2, context);
}

/** Whether the exponent so outweighs the terms that it alone makes the value huge or tiny. */
export const hasLongExponent = (value: Exact): boolean =>
  Math.abs(value.exponent) > FREE_ZEROS && Math.abs(value.exponent) > FREE_ZEROS + termBits(value);

/** Clamps a long exponent (see `hasLongExponent`) to the longest that does not count as long. */
export function withShortExponent(value: Exact): Exact {
  if (!hasLongExponent(value)) return value;
  return {
    ...value,
    exponent: Math.sign(value.exponent) * Math.floor(FREE_ZEROS + termBits(value)),
  };
}

export function fractionOf(value: Exact, context: Context): Fraction {
  if (value.numerator === 0n) return integer(0n);
  checkPower(Math.abs(value.exponent), [value], context);
  return expanded(value, context);
}

/** Multiplies the exponent out, to give a plain fraction. The caller has checked the size. */
export function expanded(
  { numerator, denominator, base, exponent }: Exact,
  context: Context,
): Fraction {
  return exponent < 0
    ? { numerator, denominator: timesPower(denominator, base, -exponent, context) }
    : { numerator: timesPower(numerator, base, exponent, context), denominator };
}

export function reduced<T extends Fraction>(value: T, context: Context): T {
  const common = value.denominator === 1n ? 1n : gcd(value.numerator, value.denominator, context);
  return common === 1n
    ? value
    : {
        ...value,
        numerator: divide(value.numerator, common, context),
        denominator: divide(value.denominator, common, context),
      };
}

/** The value with its exponent in the context's base. An exponent of another base is expanded. */
export function rebased(value: Exact, context: Context): Exact {
  return value.base === context.notation.base
    ? value
    : exactFraction(fractionOf(value, context), context);
}

export function log2OfExact(value: Exact): number {
  return sizeOf(value) + value.exponent * Math.log2(value.base);
}

export function checkExponent(exponent: number): void {
  if (Math.abs(exponent) <= MAX_EXPONENT) return;
  const message = `The exponent is beyond ±${count(MAX_EXPONENT)}, the most that a RadixNumber holds`;
  throw new RadixError('LIMIT_EXCEEDED', message);
}

/** Refuses a value whose terms or exponent are too long to hold. */
export function checked(value: Exact, context: Context): Exact {
  const { numerator, denominator, exponent } = value;
  checkExponent(exponent);
  const isShort = suitsRuntime(numerator) && (denominator === 1n || suitsRuntime(denominator));
  if (isShort && context.maxDigits >= FREE_ZEROS) return value;
  checkDigits(
    'The result',
    Math.max(bitsOf(numerator), bitsOf(denominator)) / Math.log2(value.base) - 1,
    context,
  );
  return value;
}

export function sum(a: Exact, b: Exact, context: Context): Exact {
  const { base } = a;
  const exponent = Math.min(a.exponent, b.exponent);
  if (a.exponent !== b.exponent) {
    if (a.numerator === 0n || b.numerator === 0n) return a.numerator === 0n ? b : a;
    checkPower(Math.abs(a.exponent - b.exponent), [a, b], context);
  }
  const left = timesPower(a.numerator, base, a.exponent - exponent, context);
  const right = timesPower(b.numerator, base, b.exponent - exponent, context);
  if (!suitsRuntime(left) || !suitsRuntime(right))
    checkRoom(Math.max(bitsOf(left), bitsOf(right)), context);
  if (a.denominator === b.denominator)
    return reduced(
      { numerator: left + right, denominator: a.denominator, base, exponent },
      context,
    );
  const numerator =
    multiply(left, b.denominator, context) + multiply(right, a.denominator, context);
  return reduced(
    { numerator, denominator: multiply(a.denominator, b.denominator, context), base, exponent },
    context,
  );
}

export const opposite = (value: Exact): Exact => ({
  numerator: -value.numerator,
  denominator: value.denominator,
  base: value.base,
  exponent: value.exponent,
});

export function reciprocal(value: Exact): Exact {
  const { numerator, denominator } = inverse(value);
  return { numerator, denominator, base: value.base, exponent: 0 - value.exponent };
}

export function unreducedProduct(a: Exact, b: Exact, context: Context): Exact {
  const numerator = multiply(a.numerator, b.numerator, context);
  if (numerator === 0n) return exact(0n, 0, context);
  const denominator = multiply(a.denominator, b.denominator, context);
  return { numerator, denominator, base: a.base, exponent: a.exponent + b.exponent };
}

export function product(a: Exact, b: Exact, context: Context): Exact {
  return reduced(unreducedProduct(a, b, context), context);
}

export function ratio(a: Exact, b: Exact, context: Context): Exact {
  const result = unreducedProduct(a, reciprocal(b), context);
  return a.denominator === 1n && b.denominator === 1n && !suitsRuntime(result.denominator)
    ? result
    : reduced(result, context);
}

export function order(a: Exact, b: Exact, context: Context): number {
  const sign = signOfInteger(a.numerator);
  if (sign === 0 || sign !== signOfInteger(b.numerator))
    return Math.sign(sign - signOfInteger(b.numerator));
  // If the exponents are far apart, the sizes decide, and no power need be computed.
  const gap =
    Math.abs(a.exponent - b.exponent) > 64
      ? log2OfExact({ ...a, exponent: a.exponent - b.exponent }) - sizeOf(b)
      : 0;
  if (Math.abs(gap) > 1) return sign * Math.sign(gap);
  const { numerator, denominator } = fractionOf(
    unreducedProduct(a, reciprocal(b), context),
    context,
  );
  return numerator === denominator ? 0 : sign * (numerator > denominator ? 1 : -1);
}

export function roundedInteger(
  { numerator, denominator }: Fraction,
  mode: RoundingMode,
  context: Context,
): bigint {
  if (denominator === 1n) return numerator;
  const quotient = divide(numerator, denominator, context);
  if (mode === 'trunc') return quotient;
  const rest = numerator - multiply(quotient, denominator, context);
  return roundQuotient(quotient, rest, denominator, mode);
}

/** Rounds to `places` fraction digits of the value's base. */
export function roundedAt(
  value: Exact,
  places: number,
  mode: RoundingMode,
  context: Context,
): Exact {
  if (value.numerator !== 0n && value.denominator !== 1n)
    checkExpansion('The precision', value.exponent + places, context);
  return roundedFreely(value, places, mode, context);
}

/** Like `roundedAt`, but does not count the places against `maxExpansion`. */
export function roundedFreely(
  value: Exact,
  places: number,
  mode: RoundingMode,
  context: Context,
): Exact {
  if (value.numerator === 0n || (value.denominator === 1n && value.exponent + places >= 0))
    return value;
  const scaled = { ...value, exponent: value.exponent + places };
  // Any value below a quarter of a unit rounds as a quarter does, so its exponent is not expanded.
  const fraction =
    log2OfExact(scaled) < -3
      ? { numerator: BigInt(signOfInteger(value.numerator)), denominator: 4n }
      : fractionOf(scaled, context);
  return checked(exact(roundedInteger(fraction, mode, context), 0 - places, context), context);
}

/** The value as a `bigint`, or `undefined` if it is not an integer. */
export function integerOf(value: Exact, context: Context): bigint | undefined {
  if (value.numerator !== 0n && value.exponent < 0 && log2OfExact(value) < -1) return undefined;
  const { numerator, denominator } = fractionOf(value, context);
  if (denominator === 1n) return numerator;
  const quotient = divide(numerator, denominator, context);
  return multiply(quotient, denominator, context) === numerator ? quotient : undefined;
}

/** The place of the first digit of a value that is not zero. */
export function leadingPlace(given: Exact, context: Context): number {
  const value = { ...given, exponent: 0 };
  const estimate = sizeOf(value) / Math.log2(value.base);
  const nearest = Math.round(estimate) + 0;
  if (Math.abs(estimate - nearest) > 1e-4) return given.exponent + Math.floor(estimate);
  const isBelow = order(absolute(value), exact(1n, nearest, context), context) < 0;
  return given.exponent + nearest - (isBelow ? 1 : 0);
}
