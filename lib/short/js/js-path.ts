// The JavaScript fast path, for whole numbers only. Beside the addon it takes the values that are
// done before a call of the addon would have started. Without the addon it takes all that it can.

import type { NewBytes } from '../../engine/digits.js';
import { matches } from '../../foundation/caches/own-text.js';
import type { Notation } from '../../system/notation.js';
import { MAX_INSTANT_UNITS } from '../bounds.js';
import type { ShortRules } from '../rules.js';
import { bytesOf, naturalOf } from './bytes.js';
import { WholeReader } from './reading.js';
import { MAX_WRITTEN_BITS, WholeWriter, WRITTEN_BOUND } from './writing.js';

/**
 * The addon is faster beyond these: the units of text with marks and of decimal text, the digits
 * written from a `number`, and the bits written by the runtime. `npm run bench -- compare` has rows
 * on both sides of each.
 */
const BESIDE_ADDON = { markedUnits: 9, decimalUnits: 30, numberDigits: 12, runtimeBits: 96 };
const ALONE = {
  markedUnits: MAX_INSTANT_UNITS,
  decimalUnits: MAX_INSTANT_UNITS,
  numberDigits: Infinity,
  runtimeBits: MAX_WRITTEN_BITS,
};

/** V8 runs this up to 30% faster than a search for `\D`. */
const NOT_ALL_FIGURES = /^(?!\d+$)/;

/** Whether a number is just the sum of digit × place value, with a separate sign. */
const isPlainSum = ({ kind }: Notation): boolean => kind === 'standard' || kind === 'bijective';

const boundOf = (bits: number): bigint => (bits > 0 ? 1n << BigInt(bits) : 0n);

/** A method gives `undefined` for a value that it declines. A bound of 0 declines them all. */
export class JsPath {
  private readonly reader: WholeReader;
  private readonly writer: WholeWriter;
  /** The longest text to read as plain digits, by the syntax machine, and by `BigInt(text)`. */
  private readonly plainUnits: number;
  private readonly markedUnits: number;
  private readonly decimalUnits: number;
  /** Longer text would give a result that is not written here. */
  private readonly convertedUnits: number;
  /** Integers below these bounds are written by `writeNumber`, and by `writeByRuntime`. */
  private readonly numberBound: number;
  private readonly runtimeBound: bigint;
  private readonly writesAny: boolean;
  /** A `number` below this bound is used by value, without reading its decimal spelling. */
  private readonly ownNumberBound: number;
  /** The bound for using a `bigint` by value. Absent if every one written here is below it. */
  private readonly ownBigIntBound: bigint | undefined;

  constructor(rules: ShortRules, hasAddon: boolean) {
    const { source, target, settings, machine, integerBits } = rules;
    const reach = hasAddon ? BESIDE_ADDON : ALONE;
    const { chunkDigits } = (this.reader = new WholeReader(rules));
    const writer = (this.writer = new WholeWriter(rules, reach.numberDigits));

    const reads = isPlainSum(source) && (machine.isSimple || !hasAddon);
    this.plainUnits = reads && machine.isSimple ? Math.min(settings.maxDigits, chunkDigits) : 0;
    this.markedUnits = reads ? reach.markedUnits : 0;
    this.decimalUnits = integerBits > 0 ? Math.min(settings.maxDigits, reach.decimalUnits) : 0;

    const writes =
      isPlainSum(target) && settings.precision.rule !== 'significant' && !settings.padFraction;
    this.numberBound = writes ? writer.numberBound : 0;
    this.runtimeBound = boundOf(writes && writer.runtimeCase ? reach.runtimeBits : 0);
    this.writesAny = writes && !hasAddon && target.kind === 'standard';

    const numberUnits = Math.ceil(Math.log(this.numberBound + 1) / Math.log(source.base));
    this.convertedUnits = this.writesAny
      ? this.markedUnits
      : Math.min(this.plainUnits, numberUnits);
    this.ownNumberBound = integerBits > 0 ? 2 ** Math.min(integerBits, 53) : 0;
    this.ownBigIntBound = integerBits < reach.runtimeBits ? boundOf(integerBits) : undefined;
  }

  convertText(text: string): string | undefined {
    if (text.length > this.convertedUnits) return undefined;
    const natural = this.readPlain(text);
    return natural < this.numberBound
      ? this.writer.writeNumber(natural)
      : this.write(this.readOn(text, natural));
  }

  convertNumber(value: number): string | undefined {
    return Math.abs(value) < this.ownNumberBound && Number.isInteger(value)
      ? this.write(value)
      : undefined;
  }

  convertBigInt(value: bigint): string | undefined {
    const bound = this.ownBigIntBound;
    return bound === undefined || (value < bound && -value < bound)
      ? this.format(value)
      : undefined;
  }

  parse(text: string): bigint | undefined {
    const natural = this.readPlain(text);
    const integer = natural < Infinity ? natural : this.readOn(text, natural);
    return typeof integer === 'number' ? BigInt(integer) : integer;
  }

  format(integer: bigint): string | undefined {
    const sign = integer > 0n ? 1 : integer < 0n ? -1 : 0;
    const natural = sign < 0 ? -integer : integer;
    if (natural < this.runtimeBound) return this.writer.writeByRuntime(sign, natural);
    if (!this.writesAny || natural >= WRITTEN_BOUND) return undefined;
    return natural <= Number.MAX_SAFE_INTEGER
      ? this.write(Number(integer))
      : this.writer.writeAny(sign, natural);
  }

  /** `bytes` must not be empty. */
  encode(bytes: Uint8Array): string | undefined {
    if (bytes.length > MAX_INSTANT_UNITS / 2) return undefined;
    // If all bytes are zero, the last is the number's own digit.
    let zeros = 0;
    while (zeros < bytes.length - 1 && bytes[zeros] === 0) zeros++;
    return this.writer.writeAny(0, naturalOf(bytes), zeros);
  }

  decode(text: string, length: number | undefined): NewBytes | undefined {
    const natural = text.length <= this.markedUnits ? this.reader.read(text) : undefined;
    return natural === undefined
      ? undefined
      : bytesOf(BigInt(natural), length, this.reader.leadingZeros);
  }

  private readPlain(text: string): number {
    return text.length <= this.plainUnits ? this.reader.readPlain(text) : NaN;
  }

  /** Finishes reading, given `readPlain`'s result: a value, Infinity for a fraction, or NaN. */
  private readOn(text: string, plain: number): number | bigint | undefined {
    if (plain >= 0) return plain === Infinity ? undefined : plain;
    const { length } = text;
    if (length > this.plainUnits && length <= this.decimalUnits && !matches(NOT_ALL_FIGURES, text))
      return BigInt(text);
    return length <= this.markedUnits ? this.reader.read(text) : undefined;
  }

  private write(integer: number | bigint | undefined): string | undefined {
    if (typeof integer !== 'number')
      return integer === undefined ? undefined : this.format(integer);
    if (Math.abs(integer) < this.numberBound) return this.writer.writeNumber(integer);
    return this.writesAny ? this.writer.writeAny(integer, Math.abs(integer)) : undefined;
  }
}
