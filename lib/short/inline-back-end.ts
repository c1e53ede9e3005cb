// The back end for integers that are done before a call of the addon would have got going: a few
// digits in one `number`, and a BigInt that the runtime converts itself.

import { NOT_SIMPLE, type Alphabet } from '../system/alphabet.js';
import { MAX_INSTANT_UNITS, NUMBER_BITS } from './bounds.js';
import type { ShortRules, TargetRules } from './rules.js';
import { DECLINED, Input, INPUTS_PER_STATE, START, type SourceRules } from './syntax.js';

/** Up to these sizes it is faster than the addon, by `npm run bench -- short`. */
const MAX_DIGITS_WRITTEN = 12;
const RUNTIME_BITS = 96;
const RUNTIME_UNITS = 30;
/** The same for text with more than digits in it. */
const MAX_MARKED_UNITS = 9;

/** The units of a result, in one array for each length, since changing a length is slow. */
const unitsByLength: number[][] = [];

const isTaken = ({ kind }: Alphabet): boolean => kind === 'standard' || kind === 'bijective';
/** So many digits stay below 2^NUMBER_BITS, also if each is worth one more. */
const digitsInNumber = ({ base }: Alphabet): number =>
  Math.floor((NUMBER_BITS - 1) / Math.log2(base));

/** How the runtime's `toString` must be changed to give the target's digits, if that is all. */
function runtimeCase({ isConventional, singleUnits }: Alphabet): 'same' | 'upper' | undefined {
  if (!isConventional || singleUnits === undefined) return undefined;
  if (singleUnits === singleUnits.toLowerCase()) return 'same';
  return singleUnits === singleUnits.toUpperCase() ? 'upper' : undefined;
}

/** Each bound is 0 where the rules leave nothing to this back end. */
export class InlineBackEnd {
  private readonly source: SourceRules;
  private readonly target: TargetRules;
  private readonly maxDigits: number;
  private readonly symbols: Uint8Array;
  /** By the count of digits: the least value that has so many, and 1 ÷ the worth of the first. */
  private readonly leastValues = [0];
  private readonly reciprocals = [0];
  private readonly runtimeCase: ReturnType<typeof runtimeCase>;
  /** Text up to these lengths is taken, and integers below these sizes. */
  private readonly unitsToRead: number;
  private readonly unitsToConvert: number;
  private readonly unitsForRuntime: number;
  private readonly writtenBound: number;
  private readonly numberBound: number;
  private readonly formatBound: bigint;
  private readonly convertBound: bigint;

  constructor({ source, integerBits, precision, target }: ShortRules, hasAddon: boolean) {
    const { alphabet, width } = target;
    const { base, lowestDigit, singleUnits = '' } = alphabet;
    const { maxDigits } = precision;
    this.source = source;
    this.target = target;
    this.maxDigits = maxDigits;

    const isWhole = precision.significantDigits === 0 && !precision.padsFraction;
    // The general path holds the ordinary digits of a bijective value to the limit too.
    const mostDigits = Math.min(MAX_DIGITS_WRITTEN, maxDigits - lowestDigit);
    const writes =
      isWhole && isTaken(alphabet) && target.isSimple && singleUnits !== '' && width <= mostDigits;
    const digits = writes ? Math.min(width || mostDigits, digitsInNumber(alphabet)) : 0;
    this.symbols = new Uint8Array(writes ? base : 0).map((_, digit) =>
      singleUnits.charCodeAt(digit),
    );
    for (let count = 1, worth = 1; count <= digits + 1; count++, worth *= base) {
      this.leastValues[count] = worth + lowestDigit * (this.leastValues[count - 1] ?? 0);
      this.reciprocals[count] = 1 / worth;
    }
    this.writtenBound = digits > 0 ? (this.leastValues[digits + 1] ?? 0) : 0;

    const readable = Math.min(maxDigits, digitsInNumber(source.alphabet));
    this.unitsToRead = isTaken(source.alphabet) && source.isSimple ? readable : 0;
    const sourceDigits = Math.ceil(
      Math.log(this.writtenBound + 1) / Math.log(source.alphabet.base),
    );
    this.unitsToConvert = Math.min(this.unitsToRead, sourceDigits);
    this.numberBound = integerBits > 0 ? Math.min(this.writtenBound, 2 ** integerBits) : 0;

    // Without the addon, the runtime is the fastest there is at every size.
    const runtimeUnits = hasAddon ? RUNTIME_UNITS : MAX_INSTANT_UNITS;
    const runtimeBits = hasAddon ? RUNTIME_BITS : 8 * MAX_INSTANT_UNITS;
    this.unitsForRuntime = integerBits > 0 ? Math.min(runtimeUnits, maxDigits) : 0;
    this.runtimeCase = isWhole ? runtimeCase(alphabet) : undefined;
    const bound = (bits: number): bigint =>
      this.runtimeCase && bits > 0 ? 1n << BigInt(bits) : 0n;
    this.formatBound = bound(runtimeBits);
    this.convertBound = bound(Math.min(runtimeBits, integerBits));
  }

  convertText(text: string): string | undefined {
    const integer = text.length <= this.unitsToConvert ? this.read(text) : NaN;
    return Math.abs(integer) < this.writtenBound ? this.write(integer) : undefined;
  }

  convertNumeric(value: number | bigint): string | undefined {
    if (typeof value === 'bigint') return this.writeByRuntime(value, this.convertBound);
    return Math.abs(value) < this.numberBound && Number.isInteger(value)
      ? this.write(value)
      : undefined;
  }

  parse(text: string): bigint | undefined {
    if (text.length > this.unitsToRead)
      return text.length <= this.unitsForRuntime && /^\d+$/.test(text) ? BigInt(text) : undefined;
    const integer = this.read(text);
    return Number.isNaN(integer) ? undefined : BigInt(integer);
  }

  format(integer: bigint): string | undefined {
    return this.writeByRuntime(integer, this.formatBound);
  }

  /** NaN for text that is declined. */
  private read(text: string): number {
    const { digits, inputs, alphabet } = this.source;
    const { base, lowestDigit } = alphabet;
    let natural = text.length > 0 ? 0 : NaN;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const value = unit < NOT_SIMPLE ? (digits[unit] ?? NOT_SIMPLE) : NOT_SIMPLE;
      if (value === NOT_SIMPLE) {
        const isMarked = text.length <= MAX_MARKED_UNITS && inputs[unit & 0xff] !== Input.point;
        return isMarked ? this.readMarked(text) : NaN;
      }
      natural = natural * base + (value + lowestDigit);
    }
    return natural;
  }

  /** Runs the syntax machine. A fraction is declined. */
  private readMarked(text: string): number {
    const { digits, inputs, steps, prefixLetter, alphabet } = this.source;
    let [natural, sign, state] = [0, 1, START];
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
      if (input === Input.digit) natural = natural * alphabet.base + (value + alphabet.lowestDigit);
      else if (input === Input.minus) sign = -1;
      else if (input === Input.point) return NaN;
      state = steps[INPUTS_PER_STATE * state + input] ?? DECLINED;
    }
    return steps[INPUTS_PER_STATE * state + Input.end] === DECLINED ? NaN : sign * natural;
  }

  /**
   * Each digit comes from a quotient of its own, so that none waits for another. The half keeps
   * the quotients twice as far from an integer as two roundings can move them.
   */
  private write(integer: number): string | undefined {
    const { symbols, leastValues, reciprocals, target } = this;
    const { base, lowestDigit } = target.alphabet;
    const lead =
      integer > 0 ? target.beforePositive : integer < 0 ? target.beforeNegative : target.beforeZero;
    if (lead === undefined) return undefined;
    const natural = Math.abs(integer);
    let count = 1 - lowestDigit;
    while (natural >= (leastValues[count + 1] ?? Infinity)) count++;
    // Bijective numerals of one length count up from the least, as ordinary ones do from zero.
    const rest = natural - lowestDigit * (leastValues[count] ?? 0);
    const length = Math.max(count, target.width);
    const units = (unitsByLength[length] ??= new Array<number>(length).fill(0));
    for (let index = 0; index < length - count; index++) units[index] = symbols[0] ?? 0;
    for (let above = 0; count > 0; count--) {
      const quotient = Math.floor((rest + 0.5) * (reciprocals[count] ?? 0));
      units[length - count] = symbols[(quotient - above * base) | 0] ?? 0;
      above = quotient;
    }
    const digits = String.fromCharCode.apply(undefined, units);
    return lead === '' ? digits : lead + digits;
  }

  private writeByRuntime(integer: bigint, bound: bigint): string | undefined {
    const isPositive = integer > 0n;
    const natural = isPositive ? integer : -integer;
    if (natural >= bound) return undefined;
    const { alphabet, beforeZero, beforePositive, beforeNegative, width } = this.target;
    const lead = isPositive ? beforePositive : integer === 0n ? beforeZero : beforeNegative;
    const lower = natural.toString(alphabet.base);
    const length = width || lower.length;
    if (lead === undefined || lower.length > length || length > this.maxDigits) return undefined;
    const cased = this.runtimeCase === 'upper' ? lower.toUpperCase() : lower;
    const digits = width === 0 ? cased : cased.padStart(width, '0');
    return lead === '' ? digits : lead + digits;
  }
}
