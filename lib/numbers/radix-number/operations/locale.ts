// A number as a locale writes it. Intl.NumberFormat is exact for any `bigint`, but takes text only
// in a `number`'s range, and writes at most 20 or 100 places. So long fractions are spliced in.

import { RadixError } from '../../../foundation/errors/radix-error.js';
import { numberFormat, type Locales } from '../../locale.js';
import type { State } from '../state.js';
import { abs } from './arithmetic.js';
import { exponentOf, parityOf, round, roundSignificant, toBigInt } from './parts.js';
import { order } from './rational.js';
import { inSystem } from './reading.js';
import { hasMinus, requireFinite } from './special.js';
import { toScientific } from './text-forms.js';
import { toText } from './writing.js';

type Options = Intl.NumberFormatOptions | undefined;

/** From about this power of ten on, Intl reads numeric text as Infinity. */
const MAX_TEXT_EXPONENT = 300;
/** More digits after the integer part than any option of Intl can keep. */
const DECIDING_DIGITS = 130;

const asNumeric = (text: string): Intl.StringNumericLiteral => text as Intl.StringNumericLiteral;

/** Whether the options ask for no rounding, so that every fraction digit is written. */
function keepsAllDigits(options: Options = {}): boolean {
  const { style = 'decimal', notation = 'standard' } = options;
  const counts = [
    options.maximumFractionDigits,
    options.minimumSignificantDigits,
    options.maximumSignificantDigits,
    options.roundingIncrement,
    options.roundingPriority,
    options.roundingMode,
  ];
  const isPlain = (style === 'decimal' || style === 'unit') && notation === 'standard';
  return isPlain && counts.every((count) => count === undefined);
}

/** Has Intl write the integer part and one dummy place, then swaps in the whole fraction. */
function withAllDigits(state: State, locales: Locales, options: Options): string {
  const format = numberFormat(locales, options);
  const [whole = '', fraction] = toText(abs(state)).split('.');
  if (fraction === undefined) return format.format(toBigInt(state, 'trunc'));
  const { numberingSystem, minimumFractionDigits = 0 } = format.resolvedOptions();
  const digitFormat = numberFormat('en', { numberingSystem });
  const symbols = Array.from({ length: 10 }, (_, digit) => digitFormat.format(digit));
  const places = fraction
    .padEnd(minimumFractionDigits, '0')
    .replace(/\d/g, (digit) => symbols[Number(digit)] ?? digit);
  const standIn =
    whole.length > MAX_TEXT_EXPONENT
      ? toBigInt(state, 'trunc')
      : asNumeric(`${hasMinus(state.value) ? '-' : ''}${whole}.1`);
  return numberFormat(locales, {
    ...options,
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
    trailingZeroDisplay: 'auto',
  })
    .formatToParts(standIn)
    .map(({ type, value }) => (type === 'fraction' ? places : value))
    .join('');
}

/** Text that rounds as the number does: a last 1 stands for all that is cut off. */
function decidingText(state: State): Intl.StringNumericLiteral {
  const digits = Math.max(0, exponentOf(state)) + DECIDING_DIGITS;
  const cut = roundSignificant(state, digits, 'trunc');
  const text = toScientific(cut, 1, digits, 'trunc');
  const isExact = order(requireFinite(cut), requireFinite(state), state.context) === 0;
  return asNumeric(isExact ? text : text.replace('e', '1e'));
}

/** Formats a non-integer that is too large for Intl to take as text, so it is rounded here. */
function roundedHere(state: State, locales: Locales, options: Options): string {
  const format = numberFormat(locales, options);
  const resolved = format.resolvedOptions();
  const { maximumFractionDigits: places, notation, style, roundingIncrement } = resolved;
  if (places === undefined || notation !== 'standard') {
    // Only digits far above the units are kept, so an odd last digit can stand for the fraction.
    const odd = toBigInt(abs(state), 'trunc') | 1n;
    return format.format(hasMinus(state.value) ? -odd : odd);
  }
  if (style !== 'percent' && roundingIncrement === 1)
    return withAllDigits(round(state, places, resolved.roundingMode), locales, options);
  throw new RadixError(
    'LIMIT_EXCEEDED',
    `Above 10^${MAX_TEXT_EXPONENT}, only an integer can be written as a percentage or with a roundingIncrement`,
  );
}

export function toLocaleText(given: State, locales: Locales, options: Options): string {
  if (!given.context.notation.isDecimal && (locales ?? options) === undefined) return toText(given);
  const format = numberFormat(locales, options);
  if (typeof given.value === 'number') return format.format(given.value);
  const state = inSystem(given, 10);
  if (parityOf(state) !== undefined) return format.format(toBigInt(state, 'trunc'));
  if (keepsAllDigits(options)) return withAllDigits(state, locales, options);
  return exponentOf(state) < MAX_TEXT_EXPONENT
    ? format.format(decidingText(state))
    : roundedHere(state, locales, options);
}
