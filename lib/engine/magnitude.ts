// How large a value is, from its leading digits alone.

import { remembered } from '../foundation/caches/remembered.js';
import { log2Of } from '../foundation/math/logarithm.js';
import { numberOfDigits, safeDigitCount } from './digits.js';
import type { Magnitude, Ratio, Workload } from './engine.js';

/** log₂ of a ratio's two terms. It is cached, because finding it copies a part of each term. */
const log2OfTerms = remembered(({ numerator, denominator }: Ratio) => ({
  above: log2Of(numerator),
  below: log2Of(denominator),
}));

export function isZero(value: Magnitude): boolean {
  return 'digits' in value ? value.digits.length === 0 : value.numerator === 0n;
}

/** log₂ of a value without leading zeros. The error is below 10^-4 at every size in range. */
export function log2OfMagnitude(value: Magnitude): number {
  if (!('digits' in value)) return log2OfTerms(value).above - log2OfTerms(value).below;
  const { digits, base, exponent } = value;
  const leading = Math.min(digits.length, safeDigitCount(base) + 2);
  const scale = (digits.length - leading + exponent) * Math.log2(base);
  return Math.log2(numberOfDigits(digits, base, 0, leading)) + scale;
}

/** The size of the larger term when value × base^places is written as a ratio of integers. */
export function workingBits(value: Magnitude, base: number, places: number): number {
  const targetBits = places * Math.log2(base);
  const [above, below] = termBits(value);
  return Math.max(above + Math.max(0, targetBits), below + Math.max(0, -targetBits));
}

function termBits(value: Magnitude): [numerator: number, denominator: number] {
  if (!('digits' in value))
    return [Math.max(0, log2OfTerms(value).above), log2OfTerms(value).below];
  const { digits, base, exponent } = value;
  const bits = Math.log2(base);
  return [(digits.length + Math.max(0, exponent)) * bits, Math.max(0, -exponent) * bits];
}

export function workloadOf(value: Magnitude, to: number, places: number): Workload {
  const bits = workingBits(value, to, places);
  if (!('digits' in value))
    return { bits, from: undefined, to, isWhole: places === 0 && value.denominator === 1n };
  return { bits, from: value.base, to, isWhole: places === 0 && value.exponent === 0 };
}
