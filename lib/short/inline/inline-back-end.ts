// The back end for values that are done before a call of the addon would have got going: a few
// digits in one `number`, and a BigInt that the runtime converts itself.

import { Remainder } from '../../engine/engine.js';
import type { Notation } from '../../system/notation.js';
import { MAX_INSTANT_UNITS } from '../bounds.js';
import { leadOf, leavesIntegers, NOWHERE, roundsAwayBy, type ShortRules } from '../rules.js';
import { NumberReader } from './reading.js';
import { inlineDigits, NumberWriter } from './writing.js';

/** Up to these sizes the runtime is faster than the addon, by `npm run bench -- short`. */
const RUNTIME_BITS = 96;
const RUNTIME_UNITS = 30;

/** How the runtime's `toString` must be changed to give the target's digits, if that is all. */
function runtimeCase({ isConventional, singleUnits }: Notation): 'same' | 'upper' | undefined {
  if (!isConventional || singleUnits === undefined) return undefined;
  if (singleUnits === singleUnits.toLowerCase()) return 'same';
  return singleUnits === singleUnits.toUpperCase() ? 'upper' : undefined;
}

/** A bound of 0 means that this back end takes no value of that form. */
export class InlineBackEnd {
  private readonly reader: NumberReader;
  private readonly writer: NumberWriter;
  private readonly runtimeCase: ReturnType<typeof runtimeCase>;
  /** Text up to these lengths is taken, and integers below these sizes. */
  private readonly unitsToRead: number;
  private readonly unitsToConvert: number;
  private readonly unitsForRuntime: number;
  private readonly numberBound: number;
  private readonly formatBound: bigint;
  private readonly convertBound: bigint;

  constructor(
    private readonly rules: ShortRules,
    hasAddon: boolean,
  ) {
    const { source, integerBits, precision, target } = rules;
    const { maxDigits } = precision;
    this.reader = new NumberReader(source);
    const { bound } = (this.writer = new NumberWriter(rules));
    this.unitsToRead = source.isSimple ? Math.min(maxDigits, inlineDigits(source.notation)) : 0;
    const sourceDigits = Math.ceil(Math.log(bound + 1) / Math.log(source.notation.base));
    this.unitsToConvert = Math.min(this.unitsToRead, sourceDigits);
    this.numberBound = integerBits > 0 ? Math.min(bound, 2 ** integerBits) : 0;

    // Without the addon, the runtime is the fastest there is at every size.
    const runtimeUnits = hasAddon ? RUNTIME_UNITS : MAX_INSTANT_UNITS;
    const runtimeBits = hasAddon ? RUNTIME_BITS : 8 * MAX_INSTANT_UNITS;
    this.unitsForRuntime = integerBits > 0 ? Math.min(runtimeUnits, maxDigits) : 0;
    this.runtimeCase = leavesIntegers(precision) ? runtimeCase(target.notation) : undefined;
    const boundOf = (bits: number): bigint =>
      this.runtimeCase && bits > 0 ? 1n << BigInt(bits) : 0n;
    this.formatBound = boundOf(runtimeBits);
    this.convertBound = boundOf(Math.min(runtimeBits, integerBits));
  }

  convertText(text: string): string | undefined {
    if (text.length > this.unitsToConvert) return undefined;
    const natural = this.reader.readDigits(text);
    return natural < this.writer.bound ? this.writer.write(natural) : this.convertMarked(text);
  }

  convertNumeric(value: number | bigint): string | undefined {
    if (typeof value === 'bigint') return this.writeByRuntime(value, this.convertBound);
    return Math.abs(value) < this.numberBound && Number.isInteger(value)
      ? this.writer.write(value)
      : undefined;
  }

  parse(text: string): bigint | undefined {
    if (text.length > this.unitsToRead) return this.parseByRuntime(text);
    const { reader } = this;
    const natural = reader.readDigits(text);
    if (!Number.isNaN(natural)) return BigInt(natural);
    const integer = reader.readMarked(text);
    return Number.isNaN(integer) || reader.places > 0 ? undefined : BigInt(integer);
  }

  /** For decimal digits alone, and more of them than one `number` holds. */
  parseByRuntime(text: string): bigint | undefined {
    const { length } = text;
    const isTaken = length > this.unitsToRead && length <= this.unitsForRuntime;
    return isTaken && /^\d+$/.test(text) ? BigInt(text) : undefined;
  }

  format(integer: bigint): string | undefined {
    return this.writeByRuntime(integer, this.formatBound);
  }

  private convertMarked(text: string): string | undefined {
    const { reader, writer } = this;
    const unscaled = reader.readMarked(text);
    if (!(Math.abs(unscaled) < writer.bound)) return undefined;
    const { places } = reader;
    if (places === 0) return writer.write(unscaled);
    const { endsBy, cutOff, mayRound } = this.rules.precision;
    let denominator = 1;
    for (let place = 0; place < places; place++) denominator *= this.rules.source.notation.base;
    // A fraction that has not ended where it could have is left to the other back ends.
    const end = endsBy[places] ?? NOWHERE;
    return end === NOWHERE
      ? this.writeRatio(unscaled, denominator, cutOff[places] ?? NOWHERE, mayRound)
      : this.writeRatio(unscaled, denominator, end, false);
  }

  /** Every step is exact, as the scaled numerator stays below the writer's bound. */
  private writeRatio(
    numerator: number,
    denominator: number,
    cutOff: number,
    mayRound: boolean,
  ): string | undefined {
    const { writer, rules } = this;
    const { base } = rules.target.notation;
    if (cutOff >= writer.powers.length) return undefined;
    const scaled = Math.abs(numerator) * (writer.powers[cutOff] ?? 0);
    if (scaled >= writer.bound) return undefined;
    let quotient = Math.floor(scaled / denominator);
    let places = cutOff;
    const twice = 2 * (scaled - quotient * denominator);
    if (twice === 0) {
      for (; places > 0 && Number.isInteger(quotient / base); places--) quotient /= base;
    } else {
      if (!mayRound) return undefined;
      const side = twice < denominator ? Remainder.belowHalf : Remainder.aboveHalf;
      const remainder = twice === denominator ? Remainder.half : side;
      if (roundsAwayBy(rules.precision, remainder, numerator < 0, quotient & 1)) quotient++;
    }
    const signed = numerator < 0 ? -quotient : quotient;
    return places === 0 ? writer.write(signed) : writer.writeFraction(signed, places);
  }

  private writeByRuntime(integer: bigint, bound: bigint): string | undefined {
    const isPositive = integer > 0n;
    const natural = isPositive ? integer : -integer;
    if (natural >= bound) return undefined;
    const { target, precision } = this.rules;
    const { notation, width } = target;
    const lead = leadOf(target, isPositive, !isPositive && integer !== 0n);
    const lower = natural.toString(notation.base);
    const length = width || lower.length;
    if (lead === undefined || lower.length > length || length > precision.maxDigits)
      return undefined;
    const cased = this.runtimeCase === 'upper' ? lower.toUpperCase() : lower;
    const digits = width === 0 ? cased : cased.padStart(width, '0');
    return lead === '' ? digits : lead + digits;
  }
}
