// All that the general path decides value by value, decided once for a pair of systems and its
// settings. A back end only looks things up here.

import { Remainder } from '../engine/engine.js';
import { placesAsFine } from '../math/logarithm.js';
import { multiplicity, primeFactors } from '../math/prime-factors.js';
import {
  autoPlaces,
  fixedPointSettings,
  LEAST_AUTO_PLACES,
  type Settings,
} from '../options/settings.js';
import { roundsAway } from '../plan/rounding.js';
import { FIGURES } from '../system/definition/standard-digits.js';
import type { Notation } from '../system/notation.js';
import { MAX_SHORT_PADDING, MAX_SYMBOL_UNITS, SHORT_PLACES } from './bounds.js';
import { sourceRules, type SourceRules, type Syntax } from './syntax.js';

/** In `cutOff` and `endsBy`, where there is no such place or it is too far for a short value. */
export const NOWHERE = 0xffff;
/** More digits than any short value has. */
export const MANY_DIGITS = 2 ** 30;

export interface PrecisionRules {
  /** The count that the options ask for, or 0 if they ask for none. */
  readonly significantDigits: number;
  readonly padsFraction: boolean;
  readonly mayRound: boolean;
  /** A bit for each case: remainder + 4 × negative + 8 × odd. */
  readonly roundsAway: number;
  readonly maxDigits: number;
  /**
   * Indexed by the source's places: where the result is cut off, and where to check first whether
   * it has ended.
   */
  readonly cutOff: Uint16Array;
  readonly endsBy: Uint16Array;
  /** The same for more places than those tables have, if there is a simple rule. */
  readonly beyond: PlacesRule | undefined;
}

/** A result is cut at `extra` places, after those that are as fine as the source's if it `follows`. */
export interface PlacesRule {
  readonly follows: boolean;
  readonly extra: number;
  readonly least: number;
  /** The fraction is followed to its end, if it has one, which is by its places times this ratio. */
  readonly endRatio: readonly [number, number];
}

export interface TargetRules {
  readonly notation: Notation;
  /** The width that the call or a complement asks for, or 0. */
  readonly width: number;
  /** By {@link writesSimply}. */
  readonly isSimple: boolean;
  /** The sign and the prefix. Absent if the system lacks that sign. */
  readonly beforeZero: string;
  readonly beforePositive: string | undefined;
  readonly beforeNegative: string | undefined;
}

export interface ShortRules {
  readonly source: SourceRules;
  /** The most bits in a `bigint` or `number` whose spelling is read as itself, or 0 if none is. */
  readonly integerBits: number;
  readonly precision: PrecisionRules;
  readonly target: TargetRules;
}

/** Whether an integer is written with just its own digits. */
export const leavesIntegers = ({ significantDigits, padsFraction }: PrecisionRules): boolean =>
  significantDigits === 0 && !padsFraction;

/** `odd` is 1 if the digits that are kept make an odd number, and otherwise 0. */
export function roundsAwayBy(
  rules: PrecisionRules,
  remainder: Remainder,
  negative: boolean,
  odd: number,
): boolean {
  return ((rules.roundsAway >> (remainder + (negative ? 4 : 0) + 8 * odd)) & 1) === 1;
}

/** The sign and the prefix. Nothing if the system lacks that sign. */
export function leadOf(
  target: TargetRules,
  positive: boolean,
  negative: boolean,
): string | undefined {
  if (positive) return target.beforePositive;
  return negative ? target.beforeNegative : target.beforeZero;
}

function roundingBits({ rounding }: Settings): number {
  const remainders = Object.values(Remainder);
  let bits = 0;
  for (let bit = 0; bit < 16 && rounding !== 'unnecessary'; bit++) {
    const remainder = remainders[bit % 4] ?? Remainder.zero;
    if (roundsAway(rounding, remainder, (bit & 4) > 0, () => bit >= 8)) bits |= 1 << bit;
  }
  return bits;
}

function cutOffFor(places: number, from: number, to: number, { precision }: Settings): number {
  if (precision.rule === 'places') return precision.count;
  if (precision.rule === 'source') return placesAsFine(places, from, to) + precision.count;
  return precision.rule === 'auto' ? autoPlaces(places, from, to) : Infinity;
}

function placesRule(
  { precision, padFraction }: Settings,
  endRatio: PlacesRule['endRatio'],
): PlacesRule | undefined {
  if (padFraction) return undefined;
  if (precision.rule === 'auto')
    return { follows: true, extra: 1, least: LEAST_AUTO_PLACES, endRatio };
  const follows = precision.rule === 'source';
  return (follows || precision.rule === 'places') && precision.count <= MAX_SHORT_PADDING
    ? { follows, extra: precision.count, least: 0, endRatio: [0, 1] }
    : undefined;
}

function precisionRules(from: number, to: number, settings: Settings): PrecisionRules {
  const { precision } = settings;
  const significantDigits = precision.rule === 'significant' ? precision.count : 0;
  const cutOff = new Uint16Array(SHORT_PLACES).fill(NOWHERE);
  const endsBy = new Uint16Array(SHORT_PLACES).fill(NOWHERE);
  // A fraction that ends at all has used up each shared prime by then: see convert/termination.ts.
  const endRatio = primeFactors(from)
    .map(({ prime, power }): [number, number] => [power, multiplicity(to, prime)])
    .filter(([, inTarget]) => inTarget > 0)
    .reduce((most, ratio) => (ratio[0] * most[1] > most[0] * ratio[1] ? ratio : most), [0, 1]);
  for (let places = 0; places < SHORT_PLACES && significantDigits === 0; places++) {
    const cut = cutOffFor(places, from, to, settings);
    const end = Math.ceil((places * endRatio[0]) / endRatio[1]);
    if (cut <= MAX_SHORT_PADDING) cutOff[places] = cut;
    // If the fraction ends no later than the cut, cutting finds that out, so no separate test is needed.
    if (cut > MAX_SHORT_PADDING ? end <= cut : precision.rule === 'auto' && end > cut)
      endsBy[places] = end;
  }
  return {
    significantDigits,
    padsFraction: settings.padFraction,
    mayRound: settings.rounding !== 'unnecessary',
    roundsAway: roundingBits(settings),
    maxDigits: Math.min(settings.maxDigits, MANY_DIGITS),
    cutOff,
    endsBy,
    beyond: placesRule(settings, endRatio),
  };
}

/** Whether each digit is one Latin-1 unit, with nothing between digits but one more for groups. */
export function writesSimply({ definition: { digits, delimiter, group } }: Notation): boolean {
  const isUnit = (symbol: string): boolean => symbol.length === 1 && symbol <= '\xff';
  return delimiter === undefined && !!digits?.every(isUnit) && isUnit(group?.symbol ?? ' ');
}

function targetRules(notation: Notation, { width = 0, prefix, plusSign }: Settings): TargetRules {
  const { marks } = notation;
  const beforeZero = prefix ? (notation.prefix ?? '') : '';
  const withSign = (sign: string | undefined): string | undefined => sign?.concat(beforeZero);
  const beforePositive = plusSign ? withSign(marks.plus) : beforeZero;
  return {
    notation,
    width,
    isSimple: writesSimply(notation),
    beforeZero,
    beforePositive,
    beforeNegative: notation.isSigned ? withSign(marks.sign) : beforePositive,
  };
}

function integerBits(
  { base, kind, simpleBytes, width }: Notation,
  { maxDigits }: Settings,
): number {
  const isDecimal =
    base === 10 &&
    kind === 'standard' &&
    width === 0 &&
    FIGURES.split('').every((figure, value) => simpleBytes[figure.charCodeAt(0)] === value);
  return isDecimal ? Math.floor(Math.min(maxDigits, MANY_DIGITS) * 3.3219) : 0;
}

/** Nothing if no value is short between these systems, with these settings. */
export function shortRules(
  from: Notation,
  to: Notation,
  given: Settings,
  syntax: Syntax,
): ShortRules | undefined {
  const settings = to.isComplement ? fixedPointSettings(given, to.width) : given;
  const { width = 0, precision } = settings;
  const qualifies =
    from.kind !== 'unary' &&
    to.kind !== 'unary' &&
    !from.lookahead &&
    to.longestSymbol <= MAX_SYMBOL_UNITS &&
    width <= MAX_SHORT_PADDING &&
    (precision.rule !== 'significant' || precision.count <= MAX_SHORT_PADDING) &&
    (syntax !== 'spelling' || (from.base <= 256 && from.numeralWidth === 0));
  if (!qualifies) return undefined;
  return {
    source: sourceRules(from, syntax),
    integerBits: integerBits(from, settings),
    precision: precisionRules(from.base, to.base, settings),
    target: targetRules(to, settings),
  };
}
