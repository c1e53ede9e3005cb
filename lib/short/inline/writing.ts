// Writes a few digits from one `number`.

import type { Notation } from '../../system/notation.js';
import { digitsInNumber } from '../bounds.js';
import { leadOf, leavesIntegers, type ShortRules, type TargetRules } from '../rules.js';
import { stringOf, unitsFor } from '../units.js';

/** The addon writes any longer value faster: see `npm run bench -- short`. */
const MAX_DIGITS_WRITTEN = 12;

/** How many digits are done inline, which is 0 for most kinds of system. */
export function inlineDigits({ base, kind }: Notation): number {
  return kind === 'standard' || kind === 'bijective' ? digitsInNumber(base) : 0;
}

export class NumberWriter {
  /** The writer takes integers below this size. It is 0 if the rules allow none. */
  readonly bound: number;
  /** The worth of each place in such an integer. Empty unless it takes fractions too. */
  readonly powers: number[] = [];
  private readonly target: TargetRules;
  private readonly base: number;
  private readonly lowestDigit: number;
  private readonly symbols: Uint8Array;
  private readonly point: number;
  /** By the count of digits: the least value that has so many, and 1 ÷ the worth of the first. */
  private readonly leastValues = [0];
  private readonly reciprocals = [0];

  constructor({ precision, target }: ShortRules) {
    const { notation, width } = target;
    const { base, lowestDigit, marks, singleUnits = '' } = notation;
    // The general path holds the ordinary digits of a bijective value to the limit too.
    const mostDigits = Math.min(MAX_DIGITS_WRITTEN, precision.maxDigits - lowestDigit);
    const writes =
      leavesIntegers(precision) && target.isSimple && singleUnits !== '' && width <= mostDigits;
    const digits = writes ? Math.min(width || mostDigits, inlineDigits(notation)) : 0;
    const writesFractions = width === 0 && marks.separator?.length === 1;
    this.target = target;
    this.base = base;
    this.lowestDigit = lowestDigit;
    this.point = marks.separator?.charCodeAt(0) ?? 0;
    this.symbols = new Uint8Array(writes ? base : 0).map((_, digit) =>
      singleUnits.charCodeAt(digit),
    );
    for (let count = 1, worth = 1; count <= digits + 1; count++, worth *= base) {
      this.leastValues[count] = worth + lowestDigit * (this.leastValues[count - 1] ?? 0);
      this.reciprocals[count] = 1 / worth;
      if (writesFractions && count <= digits) this.powers.push(worth);
    }
    this.bound = digits > 0 ? (this.leastValues[digits + 1] ?? 0) : 0;
  }

  write(integer: number): string | undefined {
    const { target } = this;
    const natural = Math.abs(integer);
    const count = this.digitsOf(natural);
    const length = Math.max(count, target.width);
    const units = unitsFor(length);
    // Bijective numerals of one length count up from the least, as ordinary ones do from zero.
    const rest = natural - this.lowestDigit * (this.leastValues[count] ?? 0);
    this.spell(rest, count, units, length);
    return this.textOf(integer, units);
  }

  /** Writes unscaled × base^-places. `powers` has that place. */
  writeFraction(unscaled: number, places: number): string | undefined {
    const natural = Math.abs(unscaled);
    const count = this.digitsOf(natural);
    const last = Math.max(count, places + 1);
    const units = unitsFor(last + 1);
    this.spell(natural, count, units, last);
    for (let index = last; index > last - places; index--) units[index] = units[index - 1] ?? 0;
    units[last - places] = this.point;
    return this.textOf(unscaled, units);
  }

  private digitsOf(natural: number): number {
    const { leastValues } = this;
    let count = 1 - this.lowestDigit;
    while (natural >= (leastValues[count + 1] ?? Infinity)) count++;
    return count;
  }

  /**
   * Fills `units` up to `end` with zeros and then `count` digits. Each digit comes from a quotient of
   * its own, so that none waits for another. The half keeps the quotients twice as far from an
   * integer as two roundings can move them.
   */
  private spell(natural: number, count: number, units: number[], end: number): void {
    const { symbols, reciprocals, base } = this;
    for (let index = 0; index < end - count; index++) units[index] = symbols[0] ?? 0;
    for (let above = 0, left = count; left > 0; left--) {
      const quotient = Math.floor((natural + 0.5) * (reciprocals[left] ?? 0));
      units[end - left] = symbols[(quotient - above * base) | 0] ?? 0;
      above = quotient;
    }
  }

  private textOf(signed: number, units: number[]): string | undefined {
    const lead = leadOf(this.target, signed > 0, signed < 0);
    const digits = stringOf(units);
    return lead === '' ? digits : lead && lead + digits;
  }
}
