// The options of the methods that are exact without them.

import { optionsIn } from '../../digits/extra-arguments.js';
import { argument, type Fields } from '../../errors/arguments.js';
import { ROUNDING_MODES, type RoundingMode } from '../../options/options.js';
import { REAL_OPTIONS, roundingFrom } from '../real/round.js';
import type { State } from '../state.js';
import { isTerminating, parityOf, round, roundSignificant } from './parts.js';
import { contextFrom, NUMBER_OPTIONS } from './reading.js';

const EXACT_OPTIONS = [...REAL_OPTIONS, ...NUMBER_OPTIONS];

/** A mode on its own counts as an option, since `quotient` and `toBigInt` take it so. */
function fieldsOf(options: unknown): Fields {
  if (ROUNDING_MODES.some((mode) => mode === options)) return { rounding: options };
  const fields = argument.fields('the options', options, EXACT_OPTIONS);
  // Options that are shared with `toString` may say in these words that nothing is to be cut.
  const isUncut = fields.precision === 'exact' || fields.precision === 'auto';
  return isUncut ? { ...fields, precision: undefined, rounding: undefined } : fields;
}

const hasCount = ({ precision, significantDigits }: Fields): boolean =>
  precision !== undefined || significantDigits !== undefined;

function within({ value, context }: State, fields: Fields): State {
  const {
    maxDigits = context.maxDigits,
    maxExpansion = context.maxExpansion,
    threads = context.threads,
  } = fields;
  // A receiver that has special values may be one, so they cannot be switched off.
  const specialValues = context.specialValues || fields.specialValues;
  const merged = { maxDigits, maxExpansion, threads, specialValues };
  return { value, context: contextFrom(context.notation, merged) };
}

function roundedBy(state: State, fields: Fields): State {
  const { count, isSignificant, mode } = roundingFrom(fields);
  if (!hasCount(fields)) return state;
  return isSignificant ? roundSignificant(state, count, mode) : round(state, count, mode);
}

/** Calculates within the limits that the extra arguments give, and rounds once if they give a count. */
export function exactly<T>(
  calculate: (state: State, operand: T) => State,
  receiver: State,
  operand: T,
  extra: readonly unknown[],
): State {
  const options = extra.length === 0 ? undefined : optionsIn(extra);
  if (options === undefined) return calculate(receiver, operand);
  const fields = fieldsOf(options);
  const result = roundedBy(calculate(within(receiver, fields), operand), fields);
  if (fields.rounding === undefined || hasCount(fields) || typeof result.value === 'number')
    return result;
  // A mode without a count is harmless only where the result has nothing to round.
  if (typeof options === 'string' ? parityOf(result) !== undefined : isTerminating(result))
    return result;
  throw argument.error(
    'rounding needs a count of digits here: give { precision, rounding }, with 0 for an integer',
  );
}

export function rounded(state: State, extra: readonly unknown[]): State {
  return exactly((same) => same, state, undefined, extra);
}

/** To an integer, unless the extra arguments give a count. */
export function roundToward(mode: RoundingMode, state: State, extra: readonly unknown[]): State {
  const options = optionsIn(extra);
  if (options === undefined) return round(state, 0, mode);
  const fields = fieldsOf(options);
  const precision = hasCount(fields) ? fields.precision : 0;
  return roundedBy(within(state, fields), { ...fields, precision, rounding: mode });
}
