// Spells a whole number between its lead and its suffix: a `number` straight into code units, a
// BigInt by the runtime's `toString`, or any integer through the JS engine's loops.

import { wholeRun } from '../../engine/engine.js';
import { write } from '../../engine/js/symbols.js';
import { splitLeaf, splitNumber } from '../../engine/js/tree.js';
import type { Notation } from '../../system/notation.js';
import { digitsInNumber, MAX_SHORT_PADDING } from '../bounds.js';
import type { ShortRules } from '../rules.js';
import { stringOf, unitsFor } from './units.js';

/** The most bits in an integer that is written here. */
export const MAX_WRITTEN_BITS = 2 ** 14;
export const WRITTEN_BOUND = 1n << BigInt(MAX_WRITTEN_BITS);
/** Arrays of code units are kept for results up to this length. */
const MAX_NUMBER_UNITS = 128;

/** Room for the digits of one result, in base 2 and with zeros in front. */
let row: Uint32Array | undefined;

/** The change of case that turns `toString`'s output into the target's digits, if any does. */
function runtimeCase({ isConventional, singleUnits }: Notation): 'same' | 'upper' | undefined {
  if (!isConventional || singleUnits === undefined) return undefined;
  if (singleUnits === singleUnits.toLowerCase()) return 'same';
  return singleUnits === singleUnits.toUpperCase() ? 'upper' : undefined;
}

/** A method gives `undefined` if the result is too long, or needs a sign that the target lacks. */
export class WholeWriter {
  /** `writeNumber` takes integers below this size. It is 0 if it takes none. */
  readonly numberBound: number;
  /** Set if `writeByRuntime` may be used. */
  readonly runtimeCase: ReturnType<typeof runtimeCase>;
  private readonly target: Notation;
  private readonly leads: ShortRules['leads'];
  private readonly suffix: string;
  private readonly width: number;
  private readonly mostDigits: number;
  private readonly base: number;
  private readonly lowestDigit: number;
  private readonly symbols: Uint16Array;
  /** Indexed by digit count: the least value of that length, and 1 ÷ its first place value. */
  private readonly leastValues = [0];
  private readonly reciprocals = [0];

  constructor({ target, settings, leads, width }: ShortRules, mostInNumber: number) {
    const { base, lowestDigit, singleUnits = '' } = target;
    this.target = target;
    this.leads = leads;
    this.suffix = target.suffix;
    this.width = width;
    this.base = base;
    this.lowestDigit = lowestDigit;
    this.runtimeCase = runtimeCase(target);
    // `maxDigits` also limits a bijective value in ordinary digits, which may be one digit longer.
    this.mostDigits = width > settings.maxDigits ? 0 : width || settings.maxDigits - lowestDigit;
    const takesNumbers = singleUnits !== '' && width <= Math.min(mostInNumber, MAX_NUMBER_UNITS);
    const digits = takesNumbers ? Math.min(mostInNumber, this.mostDigits, digitsInNumber(base)) : 0;
    this.symbols = new Uint16Array(takesNumbers ? base : 0).map((_, digit) =>
      singleUnits.charCodeAt(digit),
    );
    for (let count = 1, worth = 1; count <= digits + 1; count++, worth *= base) {
      this.leastValues[count] = worth + lowestDigit * (this.leastValues[count - 1] ?? 0);
      this.reciprocals[count] = 1 / worth;
    }
    this.numberBound = digits > 0 ? (this.leastValues[digits + 1] ?? 0) : 0;
  }

  writeNumber(integer: number): string | undefined {
    const { symbols, leastValues, reciprocals, base, lowestDigit } = this;
    const natural = Math.abs(integer);
    let count = 1 - lowestDigit;
    while (natural >= (leastValues[count + 1] ?? Infinity)) count++;
    const length = this.width || count;
    const units = unitsFor(length);
    for (let index = 0; index < length - count; index++) units[index] = symbols[0] ?? 0;
    // Each digit comes from its own quotient, so no digit waits for another. Adding 0.5 keeps the
    // quotients twice as far from an integer as two roundings can move them.
    const rest = natural - lowestDigit * (leastValues[count] ?? 0) + 0.5;
    for (let above = 0, left = count; left > 0; left--) {
      const quotient = Math.floor(rest * (reciprocals[left] ?? 0));
      units[length - left] = symbols[(quotient - above * base) | 0] ?? 0;
      above = quotient;
    }
    return this.withLead(integer, stringOf(units));
  }

  writeByRuntime(sign: number, natural: bigint): string | undefined {
    const lower = natural.toString(this.base);
    if (lower.length > this.mostDigits) return undefined;
    const cased = this.runtimeCase === 'upper' ? lower.toUpperCase() : lower;
    const digits = this.width === 0 ? cased : cased.padStart(this.width, '0');
    return this.withLead(sign, digits);
  }

  /** Writes to a target with ordinary digits. Without a width, it adds `zeros` leading zeros. */
  writeAny(sign: number, natural: number | bigint, zeros = 0): string | undefined {
    const { base } = this;
    const digits = (row ??= new Uint32Array(MAX_WRITTEN_BITS + MAX_SHORT_PADDING));
    const first =
      typeof natural === 'number'
        ? splitNumber(natural, base, digits, digits.length)
        : splitLeaf(natural, base, digits);
    const count = digits.length - first;
    const length = this.width || zeros + count;
    if (Math.max(count, length) > this.mostDigits) return undefined;
    const start = digits.length - length;
    for (let index = start; index < first; index++) digits[index] = 0;
    return this.withLead(sign, write(this.target, wholeRun(digits.subarray(start))));
  }

  private withLead(sign: number, digits: string): string | undefined {
    const lead = this.leads[sign > 0 ? 1 : sign < 0 ? 2 : 0];
    if (lead === undefined) return undefined;
    return lead.length + this.suffix.length === 0 ? digits : lead + digits + this.suffix;
  }
}
