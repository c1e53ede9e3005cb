// NaN, the infinities and −0. They follow the rules of JavaScript's numbers, so an operation that
// involves one runs on stand-ins: a special value as it is, any other as its sign (−1, 0 or 1).

import { RadixError } from '../../../foundation/errors/radix-error.js';
import type { Context, Exact, Scalar, State } from '../state.js';
import { exact, integerOf, rebased, signOfInteger } from './rational.js';

export function standIn(value: Scalar): number {
  return typeof value === 'number' ? value : signOfInteger(value.numerator);
}

export const isSpecial = (value: unknown): value is number =>
  typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0));
export const signOf = (value: Scalar): number => Math.sign(standIn(value));
export const hasMinus = (value: Scalar): boolean => standIn(value) < 0 || Object.is(value, -0);

/**
 * For an undefined operation: returns the special value if the context allows those, and otherwise
 * throws.
 */
export function undefinedAs(
  special: number,
  reason: string,
  context: Context,
  index?: number,
): number {
  if (context.specialValues) return special;
  throw new RadixError(
    'DOMAIN',
    `${reason}. With specialValues: true, the result would be ${special}`,
    { index },
  );
}

/** Turns a result computed on stand-ins (a special value or a small integer) into a Scalar. */
export function fromStandIn(value: number, context: Context): Scalar {
  return isSpecial(value) ? value : exact(BigInt(value), 0, context);
}

/** Turns a zero into −0 if it is negative and the context has special values. */
export function signed(value: Exact, negative: boolean, context: Context): Scalar {
  return negative && context.specialValues && value.numerator === 0n ? -0 : value;
}

/** The exact value in the context's base, with −0 as 0. `undefined` for NaN and the infinities. */
export function finiteOf(value: Scalar, context: Context): Exact | undefined {
  if (typeof value !== 'number') return rebased(value, context);
  return value === 0 ? exact(0n, 0, context) : undefined;
}

/** The number as a `bigint`, or `undefined` if it is not an integer. */
export function integerIn({ value, context }: State): bigint | undefined {
  const finite = finiteOf(value, context);
  return finite && integerOf(finite, context);
}

/**
 * Throws for NaN and the infinities. It serves methods that return something other than a
 * RadixNumber.
 */
export function requireFinite({ value, context }: State): Exact {
  const finite = finiteOf(value, context);
  if (finite) return finite;
  throw new RadixError(
    'DOMAIN',
    `${standIn(value)} has no digits or parts; check isFinite() first`,
  );
}
