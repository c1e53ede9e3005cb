// Cuts a short number after some place of the target base, and rounds it, by the rules of
// convert/plan.ts.

import { digitAt } from '../../engine/digits.js';
import { Remainder } from '../../engine/engine.js';
import { divide } from '../../engine/js/scale.js';
import { log2Of } from '../../math/logarithm.js';
import { remainderWithDigit } from '../../plan/rounding.js';
import { NOWHERE, roundsAwayBy, type PrecisionRules, type ShortRules } from '../rules.js';
import type { Row } from './row.js';

export interface Cut {
  /** ⌊magnitude × base^places⌋. */
  readonly quotient: bigint;
  readonly places: number;
  readonly remainder: Remainder;
  /** The places at which the fraction was found not to end, if it was tried. */
  readonly triedPlaces: number;
}

/** Cuts magnitude × (the source's base)^-sourcePlaces, which is not zero. */
export function cutFraction(
  magnitude: bigint,
  sourcePlaces: number,
  { source, precision, target }: ShortRules,
): Cut | undefined {
  const [from, to] = [source.notation.base, target.notation.base];
  const cutOff = precision.cutOff[sourcePlaces] ?? NOWHERE;
  if (from === to && sourcePlaces <= cutOff)
    return { quotient: magnitude, places: sourcePlaces, remainder: Remainder.zero, triedPlaces: 0 };
  const denominator = BigInt(from) ** BigInt(sourcePlaces);
  const cutAt = (places: number, triedPlaces: number): Cut => {
    const numerator = magnitude * BigInt(to) ** BigInt(places);
    const { quotient, remainder } = divide({ numerator, denominator });
    return { quotient, places, remainder, triedPlaces };
  };
  if (precision.significantDigits > 0) {
    const bits = log2Of(magnitude) - sourcePlaces * Math.log2(from);
    // The margin is far above the error of the logarithms.
    const leastIntegerDigits = Math.floor(bits / Math.log2(to) - 1e-3) + 1;
    return cutAt(Math.max(0, precision.significantDigits - leastIntegerDigits), 0);
  }
  const endsBy = precision.endsBy[sourcePlaces] ?? NOWHERE;
  const tried = endsBy === NOWHERE ? undefined : cutAt(endsBy, 0);
  if (tried?.remainder === Remainder.zero) return tried;
  return cutOff === NOWHERE ? undefined : cutAt(cutOff, tried?.places ?? 0);
}

const isTooLong = (row: Row, { significantDigits }: PrecisionRules): boolean =>
  significantDigits > 0 && row.length > significantDigits;

/** Cuts off the digits that are beyond the significant ones. Returns what is left behind then. */
export function shorten(
  row: Row,
  base: number,
  remainder: Remainder,
  rules: PrecisionRules,
): Remainder {
  let left = remainder;
  while (isTooLong(row, rules)) left = remainderWithDigit(row.pop(), base, left);
  return left;
}

export function round(row: Row, base: number, remainder: Remainder, rules: PrecisionRules): void {
  const { digits, begin, end } = row;
  // In an odd base every place is odd, so each digit counts toward the parity.
  let odd = 0;
  for (let index = base % 2 === 0 ? Math.max(begin, end - 1) : begin; index < end; index++)
    odd ^= digitAt(digits, index) & 1;
  if (!roundsAwayBy(rules, remainder, row.negative, odd)) return;
  let index = end - 1;
  for (; index >= begin && digits[index] === base - 1; index--) digits[index] = 0;
  if (index >= begin) digits[index] = digitAt(digits, index) + 1;
  else row.prepend(1, 1);
  // Rounding 9.99 up gains a digit in front, and so loses a zero behind.
  if (isTooLong(row, rules)) row.pop();
}
