// The back end in JavaScript: `number` arithmetic where that is exact, and BigInt beyond.

import { Remainder } from '../../engine/engine.js';
import type { BackEnd, Scaled } from '../back-end.js';
import { MAX_INSTANT_UNITS, SHORT_PLACES } from '../bounds.js';
import { NOWHERE, type ShortRules } from '../rules.js';
import { bytesOf, naturalOf } from './bytes.js';
import { cutFraction, round, shorten } from './precision.js';
import { JsReader, NUMBER_BITS } from './reading.js';
import type { Row } from './row.js';
import { JsWriter, SPLIT_BOUND } from './writing.js';

/**
 * Beside the addon, a value is taken up to this many digits on either side, and a bigint that the
 * runtime can write up to this many bits. There the two tie, by `npm run bench -- short`.
 */
const DIGITS_BESIDE_ADDON = 10;
const RUNTIME_BITS_BESIDE_ADDON = 64;

/** How the runtime's `toString` must be changed to give the target's digits, if that is all. */
function runtimeCase({ target, precision }: ShortRules): 'same' | 'upper' | undefined {
  const { isConventional, singleUnits } = target.alphabet;
  const isWhole = precision.significantDigits === 0 && !precision.padsFraction;
  if (!isConventional || !isWhole || singleUnits === undefined) return undefined;
  if (singleUnits === singleUnits.toLowerCase()) return 'same';
  return singleUnits === singleUnits.toUpperCase() ? 'upper' : undefined;
}

export class JsBackEnd implements BackEnd {
  private readonly reader: JsReader;
  private readonly writer: JsWriter;
  private readonly runtimeCase: ReturnType<typeof runtimeCase>;
  /** What is taken: text up to these lengths, and integers below these sizes. */
  private readonly unitsToParse: number;
  private readonly unitsToConvert: number;
  private readonly numberBound: number;
  private readonly formatBound: bigint;
  private readonly convertBound: bigint;

  constructor(
    private readonly rules: ShortRules,
    private readonly isBesideAddon: boolean,
  ) {
    const { source, target, integerBits } = rules;
    this.reader = new JsReader(source);
    this.writer = new JsWriter(rules);
    this.runtimeCase = runtimeCase(rules);

    let numberBits = NUMBER_BITS;
    let bigIntBits = 4 * MAX_INSTANT_UNITS;
    this.unitsToParse = this.unitsToConvert = MAX_INSTANT_UNITS;
    if (isBesideAddon) {
      const { base, singleUnits, kind } = target.alphabet;
      const isQuick = singleUnits && kind === 'standard' && target.width <= DIGITS_BESIDE_ADDON;
      numberBits = isQuick
        ? Math.min(NUMBER_BITS, Math.floor(DIGITS_BESIDE_ADDON * Math.log2(base)))
        : 0;
      bigIntBits = this.runtimeCase ? RUNTIME_BITS_BESIDE_ADDON : 0;
      this.unitsToParse =
        source.isSimple && !source.alphabet.isComplement ? DIGITS_BESIDE_ADDON : 0;
      this.unitsToConvert = Math.min(
        this.unitsToParse,
        numberBits / Math.log2(source.alphabet.base),
      );
    }
    const bound = (bits: number): bigint => (bits > 0 ? 1n << BigInt(bits) : 0n);
    this.numberBound = Number(bound(Math.min(numberBits, integerBits)));
    this.formatBound = bound(bigIntBits);
    this.convertBound = bound(Math.min(bigIntBits, integerBits));
  }

  convert(value: string | number | bigint): string | undefined {
    if (typeof value === 'string') {
      const integer = value.length <= this.unitsToConvert ? this.read(value) : undefined;
      return integer === undefined ? undefined : this.write(integer, this.reader.places);
    }
    const isTaken =
      typeof value === 'number'
        ? Math.abs(value) < this.numberBound && Number.isInteger(value)
        : (value < 0n ? -value : value) < this.convertBound;
    return isTaken ? this.write(value, 0) : undefined;
  }

  parse(text: string): bigint | Scaled | undefined {
    const integer = text.length <= this.unitsToParse ? this.read(text) : undefined;
    if (integer === undefined) return undefined;
    let unscaled = BigInt(integer);
    let { places } = this.reader;
    if (places === 0) return unscaled;
    const base = BigInt(this.rules.source.alphabet.base);
    for (; places > 0 && unscaled % base === 0n; places--) unscaled /= base;
    return places === 0 ? unscaled : [unscaled, places];
  }

  format(unscaled: bigint, places: number): string | undefined {
    const isTaken = (unscaled < 0n ? -unscaled : unscaled) < this.formatBound;
    return isTaken ? this.write(unscaled, places) : undefined;
  }

  encode(bytes: Uint8Array): string | undefined {
    if (bytes.length > MAX_INSTANT_UNITS / 2) return undefined;
    const { target, precision } = this.rules;
    let zeros = 0;
    while (bytes[zeros] === 0) zeros++;
    const row = this.writer.split(naturalOf(bytes));
    const length = target.width || zeros + row.length;
    if (row.length > length || length > precision.maxDigits) return undefined;
    row.prepend(length - row.length);
    return this.writer.spell('', row.begin, row.end, true);
  }

  decode(text: string, length: number | undefined): Uint8Array | undefined {
    const natural = text.length <= this.unitsToParse ? this.read(text) : undefined;
    if (natural === undefined) return undefined;
    return bytesOf(BigInt(natural), length, this.reader.leadingZeros);
  }

  private read(text: string): number | bigint | undefined {
    const integer = this.reader.read(text);
    return this.reader.count <= this.rules.precision.maxDigits ? integer : undefined;
  }

  private write(integer: number | bigint, sourcePlaces: number): string | undefined {
    if (sourcePlaces > 0) {
      const isTaken = !this.isBesideAddon && sourcePlaces < SHORT_PLACES;
      return isTaken ? this.writeFraction(BigInt(integer), sourcePlaces) : undefined;
    }
    if (typeof integer === 'bigint') {
      if (this.runtimeCase) return this.writeByRuntime(integer);
      if ((integer < 0n ? -integer : integer) >= SPLIT_BOUND) return undefined;
    }
    return this.finish(this.writer.split(integer), 0, Remainder.zero, 0);
  }

  private writeByRuntime(integer: bigint): string | undefined {
    const { target, precision } = this.rules;
    const { alphabet, width } = target;
    const negative = integer < 0n;
    const signed = negative ? target.beforeNegative : target.beforePositive;
    const lead = integer === 0n ? target.beforeZero : signed;
    const lower = (negative ? -integer : integer).toString(alphabet.base);
    const length = width || lower.length;
    if (lead === undefined || lower.length > length || length > precision.maxDigits)
      return undefined;
    const digits = this.runtimeCase === 'upper' ? lower.toUpperCase() : lower;
    return lead + (width === 0 ? digits : digits.padStart(width, '0'));
  }

  private writeFraction(unscaled: bigint, sourcePlaces: number): string | undefined {
    if (unscaled === 0n) return this.finish(this.writer.split(0), sourcePlaces, Remainder.zero, 0);
    const cut = cutFraction(unscaled < 0n ? -unscaled : unscaled, sourcePlaces, this.rules);
    if (!cut || cut.quotient >= SPLIT_BOUND) return undefined;
    const row = this.writer.split(cut.quotient);
    row.negative = unscaled < 0n;
    row.places = cut.places;
    return this.finish(row, sourcePlaces, cut.remainder, cut.triedPlaces);
  }

  /** Rounds or pads the digits, and lays them out. */
  private finish(
    row: Row,
    sourcePlaces: number,
    cutRemainder: Remainder,
    triedPlaces: number,
  ): string | undefined {
    const { precision, target } = this.rules;
    const { significantDigits, padsFraction } = precision;
    const { base } = target.alphabet;
    const remainder = shorten(row, base, cutRemainder, precision);
    const leastPlaces = Math.max(triedPlaces, row.places);
    if (remainder !== Remainder.zero) {
      if (!precision.mayRound) return undefined;
      round(row, base, remainder, precision);
      return this.writer.layOut(0, leastPlaces);
    }
    row.trimFraction();
    if (!padsFraction) return this.writer.layOut(0, leastPlaces);
    if (significantDigits > 0)
      return this.writer.layOut(significantDigits - Math.max(1, row.length), leastPlaces);
    const cutOff = precision.cutOff[sourcePlaces] ?? NOWHERE;
    return cutOff === NOWHERE ? undefined : this.writer.layOut(cutOff - row.places, leastPlaces);
  }
}
