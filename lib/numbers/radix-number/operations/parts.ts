// Rounding, and the parts of a number in its own base.

import { argument } from '../../../foundation/errors/arguments.js';
import { RadixError } from '../../../foundation/errors/radix-error.js';
import { terminationOf } from '../../../general/plan/termination.js';
import { ROUNDING_MODES, type RoundingMode } from '../../../system/options.js';
import type { Context, Exact, State } from '../state.js';
import { withoutFactor } from './factors.js';
import {
  absolute,
  checked,
  exact,
  fractionOf,
  integerOf,
  leadingPlace,
  reduced,
  roundedAt,
  withShortExponent,
  type Fraction,
} from './rational.js';
import { finiteOf, hasMinus, requireFinite, signed } from './special.js';

export function modeOf(rounding: unknown, fallback: RoundingMode = 'halfEven'): RoundingMode {
  return argument.choice('rounding', rounding, ROUNDING_MODES) ?? fallback;
}

/** Applies `change` to a finite, nonzero number. Any other number is returned as it is. */
function mapDigits(state: State, change: (value: Exact, context: Context) => Exact): State {
  const { value, context } = state;
  const finite = finiteOf(value, context);
  return !finite || finite.numerator === 0n
    ? state
    : { value: signed(change(finite, context), hasMinus(value), context), context };
}

export function round(state: State, places: unknown, rounding: unknown): State {
  const [count, mode] = [argument.integer('The places', places), modeOf(rounding)];
  return mapDigits(state, (value, context) => roundedAt(value, count, mode, context));
}

export function roundSignificant(state: State, digits: unknown, rounding: unknown): State {
  const [count, mode] = [argument.integer('The digits', digits, 1), modeOf(rounding)];
  return mapDigits(state, (value, context) =>
    roundedAt(value, count - 1 - leadingPlace(value, context), mode, context),
  );
}

export function movePoint(state: State, places: unknown): State {
  const count = argument.integer('The places', places);
  return mapDigits(state, (value, context) =>
    checked({ ...value, exponent: value.exponent + count }, context),
  );
}

export function exponentOf(state: State): number {
  const value = requireFinite(state);
  return value.numerator === 0n ? 0 : leadingPlace(value, state.context);
}

export function significand(state: State): State {
  return mapDigits(state, (value, context) => ({
    ...value,
    exponent: value.exponent - leadingPlace(value, context),
  }));
}

export function lowestTerms(state: State): Fraction {
  return reduced(fractionOf(requireFinite(state), state.context), state.context);
}

/** 0 for an even integer, 1 for an odd one, and `undefined` for any other value. */
export function parityOf({ value, context }: State): number | undefined {
  const finite = finiteOf(value, context);
  // A higher power of the base changes neither the parity nor whether it is an integer.
  const integer = finite && integerOf(withShortExponent(finite), context);
  return integer === undefined ? undefined : Number(integer & 1n);
}

/** The value as integer × base^e, with the highest e ≤ 0. `undefined` if its digits never end. */
export function unscaled(state: State): Exact | undefined {
  const { context } = state;
  const value = requireFinite(state);
  const { mostPlaces } = terminationOf(absolute(value), value.base);
  const places = Math.max(0, mostPlaces - value.exponent);
  const digits = integerOf({ ...value, exponent: value.exponent + places }, context);
  if (digits === undefined) return undefined;
  if (digits === 0n) return exact(0n, 0, context);
  const [rest, zeros] = withoutFactor(digits, BigInt(value.base), places, context);
  return exact(rest, zeros - places, context);
}

export function isTerminating({ value, context }: State): boolean {
  const finite = finiteOf(value, context);
  return (
    finite !== undefined && unscaled({ value: { ...finite, exponent: 0 }, context }) !== undefined
  );
}

export function requireUnscaled(state: State): Exact {
  const value = unscaled(state);
  if (value) return value;
  throw new RadixError(
    'INEXACT',
    'The digits of this number do not end in its base; round it first',
  );
}

export function toBigInt(state: State, rounding: unknown): bigint {
  const { context } = state;
  return fractionOf(
    roundedAt(requireFinite(state), 0, modeOf(rounding, 'unnecessary'), context),
    context,
  ).numerator;
}
