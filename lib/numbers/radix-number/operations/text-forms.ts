// A number with an exponent, as a ratio, or as a preview.

import { argument } from '../../../foundation/errors/arguments.js';
import { RadixError, unlessRefused } from '../../../foundation/errors/radix-error.js';
import { nominalBase } from '../../../system/definition/kind.js';
import type { RoundingMode } from '../../../system/options.js';
import { resolveSystem } from '../../../system/resolve.js';
import { DEFAULT_SETTINGS } from '../../../system/settings.js';
import type { Exact, Scalar, State } from '../state.js';
import {
  exponentOf,
  isTerminating,
  lowestTerms,
  modeOf,
  round,
  roundSignificant,
  significand,
} from './parts.js';
import { absolute, checked, exact, log2OfExact, rebased } from './rational.js';
import { inSystem } from './reading.js';
import { finiteOf, hasMinus, requireFinite, standIn } from './special.js';
import { toFixed, toText } from './writing.js';

const INSPECTED_DIGITS = 40;
/** As many hexadecimal places as a `number` has. */
const DEFAULT_HEX_PLACES = 13;
/** Below this place, `toPrecision` writes an exponent, as `Number`'s `toPrecision` does. */
const LEAST_PLAIN_PLACE = -6;

const signedFigures = (exponent: number): string => `${exponent < 0 ? '' : '+'}${exponent}`;

function checkCount(count: unknown, rounding: unknown): void {
  if (count === undefined && rounding !== undefined)
    throw argument.error('A rounding needs a count of digits before it');
}

/** Writes `count` fraction digits, or else all, and an exponent that is a multiple of `step`. */
function scientific(
  state: State,
  step: number,
  count: number | undefined,
  mode: RoundingMode,
): string {
  const { context } = state;
  const value = finiteOf(state.value, context);
  if (!value) return toText(state);
  const exponent = step * Math.floor(exponentOf(state) / step);
  const moved = { value: { ...value, exponent: value.exponent - exponent }, context };
  const rounded = count === undefined ? moved : round(moved, count, mode);
  // Rounding 9.99 up gains a digit.
  if (exponentOf(rounded) === step) {
    const power = exact(BigInt(standIn(value)), exponent + step, context);
    return scientific({ value: power, context }, step, count, mode);
  }
  const text = count === undefined ? toText(rounded) : toFixed(rounded, count, mode);
  const { suffix } = context.notation;
  return `${text.slice(0, text.length - suffix.length)}e${signedFigures(exponent)}${suffix}`;
}

export function toScientific(
  state: State,
  step: number,
  places: unknown,
  rounding: unknown,
): string {
  checkCount(places, rounding);
  const [count, mode] = [argument.optionalInteger('The places', places, 0), modeOf(rounding)];
  if (state.context.notation.isConventional || !finiteOf(state.value, state.context))
    return scientific(state, step, count, mode);
  throw new RadixError(
    'UNREPRESENTABLE',
    'An exponent can be read only in a base up to 36 with the usual digits; use significand() and exponent()',
  );
}

export function toPrecision(state: State, digits: unknown, rounding: unknown): string {
  checkCount(digits, rounding);
  if (digits === undefined) return toText(state);
  const count = argument.integer('The digits', digits, 1);
  const rounded = roundSignificant(state, count, rounding);
  if (!finiteOf(state.value, state.context)) return toText(state);
  const place = exponentOf(rounded);
  const isPlain = place >= LEAST_PLAIN_PLACE && place < count;
  return isPlain || !state.context.notation.isConventional
    ? toFixed(rounded, Math.max(0, count - 1 - place), 'trunc')
    : scientific(rounded, 1, count - 1, 'trunc');
}

export function toRatio(state: State, options: unknown): string {
  const { context } = state;
  if (!finiteOf(state.value, context)) return toText(state);
  const { numerator, denominator } = lowestTerms(state);
  if (argument.record('the options', options ?? {}).decimalShift)
    throw argument.error('A ratio has no point to shift; multiply the number first');
  const write = (integer: bigint): string =>
    toText({ value: exact(integer, 0, context), context }, options);
  if (denominator === 1n) return write(numerator);
  if (context.notation.isFree('/')) return `${write(numerator)}/${write(denominator)}`;
  throw new RadixError(
    'UNREPRESENTABLE',
    "This system has a use of its own for '/'; use numerator() and denominator()",
  );
}

/** The value in binary. From a base that is a power of two, the exponent is not expanded. */
function inBinary(value: Exact, state: State): State {
  const bits = Math.log2(value.base);
  const { context } = inSystem(state, 2);
  const binary = Number.isInteger(bits)
    ? checked({ ...value, base: 2, exponent: value.exponent * bits }, context)
    : rebased(value, context);
  return { value: binary, context };
}

export function toHexFloat(state: State, places: unknown, rounding: unknown): string {
  const [given, mode] = [argument.optionalInteger('The places', places, 0), modeOf(rounding)];
  const value =
    typeof state.value === 'number' ? finiteOf(state.value, state.context) : state.value;
  if (!value) return toText(state);
  const binary = inBinary(value, state);
  const count = given ?? (isTerminating(binary) ? undefined : DEFAULT_HEX_PLACES);
  const rounded = count === undefined ? binary : roundSignificant(binary, 4 * count + 1, mode);
  const inHex = {
    value: absolute(requireFinite(significand(rounded))),
    context: { ...state.context, notation: resolveSystem({ base: 16, lowercase: true }) },
  };
  const digits = given === undefined ? toText(inHex) : toFixed(inHex, given, mode);
  return `${hasMinus(state.value) ? '-' : ''}0x${digits}p${signedFigures(exponentOf(rounded))}`;
}

/** At most forty digits, with an ellipsis if there are more. */
function preview(state: State): string {
  if (typeof state.value === 'number')
    return state.value === 0 && hasMinus(state.value) ? '-0' : String(state.value);
  if (Math.abs(exponentOf(state)) < INSPECTED_DIGITS) {
    const text = (rounding: RoundingMode): string =>
      toText(state, { significantDigits: INSPECTED_DIGITS, rounding });
    return unlessRefused(() => text('unnecessary')) ?? `${text('trunc')}…`;
  }
  return scientific(state, 1, INSPECTED_DIGITS / 2, 'trunc').replace(/e[-+]\d+$/, '…$&');
}

const roughly = (value: Scalar): string =>
  typeof value === 'number'
    ? String(value)
    : `about ${value.numerator < 0n ? '-' : ''}2^${Math.round(log2OfExact(value))}`;

/**
 * The text that `util.inspect` shows. It falls back to decimal if the system lacks a sign or a
 * point, and to a rough power of two if the exponent is too long to convert to decimal.
 */
export function inspect({ value, context }: State): string {
  const maxExpansion = Math.max(context.maxExpansion, DEFAULT_SETTINGS.maxExpansion);
  const state = {
    value,
    context: { ...context, maxDigits: Number.MAX_SAFE_INTEGER, maxExpansion },
  };
  const shown =
    unlessRefused(() => preview(state)) ??
    unlessRefused(() => `${preview(inSystem(state, 10))} in decimal`) ??
    roughly(value);
  return `RadixNumber(${shown}, base ${nominalBase(context.notation)})`;
}
