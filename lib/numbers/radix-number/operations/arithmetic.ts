// The four operations and comparison, with special values.

import { argument } from '../../../foundation/errors/arguments.js';
import { Remainder } from '../../../foundation/math/remainder.js';
import { roundsAway } from '../../../general/plan/rounding.js';
import type { Context, Exact, Scalar, State } from '../state.js';
import { exactly, rounded } from './options.js';
import { modeOf } from './parts.js';
import {
  checked,
  exact,
  log2OfExact,
  opposite,
  order,
  product,
  ratio,
  reciprocal,
  roundedFreely,
  sum,
  unreducedProduct,
} from './rational.js';
import { lifted, stateOfOperand, withOperand } from './reading.js';
import { finiteOf, fromStandIn, hasMinus, signed, standIn, undefinedAs } from './special.js';

function negated(value: Scalar, context: Context): Scalar {
  if (typeof value !== 'number') return signed(opposite(value), true, context);
  return value === 0 ? exact(0n, 0, context) : -value;
}

function added(a: Scalar, b: Scalar, context: Context): Scalar {
  const left = finiteOf(a, context);
  const right = finiteOf(b, context);
  if (!left || !right) return standIn(a) + standIn(b);
  const total = checked(sum(left, right, context), context);
  return context.specialValues ? signed(total, hasMinus(a) && hasMinus(b), context) : total;
}

function multiplied(a: Scalar, b: Scalar, context: Context): Scalar {
  const [left, right] = [finiteOf(a, context), finiteOf(b, context)];
  if (!left || !right) return standIn(a) * standIn(b);
  return signed(
    checked(product(left, right, context), context),
    hasMinus(a) !== hasMinus(b),
    context,
  );
}

function divided(
  a: Scalar,
  b: Scalar,
  context: Context,
  divide: (left: Exact, right: Exact) => Exact,
): Scalar {
  const [left, right] = [finiteOf(a, context), finiteOf(b, context)];
  if (left && right && right.numerator !== 0n)
    return signed(checked(divide(left, right), context), hasMinus(a) !== hasMinus(b), context);
  const special = standIn(a) / standIn(b);
  return Object.is(special, 0)
    ? exact(0n, 0, context)
    : undefinedAs(special, 'Division by zero is undefined', context);
}

function wholeQuotient(left: Exact, right: Exact, rounding: unknown, context: Context): Exact {
  const mode = modeOf(rounding, 'trunc');
  return roundedFreely(unreducedProduct(left, reciprocal(right), context), 0, mode, context);
}

/**
 * A finite number divided by an infinity is infinitely near zero, and some modes round that to ±1.
 */
function quotientByInfinity(a: Scalar, b: Scalar, rounding: unknown): number {
  const mode = modeOf(rounding, 'trunc');
  const sign = standIn(a) * Math.sign(standIn(b));
  const isAway =
    sign !== 0 &&
    mode !== 'unnecessary' &&
    roundsAway(mode, Remainder.belowHalf, sign < 0, () => false);
  return isAway ? sign : standIn(a) / standIn(b);
}

const isByInfinity = (a: Scalar, b: Scalar): boolean =>
  Number.isFinite(standIn(a)) && Math.abs(standIn(b)) === Infinity;

function quotientOf(a: Scalar, b: Scalar, context: Context, rounding: unknown): Scalar {
  if (isByInfinity(a, b)) return fromStandIn(quotientByInfinity(a, b, rounding), context);
  return divided(a, b, context, (left, right) => wholeQuotient(left, right, rounding, context));
}

/** a − whole × b, where `whole` is their integer quotient. */
function remainderOf(a: Scalar, b: Scalar, whole: Scalar, context: Context): Scalar {
  if (isByInfinity(a, b)) return standIn(whole) === 0 ? a : -standIn(whole) * standIn(b);
  const [left, right, times] = [a, b, whole].map((value) => finiteOf(value, context));
  if (!left || !right || !times) return NaN;
  return signed(sum(left, opposite(product(times, right, context)), context), hasMinus(a), context);
}

export const add = lifted(added);
export const subtract = lifted((a, b, context) => added(a, negated(b, context), context));
export const multiply = lifted(multiplied);
export const divide = lifted((a, b, context) =>
  divided(a, b, context, (left, right) => ratio(left, right, context)),
);
export const quotient = lifted(quotientOf);

export function quotientAndRemainder(
  receiver: State,
  operand: unknown,
  rounding: unknown,
): [State, State] {
  const { value, context } = withOperand(receiver.context, operand);
  if (standIn(value) === 0) undefinedAs(NaN, 'A remainder by zero is undefined', context);
  const whole = quotientOf(receiver.value, value, context, rounding);
  return [
    { value: whole, context },
    { value: remainderOf(receiver.value, value, whole, context), context },
  ];
}

export function negate({ value, context }: State): State {
  return { value: negated(value, context), context };
}

export function abs(state: State): State {
  return hasMinus(state.value) ? negate(state) : state;
}

/** Orders values of different bases by size alone, if far enough apart, to convert neither. */
function orderBySize(a: Exact, b: Exact): number | undefined {
  if (a.base === b.base || standIn(a) !== standIn(b)) return undefined;
  const gap = log2OfExact(a) - log2OfExact(b);
  return Math.abs(gap) > 64 + Math.abs(log2OfExact(a)) * 1e-12
    ? standIn(a) * Math.sign(gap)
    : undefined;
}

function compared(a: Scalar, b: Scalar, context: Context): number {
  const bySize = typeof a === 'object' && typeof b === 'object' ? orderBySize(a, b) : undefined;
  if (bySize !== undefined) return bySize;
  const [left, right] = [finiteOf(a, context), finiteOf(b, context)];
  if (left && right) return order(left, right, context);
  return standIn(a) === standIn(b) ? 0 : Math.sign(standIn(a) - standIn(b));
}

export function compare(receiver: State, operand: unknown, options?: unknown): number {
  const other = rounded(withOperand(receiver.context, operand), options);
  return compared(rounded(receiver, options).value, other.value, other.context);
}

/** Makes min (−1) or max (1). As in Math.min and Math.max, NaN wins, and −0 is below 0. */
function extreme(wanted: 1 | -1): (receiver: State, operand: unknown) => State {
  return lifted((a, b, context) => {
    const side = compared(a, b, context) || Number(hasMinus(b)) - Number(hasMinus(a));
    if (Number.isNaN(a) || Number.isNaN(b)) return NaN;
    return side === -wanted ? b : a;
  });
}

const FOLDS = { min: extreme(-1), max: extreme(1), sum: add };

export function clamp(receiver: State, [min, max]: readonly unknown[]): State {
  if (
    min !== undefined &&
    max !== undefined &&
    compare(withOperand(receiver.context, min), max) > 0
  )
    throw argument.error('min must not be above max');
  const raised = min === undefined ? receiver : FOLDS.max(receiver, min);
  return max === undefined ? raised : FOLDS.min(raised, max);
}

export function fold(name: keyof typeof FOLDS, values: unknown, options: unknown): State {
  if (!Array.isArray(values) || (values.length === 0 && name !== 'sum'))
    throw argument.mismatch('The values', 'an array of at least one', values);
  const withRest = (first: State, all: readonly unknown[]): State => {
    let result = first;
    for (let index = 1; index < all.length; index++) result = FOLDS[name](result, all[index]);
    return result;
  };
  return exactly(withRest, stateOfOperand(values.length > 0 ? values[0] : 0n), values, options);
}
