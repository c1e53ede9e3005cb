// The back end for the JS engine: `number` arithmetic where that is exact, and BigInt beyond.

import type { NewBytes } from '../../engine/digits.js';
import { Remainder } from '../../engine/engine.js';
import type { BackEnd, Scaled } from '../back-end.js';
import { MAX_INSTANT_UNITS, SHORT_PLACES } from '../bounds.js';
import type { InlineBackEnd } from '../inline/inline-back-end.js';
import { NOWHERE, type ShortRules } from '../rules.js';
import { bytesOf, naturalOf } from './bytes.js';
import { cutFraction, round, shorten } from './precision.js';
import { JsReader } from './reading.js';
import type { Row } from './row.js';
import { JsWriter, MAX_SPLIT_BITS, SPLIT_BOUND } from './writing.js';

export class JsBackEnd implements BackEnd {
  private readonly reader: JsReader;
  private readonly writer: JsWriter;
  /** An integer below this size stands for itself. */
  private readonly integerBound: bigint;

  constructor(
    private readonly rules: ShortRules,
    private readonly inline: InlineBackEnd,
  ) {
    this.reader = new JsReader(rules.source);
    this.writer = new JsWriter(rules);
    const bits = Math.min(rules.integerBits, MAX_SPLIT_BITS);
    this.integerBound = bits > 0 ? 1n << BigInt(bits) : 0n;
  }

  convert(value: string | number | bigint): string | undefined {
    if (typeof value === 'string') {
      const natural = this.inline.parseByRuntime(value);
      if (natural !== undefined) return this.format(natural, 0);
      const integer = this.read(value);
      return integer === undefined ? undefined : this.format(integer, this.reader.places);
    }
    if (typeof value === 'number' && !Number.isSafeInteger(value)) return undefined;
    const integer = BigInt(value);
    return (integer < 0n ? -integer : integer) < this.integerBound
      ? this.format(integer, 0)
      : undefined;
  }

  parse(text: string): bigint | Scaled | undefined {
    const integer = this.read(text);
    if (integer === undefined) return undefined;
    let unscaled = BigInt(integer);
    let { places } = this.reader;
    if (places === 0) return unscaled;
    const base = BigInt(this.rules.source.notation.base);
    for (; places > 0 && unscaled % base === 0n; places--) unscaled /= base;
    return places === 0 ? unscaled : [unscaled, places];
  }

  /** A `number` has at most NUMBER_BITS. */
  format(unscaled: number | bigint, places: number): string | undefined {
    if (typeof unscaled === 'bigint') {
      if ((unscaled < 0n ? -unscaled : unscaled) >= SPLIT_BOUND) return undefined;
      const text = places === 0 ? this.inline.format(unscaled) : undefined;
      if (text !== undefined) return text;
    }
    if (places === 0) return this.finish(this.writer.split(unscaled), 0, Remainder.zero, 0);
    return places < SHORT_PLACES ? this.writeFraction(BigInt(unscaled), places) : undefined;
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

  decode(text: string, length: number | undefined): NewBytes | undefined {
    const natural = this.read(text);
    if (natural === undefined) return undefined;
    return bytesOf(BigInt(natural), length, this.reader.leadingZeros);
  }

  private read(text: string): number | bigint | undefined {
    const integer = text.length <= MAX_INSTANT_UNITS ? this.reader.read(text) : undefined;
    return this.reader.count <= this.rules.precision.maxDigits ? integer : undefined;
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
    const { base } = target.notation;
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
