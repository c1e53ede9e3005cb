// The options of the exact methods, such as `add`, which round only if their options say so.

import { argument } from '../../../foundation/errors/arguments.js';
import type { RoundingMode } from '../../../system/options.js';
import { REAL_OPTIONS, roundingFrom, type Rounding } from '../../real/round.js';
import type { State } from '../state.js';
import { round, roundSignificant } from './parts.js';
import { contextFrom, NUMBER_OPTIONS } from './reading.js';

export const EXACT_OPTIONS = [...REAL_OPTIONS, ...NUMBER_OPTIONS];
const TOWARD_OPTIONS = ['precision', 'significantDigits', ...NUMBER_OPTIONS];

export function roundedBy(state: State, { count, isSignificant, mode }: Rounding): State {
  return isSignificant ? roundSignificant(state, count, mode) : round(state, count, mode);
}

/** Calculates within the options' limits, and rounds once if they give a count of digits. */
export function exactly<T>(
  calculate: (state: State, operand: T) => State,
  receiver: State,
  operand: T,
  options: unknown,
): State {
  if (options === undefined) return calculate(receiver, operand);
  if (typeof options === 'number')
    throw argument.error(
      `${options} stands where options go, and may mean two things. For so many places, pass ` +
        `{ precision: ${options} }; for an operand in that base, RadixNumber.from(text, ${options})`,
    );
  const fields = argument.options(options, EXACT_OPTIONS);
  const rounding = roundingFrom(fields);
  if (!rounding.isGiven && fields.rounding !== undefined)
    throw argument.error(
      'rounding needs a count of digits here: give { precision, rounding }, with 0 for an integer',
    );
  const context = contextFrom(receiver.context.notation, fields, receiver.context);
  const result = calculate({ value: receiver.value, context }, operand);
  return rounding.isGiven ? roundedBy(result, rounding) : result;
}

export function rounded(state: State, options: unknown): State {
  return exactly((same) => same, state, undefined, options);
}

/** Rounds by `mode`: to an integer, unless `given` is a count of places or options with a count. */
export function roundToward(mode: RoundingMode, state: State, given: unknown = 0): State {
  if (typeof given === 'number') return round(state, given, mode);
  const fields = argument.options(given, TOWARD_OPTIONS);
  const places = fields.significantDigits === undefined ? 0 : undefined;
  const { precision = places } = fields;
  return rounded(state, { ...fields, precision, rounding: mode });
}
