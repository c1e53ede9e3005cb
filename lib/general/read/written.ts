import type { Digits } from '../../engine/digits.js';

/** A number as it was written, leading and trailing zeros included. */
export interface Written {
  readonly negative: boolean;
  /** The digits of the integer part, the fraction and its period, in a row. */
  readonly digits: Digits;
  /** Digits after the point, the period's included. */
  readonly fractionLength: number;
  readonly periodLength: number;
  readonly exponent: number;
  /** What follows the slash of a ratio, and where that starts. */
  readonly denominator?: Written & { readonly index: number };
}

export function wholeNumber(digits: Digits, negative = false): Written {
  return { negative, digits, fractionLength: 0, periodLength: 0, exponent: 0 };
}
