// From an integer to its digits, and from those to text: sign, prefix, zeros, groups and point.

import { digitAt } from '../../engine/digits.js';
import { Opening } from '../../engine/engine.js';
import { write } from '../../engine/js/symbols.js';
import { readBuiltIn, splitLeaf } from '../../engine/js/tree.js';
import { MAX_CASELESS_BASE } from '../../system/definition/standard-digits.js';
import { MAX_SHORT_PADDING, NUMBER_BITS } from '../bounds.js';
import { leadOf, type ShortRules, type TargetRules } from '../rules.js';
import { stringOf, unitsFor } from '../units.js';
import { encodeKind } from './kinds.js';
import { Row } from './row.js';

/** The most bits in an integer that is split here. */
export const MAX_SPLIT_BITS = 2 ** 14;
export const SPLIT_BOUND = 1n << BigInt(MAX_SPLIT_BITS);
const NUMBER_BOUND = 1n << BigInt(NUMBER_BITS);
/** Before the digits there is room for the zeros of a width or a fraction, and after for padding. */
const ROW_END = MAX_SPLIT_BITS + 8 * MAX_SHORT_PADDING;

const row = /* @__PURE__ */ new Row(new Uint32Array(ROW_END + MAX_SHORT_PADDING));

const MAX_REUSED_LENGTH = 128;

export class JsWriter {
  private readonly target: TargetRules;
  private readonly maxDigits: number;
  private readonly base: number;
  private readonly reciprocal: number;
  /** The code unit of each digit, if every digit is one unit with nothing between them. */
  private readonly units: Uint16Array | undefined;

  constructor({ target, precision }: ShortRules) {
    const { base, singleUnits } = target.notation;
    this.target = target;
    this.maxDigits = precision.maxDigits;
    this.base = base;
    this.reciprocal = 1 / base;
    this.units = singleUnits
      ? new Uint16Array(base).map((_, digit) => singleUnits.charCodeAt(digit))
      : undefined;
  }

  /** The digits of an integer below SPLIT_BOUND in size, in a row that the next call reuses. */
  split(integer: number | bigint): Row {
    row.begin = row.end = ROW_END;
    row.places = 0;
    row.negative = integer < 0;
    if (typeof integer === 'number') this.splitNumber(Math.abs(integer));
    else this.splitBigInt(row.negative ? -integer : integer);
    return row;
  }

  /** Below 2^NUMBER_BITS, the half keeps a quotient further from an integer than its error. */
  private splitNumber(natural: number): void {
    const { base, reciprocal } = this;
    const { digits } = row;
    let { begin } = row;
    for (let rest = natural; rest > 0;) {
      const quotient = Math.floor((rest + 0.5) * reciprocal);
      digits[--begin] = rest - quotient * base;
      rest = quotient;
    }
    row.begin = begin;
  }

  private splitBigInt(natural: bigint): void {
    if (natural < NUMBER_BOUND) {
      this.splitNumber(Number(natural));
      return;
    }
    if (this.base <= MAX_CASELESS_BASE) {
      const text = natural.toString(this.base);
      row.begin -= text.length;
      readBuiltIn(text, row.digits, row.begin);
      return;
    }
    row.begin -= Math.ceil((4 * natural.toString(16).length) / Math.log2(this.base)) + 1;
    splitLeaf(natural, this.base, row.view());
    row.trim();
  }

  /**
   * The row has no zeros in front, and `padding` more go after it. The limit on digits is held as
   * if it had `leastPlaces`.
   */
  layOut(padding: number, leastPlaces: number): string | undefined {
    const { target } = this;
    const { notation, width } = target;
    row.negative &&= row.length > 0;
    const lead = leadOf(target, row.length > 0 && !row.negative, row.negative);
    const places = Math.max(0, row.places) + padding;
    row.appendZeros(places - row.places);

    let length = Math.max(row.length, places + 1);
    if (width > 0 && notation.holdsFractions) {
      if (length > width + places) return undefined;
      length = width + places;
    }
    if (lead === undefined || length + Math.max(0, leastPlaces - places) > this.maxDigits)
      return undefined;
    row.prepend(length - row.length);
    if (notation.kind !== 'standard' && !(encodeKind(row, target) && row.length <= this.maxDigits))
      return undefined;

    const point = row.end - places;
    if (places === 0) return this.spell(lead, row.begin, point, true);
    const { separator } = notation.marks;
    if (separator === undefined) return undefined;
    return this.spell(lead, row.begin, point, true) + this.spell(separator, point, row.end, false);
  }

  /** A mark, and then the row's digits of an integer part or a fraction, with what joins them. */
  spell(mark: string, begin: number, end: number, isInteger: boolean): string {
    const { units } = this;
    const { digits } = row;
    const length = mark.length + end - begin;
    if (!units || length > MAX_REUSED_LENGTH) {
      const run = {
        digits: digits.subarray(begin, end),
        opening: isInteger ? Opening.number : Opening.fraction,
        integerDigitsAfter: isInteger ? 0 : undefined,
      };
      return mark + write(this.target.notation, run);
    }
    const text = unitsFor(length);
    let next = 0;
    for (; next < mark.length; next++) text[next] = mark.charCodeAt(next);
    for (let index = begin; index < end; index++) text[next++] = units[digitAt(digits, index)] ?? 0;
    return stringOf(text);
  }
}
