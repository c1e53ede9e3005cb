// Precision and rounding as `PrecisionRules` in native/core/short/table.h.

import { areRelated } from '../../foundation/math/logarithm.js';
import { multiplicity, primeFactors } from '../../foundation/math/prime-factors.js';
import { Remainder } from '../../foundation/math/remainder.js';
import { placesRuleOf } from '../../general/plan/precision.js';
import { roundsAway } from '../../general/plan/rounding.js';
import type { RoundingMode } from '../../system/options.js';
import type { Route } from '../../system/route.js';
import { MANY_DIGITS } from '../rules.js';

/** A ratio of places is passed in fixed point, in units of 1 ÷ PARTS. No ratio is above 32. */
const PARTS = 2 ** 40;
/** In units of 1 ÷ PARTS. This is far above the error of a quotient of logarithms. */
const MARGIN = 0.25;

/**
 * The ratio in fixed point, a little too low. The addon multiplies it by a count of places and
 * rounds up, which gives the exact ratio's result if that has a denominator of at most 32.
 */
const justBelow = (ratio: number): number => Math.max(0, Math.floor(ratio * PARTS - MARGIN));

const inWords = (parts: number): number[] => [Math.floor(parts / 2 ** 32), parts % 2 ** 32];

/** Bounds on how many target places are as precise as one source place. */
function finenessOf(from: number, to: number): [below: number, above: number] {
  const ratio = Math.log2(from) / Math.log2(to);
  return [
    justBelow(ratio),
    areRelated(from, to) ? justBelow(ratio) : Math.ceil(ratio * PARTS + MARGIN),
  ];
}

/** A terminating fraction needs at most this × its source places: general/plan/termination.ts. */
export function endRatio(from: number, to: number): number {
  const ratios = primeFactors(from).map(({ prime, power }) => power / multiplicity(to, prime));
  return Math.max(0, ...ratios.filter(Number.isFinite));
}

/** Sets bit (remainder + 4 × negative + 8 × odd) for each case that rounds away from zero. */
function roundingBits(mode: RoundingMode): number {
  const remainders = Object.values(Remainder);
  let bits = 0;
  for (let bit = 0; bit < 16 && mode !== 'unnecessary'; bit++) {
    const remainder = remainders[bit % 4] ?? Remainder.zero;
    if (roundsAway(mode, remainder, (bit & 4) > 0, () => bit >= 8)) bits |= 1 << bit;
  }
  return bits;
}

export function precisionWords({ source, target, settings }: Route): (number | boolean)[] {
  const { precision, padFraction, rounding, maxDigits, decimalShift } = settings;
  const from = decimalShift === 0 ? source.base : 10;
  const { followsSource, extra, least } = placesRuleOf(precision);
  return [
    precision.rule === 'significant' ? precision.count : 0,
    padFraction,
    rounding !== 'unnecessary',
    roundingBits(rounding),
    Math.min(maxDigits, MANY_DIGITS),
    decimalShift,
    ...(followsSource ? finenessOf(from, target.base) : [0, 0]).flatMap(inWords),
    Math.min(extra, MANY_DIGITS),
    least,
    ...inWords(justBelow(endRatio(from, target.base))),
    precision.rule === 'auto',
  ];
}
