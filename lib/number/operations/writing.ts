// A number as text.

import { cutAt } from '../../convert/cut.js';
import { Formatter } from '../../convert/formatter.js';
import { CONVERT_OPTIONS, settingsFrom } from '../../settings/settings.js';
import { ShortPath } from '../../short/short-path.js';
import { trimmed } from '../../convert/value.js';
import type { Magnitude } from '../../engine/engine.js';
import type { Job } from '../../engine/job.js';
import { runJob } from '../../engine/run.js';
import type { Steps } from '../../engine/steps.js';
import { argument } from '../../errors/arguments.js';
import { RadixError } from '../../errors/radix-error.js';
import { nominalBase } from '../../system/kind.js';
import { abs } from '../integers/big-arithmetic.js';
import type { Context, Exact, State } from '../state.js';
import { exponentOf, modeOf, round } from './parts.js';
import { fractionOf } from './rational.js';
import { inSystem, shortPathOf } from './reading.js';
import { finiteOf, hasMinus, standIn } from './special.js';

const INSPECTED_DIGITS = 40;

function writeBy(
  short: ShortPath,
  { n, d, base, e }: Exact,
  { alphabet }: Context,
): string | undefined {
  return d === 1n && base === alphabet.base && e <= 0 ? short.format(n, 0 - e) : undefined;
}

/** Digits that end in the target's base are converted as an integer, which needs no division. */
function* magnitudeOf(value: Exact, context: Context, job: Job): Steps<Magnitude> {
  const { n, d, base, e } = value;
  if (d === 1n && e !== 0 && n !== 0n && base === context.alphabet.base) {
    const { digits } = yield* cutAt({ numerator: abs(n), denominator: 1n }, base, 0, job);
    return trimmed({ digits, base, exponent: e }, job);
  }
  const fraction = fractionOf(value, context);
  return { numerator: abs(fraction.n), denominator: fraction.d };
}

export function toText({ value, context }: State, options?: unknown): string {
  const short =
    options === undefined && typeof value !== 'number'
      ? writeBy(shortPathOf(context), value, context)
      : undefined;
  if (short !== undefined) return short;
  const { alphabet, maxDigits, maxExpansion, threads } = context;
  const fields = argument.fields('the options', options, CONVERT_OPTIONS);
  const settings = settingsFrom({
    ...fields,
    maxDigits: fields.maxDigits ?? maxDigits,
    maxExpansion: fields.maxExpansion ?? maxExpansion,
    threads: fields.threads ?? threads,
  });
  const finite = typeof value === 'number' ? finiteOf(value, context) : value;
  if (!finite) return String(standIn(value));
  const formatter = new Formatter(alphabet, settings);
  return (
    writeBy(ShortPath.of(alphabet, alphabet, settings), finite, context) ??
    runJob(settings, function* (job) {
      const magnitude = yield* magnitudeOf(finite, context, job);
      return yield* formatter.format(
        { negative: finite.n < 0n, magnitude, sourceBase: finite.base, sourcePlaces: -finite.e },
        job,
      );
    })
  );
}

export function toFixed(state: State, places: unknown, rounding: unknown): string {
  return toText(state, {
    precision: argument.integer('The places', places, 0),
    rounding: modeOf(rounding),
    padFraction: true,
  });
}

/** The exponent is a multiple of `step`. */
export function toScientific(
  state: State,
  step: number,
  places: unknown,
  rounding: unknown,
): string {
  const { context } = state;
  const count = argument.optionalInteger('The places', places, 0);
  const mode = modeOf(rounding);
  const value = finiteOf(state.value, context);
  if (!value) return toText(state);
  const exponent = step * Math.floor(exponentOf(state) / step);
  const moved = { value: { ...value, e: value.e - exponent }, context };
  const significand = count === undefined ? moved : round(moved, count, mode);
  // Rounding 9.99 up gains a digit.
  if (exponentOf(significand) === step) {
    return toScientific(
      {
        value: { n: BigInt(standIn(value)), d: 1n, base: value.base, e: exponent + step },
        context,
      },
      step,
      count,
      mode,
    );
  }
  const text = count === undefined ? toText(significand) : toFixed(significand, count, mode);
  return `${text}e${exponent < 0 ? '' : '+'}${exponent}`;
}

export function toPrimitive(state: State, hint: string): string {
  if (hint !== 'number') return toText(state);
  throw argument.error(
    'A RadixNumber does not work with operators; use its methods, or toNumber()',
  );
}

/** At most forty digits, with an ellipsis if there are more. */
function preview(state: State): string {
  if (typeof state.value === 'number')
    return state.value === 0 && hasMinus(state.value) ? '-0' : String(state.value);
  const isModerate = Math.abs(exponentOf(state)) < INSPECTED_DIGITS;
  try {
    if (isModerate)
      return toText(state, { significantDigits: INSPECTED_DIGITS, rounding: 'unnecessary' });
  } catch (error) {
    if (!(error instanceof RadixError) || error.code !== 'INEXACT') throw error;
    return `${toText(state, { significantDigits: INSPECTED_DIGITS })}…`;
  }
  return toScientific(state, 1, INSPECTED_DIGITS / 2, 'trunc').replace(/e[-+]\d+$/, '…$&');
}

export function inspect({ value, context }: State): string {
  const state = {
    value,
    context: {
      ...context,
      maxDigits: Number.MAX_SAFE_INTEGER,
      maxExpansion: Number.MAX_SAFE_INTEGER,
    },
  };
  const base = nominalBase(context.alphabet);
  try {
    return `RadixNumber(${preview(state)}, base ${base})`;
  } catch (error) {
    // Its system may lack a sign or a point.
    if (!(error instanceof RadixError)) throw error;
    return `RadixNumber(${preview(inSystem(state, 10))} in decimal, base ${base})`;
  }
}
