// The shortest whole numbers, in `number` arithmetic. Up to some 25 decimal digits this costs less
// than calling the addon.
//
// The value is held as high × radix + low, where the radix is a power of the target base. Both
// parts stay below 2^50, so every product and sum here is an exact integer.

import { NOT_SIMPLE, type Alphabet } from '../system/alphabet.js';

const PART_BITS = 50;
/** Times a base of one byte, `low` stays below 2^53 if it is carried from here on. */
const CARRY_FROM = 2 ** 44;

/** The units of a result, in one array for each length, since changing a length is slow. */
const unitsByLength: number[][] = [];

export class SmallConverter {
  readonly maxUnits: number;
  private readonly values: Uint8Array;
  private readonly from: number;
  private readonly symbols: Uint16Array;
  private readonly to: number;
  private readonly lowDigits: number;
  /** The powers of the target base, up to the first that no part reaches, and their reciprocals. */
  private readonly powers = [1];
  private readonly reciprocals: number[];

  private constructor(from: Alphabet, to: Alphabet, symbols: string) {
    this.symbols = Uint16Array.from(symbols.split(''), (symbol) => symbol.charCodeAt(0));
    this.values = from.simpleBytes;
    this.from = from.base;
    this.to = to.base;
    for (let power = 1; power < 2 ** PART_BITS;) this.powers.push((power *= to.base));
    this.reciprocals = this.powers.map((power) => 1 / power);
    this.lowDigits = this.powers.findLastIndex((power) => power <= CARRY_FROM / 16);
    this.maxUnits = Math.floor(
      (PART_BITS - 0.01 + this.lowDigits * Math.log2(to.base)) / Math.log2(from.base),
    );
  }

  /** Nothing unless both bases fit a byte, and the target's digits are single units. */
  static between(from: Alphabet, to: Alphabet): SmallConverter | undefined {
    const fits = from.base <= NOT_SIMPLE && to.base <= NOT_SIMPLE && to.singleUnits !== undefined;
    return fits ? new SmallConverter(from, to, to.singleUnits) : undefined;
  }

  /** Nothing unless the text, of at most `maxUnits`, is all one-byte digits. */
  convert(text: string): string | undefined {
    const { values, from, powers, lowDigits } = this;
    const radix = powers[lowDigits] ?? 1;
    const last = text.length - 1;
    let high = 0;
    let low = 0;
    for (let index = 0; index <= last; index++) {
      const unit = text.charCodeAt(index);
      const value = unit < NOT_SIMPLE ? (values[unit] ?? NOT_SIMPLE) : NOT_SIMPLE;
      if (value === NOT_SIMPLE) return undefined;
      low = low * from + value;
      high *= from;
      if (low >= CARRY_FROM || index === last) {
        const carry = Math.floor(low / radix);
        low -= carry * radix;
        high += carry;
      }
    }
    if (last < 0) return undefined;

    const top = high > 0 ? high : low;
    let topDigits = 1;
    while (top >= (powers[topDigits] ?? Infinity)) topDigits++;
    const length = high > 0 ? topDigits + lowDigits : topDigits;
    const units = (unitsByLength[length] ??= new Array<number>(length).fill(0));
    this.spell(top, units, 0, topDigits);
    if (high > 0) this.spell(low, units, topDigits, length);
    return String.fromCharCode.apply(undefined, units);
  }

  /**
   * Each digit comes from a quotient of its own, so that none waits for another. The half keeps
   * the quotients twice as far from an integer as two roundings can move them.
   */
  private spell(part: number, units: number[], start: number, end: number): void {
    const { symbols, to, reciprocals } = this;
    let above = 0;
    for (let index = start; index < end; index++) {
      const quotient = Math.floor((part + 0.5) * (reciprocals[end - 1 - index] ?? 0));
      units[index] = symbols[(quotient - above * to) | 0] ?? 0;
      above = quotient;
    }
  }
}
