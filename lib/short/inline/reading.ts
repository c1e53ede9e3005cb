// Reads a few digits into one `number`. Each method gives NaN for text that it declines.

import { NOT_SIMPLE } from '../../system/notation.js';
import { DECLINED, Input, INPUTS_PER_STATE, START, type SourceRules } from '../syntax.js';

/** The addon is faster for longer text with marks, by `npm run bench -- shapes`. */
const MAX_MARKED_UNITS = 9;
const MAX_FRACTION_UNITS = 7;

/** The source is simple, and the text so short that its value is exact. */
export class NumberReader {
  /** The digits after the point, in the text that `readMarked` took last. */
  places = 0;
  private readonly digits: Uint8Array;
  private readonly base: number;
  private readonly lowestDigit: number;

  constructor(private readonly source: SourceRules) {
    this.digits = source.digits;
    this.base = source.notation.base;
    this.lowestDigit = source.notation.lowestDigit;
  }

  /** Text that is nothing but digits. */
  readDigits(text: string): number {
    const { digits, base, lowestDigit } = this;
    let natural = text.length > 0 ? 0 : NaN;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const value = unit < NOT_SIMPLE ? (digits[unit] ?? NOT_SIMPLE) : NOT_SIMPLE;
      if (value === NOT_SIMPLE) return NaN;
      natural = natural * base + (value + lowestDigit);
    }
    return natural;
  }

  /** Runs the syntax machine, and gives the value × base^places. */
  readMarked(text: string): number {
    if (text.length > MAX_MARKED_UNITS) return NaN;
    const { digits, base, lowestDigit } = this;
    const { inputs, steps, prefixLetter } = this.source;
    let [natural, sign, state, places, isAfterPoint] = [0, 1, START, 0, false];
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= NOT_SIMPLE) return NaN;
      const value = digits[unit] ?? NOT_SIMPLE;
      let input = value === NOT_SIMPLE ? (inputs[unit] ?? Input.foreign) : Input.digit;
      if (
        unit === 0x30 &&
        index + 1 < text.length &&
        (text.charCodeAt(index + 1) | 0x20) === prefixLetter
      ) {
        input = Input.prefix;
        index++;
      }
      if (input === Input.digit) {
        natural = natural * base + (value + lowestDigit);
        if (isAfterPoint) places++;
      } else if (input === Input.point) {
        if (text.length > MAX_FRACTION_UNITS) return NaN;
        isAfterPoint = true;
      } else if (input === Input.minus) {
        sign = -1;
      }
      state = steps[INPUTS_PER_STATE * state + input] ?? DECLINED;
    }
    this.places = places;
    return steps[INPUTS_PER_STATE * state + Input.end] === DECLINED ? NaN : sign * natural;
  }
}
