// A number as text.

import { conversionOf, conversions } from '../../../convert/prepared/prepare.js';
import type { Magnitude } from '../../../engine/engine.js';
import type { Job } from '../../../engine/jobs/job.js';
import { runJob } from '../../../engine/jobs/run.js';
import { argument, type Fields } from '../../../foundation/errors/arguments.js';
import { checkExpansion } from '../../../foundation/errors/limits.js';
import type { Steps } from '../../../foundation/runtime/steps.js';
import { cutAt } from '../../../general/plan/cut.js';
import { trimmed, vanishingExponent, type Value } from '../../../general/plan/value.js';
import { format } from '../../../general/write/format.js';
import type { ShortPath } from '../../../short/short-path.js';
import type { Notation } from '../../../system/notation.js';
import type { Destination } from '../../../system/route.js';
import { settingsFrom, WRITE_OPTIONS } from '../../../system/settings.js';
import { abs } from '../../integers/big-arithmetic.js';
import type { Context, Exact, State } from '../state.js';
import { placesBeforePeriod } from './factors.js';
import { modeOf, round } from './parts.js';
import { absolute, expanded, FREE_ZEROS, integer, sizeOf, termBits } from './rational.js';
import { shortPathOf } from './reading.js';
import { requireFinite } from './special.js';

function writeBy(
  short: ShortPath,
  { numerator, denominator, base, exponent }: Exact,
  { notation }: Context,
): string | undefined {
  return denominator === 1n && base === notation.base && exponent <= 0
    ? short.format(numerator, 0 - exponent)
    : undefined;
}

/** Digits that end in the target's base are converted as an integer, which needs no division. */
function* magnitudeOf(
  value: Exact,
  target: Notation,
  context: Context,
  job: Job,
): Steps<Magnitude> {
  const { numerator, denominator, base, exponent } = value;
  if (denominator === 1n && exponent !== 0 && numerator !== 0n && base === target.base) {
    const { digits } = yield* cutAt(integer(abs(numerator)), base, 0, job);
    return trimmed({ digits, base, exponent }, job);
  }
  return absolute(expanded(value, context));
}

/**
 * Checks the exponent against `maxExpansion`. A value far below the last place is first replaced by
 * a larger one that rounds alike, so that its exponent passes.
 */
function admitted(value: Exact, to: Destination, context: Context): Exact {
  if (value.numerator === 0n) return { ...value, exponent: 0 };
  const integerDigits = Math.ceil(sizeOf(value) / Math.log2(value.base)) + 1;
  const least = vanishingExponent(integerDigits, value.base, to);
  if (value.exponent < least) return { ...value, exponent: least };
  if (Math.abs(value.exponent) > FREE_ZEROS)
    checkExpansion(
      'The exponent',
      Math.abs(value.exponent) - FREE_ZEROS - termBits(value),
      context,
    );
  return value;
}

/** The number as a `Value` for the general path. Its source places are `placesBeforePeriod`. */
export function* valueToWrite(
  { value: given, context }: State,
  to: Destination,
  job: Job,
): Steps<Value> {
  const limits = {
    ...context,
    maxExpansion: Math.max(context.maxExpansion, job.limits.maxExpansion),
  };
  const value = admitted(
    typeof given === 'number' ? requireFinite({ value: given, context }) : given,
    to,
    limits,
  );
  const { rule } = to.settings.precision;
  const mayBeCut =
    to.settings.decimalShift !== 0 || value.denominator !== 1n || value.base !== to.target.base;
  return {
    negative: value.numerator < 0n,
    magnitude: yield* magnitudeOf(value, to.target, limits, job),
    sourceBase: value.base,
    isQuotient: value.denominator !== 1n,
    sourcePlaces:
      rule === 'source' || (rule === 'auto' && mayBeCut) ? placesBeforePeriod(value, context) : 0,
  };
}

function* writeInSteps(state: State, to: Destination, job: Job): Steps<string> {
  return yield* format(yield* valueToWrite(state, to, job), to, job);
}

const toWrite = conversions.shelf((context: Context, fields: Fields) =>
  conversionOf(context.notation, context.notation, settingsFrom(fields, context)),
);

export function toText(state: State, options?: unknown): string {
  const { value, context } = state;
  const short =
    options === undefined && typeof value !== 'number'
      ? writeBy(shortPathOf(context), value, context)
      : undefined;
  if (short !== undefined) return short;
  const fields = argument.options(options, WRITE_OPTIONS);
  const { precision, rounding = 'trunc' } = fields;
  if (typeof precision === 'number' && precision < 0)
    return toText(round(state, precision, rounding), { ...fields, precision: 0 });
  if (typeof value === 'number' && value !== 0) {
    // The options have no effect on a special value, but wrong ones are still refused.
    settingsFrom(fields, context);
    return String(value);
  }
  const conversion = toWrite.get(context, fields);
  const { settings } = conversion;
  if (settings.bytes) throw argument.error('A number does not spell bytes; use toBytes and encode');
  // The short path would count the zeros at the end as places of the source.
  const isShort = typeof value !== 'number' && settings.precision.rule !== 'source';
  const text = isShort ? writeBy(conversion.short, value, context) : undefined;
  return text ?? runJob(settings, (job) => writeInSteps(state, conversion, job));
}

export function toFixed(state: State, places: unknown, rounding: unknown): string {
  if (places === undefined) return toText(state, { rounding: modeOf(rounding) });
  return toText(state, {
    precision: argument.integer('The places', places),
    rounding: modeOf(rounding),
    padFraction: true,
  });
}

export function toPrimitive(state: State, hint: string): string {
  if (hint !== 'number') return toText(state);
  throw argument.error(
    'A RadixNumber does not work with operators; use its methods, or toNumber()',
  );
}
