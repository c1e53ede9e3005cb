// Making numbers, and taking operands.

import { conversionOf, conversions } from '../../../convert/prepared/prepare.js';
import type { Positional } from '../../../engine/engine.js';
import type { Job } from '../../../engine/jobs/job.js';
import { runJob } from '../../../engine/jobs/run.js';
import { remembered } from '../../../foundation/caches/remembered.js';
import { argument, type Fields } from '../../../foundation/errors/arguments.js';
import { RadixError, unlessRefused } from '../../../foundation/errors/radix-error.js';
import { awaited, finish, type Steps } from '../../../foundation/runtime/steps.js';
import { ratioOf, shiftedInteger, valueOf } from '../../../general/plan/value.js';
import { baseOfLiteral } from '../../../general/read/literal.js';
import { readRatio, readTerm } from '../../../general/read/ratio.js';
import { read } from '../../../general/read/read.js';
import type { ShortPath } from '../../../short/short-path.js';
import type { Notation } from '../../../system/notation.js';
import { numberSystem } from '../../../system/resolve.js';
import {
  DEFAULT_SETTINGS,
  LIMIT_OPTIONS,
  limitsFrom,
  READ_OPTIONS,
  settingsFrom,
  type Settings,
} from '../../../system/settings.js';
import { DigitString, LIMITS } from '../../digit-string/digit-string.js';
import { STATE, type Context, type Exact, type Scalar, type State } from '../state.js';
import { checked, checkExponent, exact, FREE_ZEROS, ratio, rebased } from './rational.js';
import { integerIn, isSpecial, signed, standIn, undefinedAs } from './special.js';

export const NUMBER_OPTIONS = ['specialValues', ...LIMIT_OPTIONS];
const FROM_OPTIONS = ['specialValues', 'decimalShift', 'ratio', ...READ_OPTIONS];
/** The names of NaN and the infinities, as C, Perl, Python and JavaScript write them. */
const SPECIAL_NAME = /^([+-]?)(?:(nan)|inf|infinity)$/i;

type Binary = (a: Scalar, b: Scalar, context: Context, further: unknown) => Scalar;

const defaultContextOf = remembered((notation: Notation) => contextFrom(notation, {}));
const settingsWithin = remembered((context: Context) => settingsFrom({}, context));

/** A context from options, with defaults from `outer`. Special values stay on if it has them. */
export function contextFrom(notation: Notation, fields: Fields, outer?: Context): Context {
  const specialValues = !!(
    argument.flag('specialValues', fields.specialValues) || outer?.specialValues
  );
  const { maxDigits, maxExpansion, threads } = limitsFrom(fields, outer);
  return { notation, specialValues, maxDigits, maxExpansion, threads };
}

export function contextOf(system: unknown = 10, options?: unknown): Context {
  const notation = numberSystem(system);
  if (options === undefined) return defaultContextOf(notation);
  return contextFrom(notation, argument.options(options, NUMBER_OPTIONS));
}

/** The state of a RadixNumber, or one made from a DigitString. `undefined` for anything else. */
function stateOf(value: unknown): State | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (STATE in value) return value[STATE] as State;
  if (!(value instanceof DigitString)) return undefined;
  const context = contextOf(value.system, value[LIMITS]);
  return { value: exact(value.toBigInt(), 0, context), context };
}

const toReadAndWrite = conversions.shelf((notation: Notation, maxDigits: number, strict: boolean) =>
  conversionOf(notation, notation, { ...DEFAULT_SETTINGS, maxDigits, strict }),
);

/** The short path that reads numbers of this context, and writes them when given no options. */
export function shortPathOf({ notation, maxDigits }: Context, strict = false): ShortPath {
  return toReadAndWrite.get(notation, maxDigits, strict).short;
}

/**
 * Turns digits into a fraction and an exponent. Zeros written out after the point must not count
 * against the limit on exponents, so a run over that limit goes into the denominator.
 */
function* termsOfDigits(value: Positional, job: Job): Steps<Omit<Exact, 'base'>> {
  const zeros = -value.exponent - value.digits.length;
  if (zeros <= FREE_ZEROS + job.limits.maxExpansion)
    return {
      numerator: yield* shiftedInteger(value, 0, job),
      denominator: 1n,
      exponent: value.exponent,
    };
  const { numerator, denominator } = yield* ratioOf(value, job);
  return { numerator, denominator, exponent: 0 };
}

function readOne(value: unknown, context: Context, settings?: Settings, isTerm = false): Scalar {
  const short = shortPathOf(context, settings?.strict).parse(value);
  if (typeof short === 'object' && short[1] <= FREE_ZEROS + context.maxExpansion)
    return exact(short[0], -short[1], context);
  // The short path drops the sign of −0, so with special values a zero is read again.
  if (typeof short === 'bigint' && (short !== 0n || !context.specialValues))
    return exact(short, 0, context);
  const { notation } = context;
  const rules = settings ?? settingsWithin(context);
  return runJob(rules, function* (job) {
    const written = yield* isTerm && typeof value === 'string'
      ? readTerm(value, notation, rules, job)
      : read(value, notation, rules, job);
    // The exponent is kept as it is. It counts against the limits only where it must be expanded.
    const { negative, magnitude } = yield* valueOf({ ...written, exponent: 0 }, notation, job);
    const { numerator, denominator, exponent } =
      'digits' in magnitude
        ? yield* termsOfDigits(magnitude, job)
        : { numerator: magnitude.numerator, denominator: magnitude.denominator, exponent: 0 };
    if (numerator === 0n) return signed(exact(0n, 0, context), negative, context);
    checkExponent(exponent + written.exponent);
    return {
      numerator: negative ? -numerator : numerator,
      denominator,
      base: notation.base,
      exponent: exponent + written.exponent,
    };
  });
}

function quotient(above: Scalar, below: Scalar, index: number, context: Context): Scalar {
  const rough = standIn(above) / standIn(below);
  if (standIn(below) === 0) return undefinedAs(rough, 'The denominator is zero', context, index);
  if (typeof above === 'number' || typeof below === 'number' || rough === 0)
    return allowed(rough, context);
  return checked(ratio(above, below, context), context);
}

function readValue(value: unknown, context: Context, settings?: Settings): Scalar {
  if (context.specialValues && isSpecial(value)) return value;
  if (typeof value !== 'string') return readOne(value, context, settings);
  const terms =
    value.includes('/') && settings?.ratio !== false && context.notation.isFree('/')
      ? finish(
          readRatio(value, (term) =>
            awaited(readOne(term.slice(0, term.length), context, settings, true)),
          ),
        )
      : undefined;
  if (terms) return quotient(...terms, context);
  try {
    return readOne(value, context, settings);
  } catch (error) {
    // These names count only if the text is no number: in base 36 they are numerals.
    const special =
      context.specialValues && error instanceof RadixError ? SPECIAL_NAME.exec(value.trim()) : null;
    if (!special) throw error;
    const [, sign, nan] = special;
    return nan ? NaN : sign === '-' ? -Infinity : Infinity;
  }
}

export function inSystem({ value, context }: State, system: unknown): State {
  return { value, context: { ...context, notation: numberSystem(system) } };
}

export function from(value: unknown, system: unknown, options: unknown): State {
  const known = stateOf(value);
  const notation =
    system === undefined
      ? (known?.context.notation ?? numberSystem(baseOfLiteral(value) ?? 10))
      : numberSystem(system);
  if (options === undefined) {
    if (known) return { value: known.value, context: { ...known.context, notation } };
    const context = defaultContextOf(notation);
    return { value: readValue(value, context), context };
  }
  const fields = argument.options(options, FROM_OPTIONS);
  const context = contextFrom(notation, fields);
  const settings = settingsFrom(fields, { ratio: true });
  const given = known?.value ?? readValue(value, context, settings);
  if (typeof given === 'number') return { value: allowed(given, context), context };
  const { decimalShift } = settings;
  if (decimalShift === 0) return { value: given, context };
  const divisor = { numerator: 1n, denominator: 1n, base: 10, exponent: 0 - decimalShift };
  return {
    value: checked(ratio(rebased(given, context), rebased(divisor, context), context), context),
    context,
  };
}

/** Like `from`, but `undefined` for an unreadable value. A wrong system or option still throws. */
export function tryFrom(value: unknown, system: unknown, options: unknown): State | undefined {
  const fields = argument.options(options, FROM_OPTIONS);
  settingsFrom(fields);
  // This also chooses the engine, so that an error in doing so is not taken for a bad value.
  shortPathOf(contextFrom(numberSystem(system === undefined ? 10 : system), fields));
  return unlessRefused(
    () => from(value, system, options),
    (code) => code !== 'OUT_OF_MEMORY',
  );
}

/** Gives a zero or a special value, or throws if the context allows no special values. */
export function allowed(special: number, context: Context): Scalar {
  if (special === 0) return signed(exact(0n, 0, context), Object.is(special, -0), context);
  return undefinedAs(special, 'The value is not finite', context);
}

export function fromUnscaled(
  unscaled: unknown,
  scale: unknown,
  system: unknown,
  options: unknown,
): State {
  const context = contextOf(system, options);
  const exponent = 0 - argument.integer('The scale', scale);
  const integer =
    typeof unscaled === 'bigint' ? unscaled : integerIn(withOperand(context, unscaled));
  if (integer === undefined) throw argument.mismatch('The unscaled value', 'an integer', unscaled);
  return { value: checked(exact(integer, exponent, context), context), context };
}

function valueOfOperand(operand: unknown, context: Context): Scalar {
  if (typeof operand === 'bigint') return exact(operand, 0, context);
  if (typeof operand === 'string') return readValue(operand, context);
  if (typeof operand !== 'number')
    throw argument.mismatch(
      'An operand',
      'a RadixNumber, a DigitString, a string, a bigint or a number',
      operand,
    );
  if (Number.isSafeInteger(operand))
    return signed(exact(BigInt(operand), 0, context), Object.is(operand, -0), context);
  return readValue(operand, { ...context, notation: numberSystem(10) });
}

/** The operand's value, and the context of the result: the receiver's, with special values if either has them. */
export function withOperand(context: Context, operand: unknown): State {
  const other = stateOf(operand);
  if (!other) return { value: valueOfOperand(operand, context), context };
  const widens = other.context.specialValues && !context.specialValues;
  return { value: other.value, context: widens ? { ...context, specialValues: true } : context };
}

/** Wraps an operation on two scalars to take a receiver, any operand and one further argument. */
export function lifted(
  operation: Binary,
): (receiver: State, operand: unknown, further?: unknown) => State {
  return (receiver, operand, further) => {
    const { value, context } = withOperand(receiver.context, operand);
    return { value: operation(receiver.value, value, context, further), context };
  };
}

/** The state of an operand that has no receiver. It is decimal unless it has its own system. */
export function stateOfOperand(operand: unknown): State {
  return stateOf(operand) ?? withOperand(contextOf(10), operand);
}
