// The JavaScript fast path, for whole numbers only. Beside the addon it takes the values that are
// done before a call of the addon would have started. Without the addon it takes all that it can.

import type { NewBytes } from '../../engine/digits.js';
import type { Notation } from '../../system/notation.js';
import { MAX_INSTANT_UNITS } from '../bounds.js';
import type { ShortRules } from '../rules.js';
import { bytesOf, naturalOf } from './bytes.js';
import { WholeReader } from './reading.js';
import { MAX_WRITTEN_BITS, WholeWriter } from './writing.js';

/** The largest values that it takes, in units of text, digits written, and bits. */
interface Reach {
  readonly markedUnits: number;
  readonly literalUnits: number;
  readonly numberDigits: number;
  readonly runtimeBits: number;
  readonly otherBits: number;
}

/** The addon is faster beyond each of these, by `npm run bench -- short`. */
const BESIDE_ADDON: Reach = {
  markedUnits: 9,
  literalUnits: 30,
  numberDigits: 12,
  runtimeBits: 96,
  otherBits: 0,
};
const ALONE: Reach = {
  markedUnits: MAX_INSTANT_UNITS,
  literalUnits: MAX_INSTANT_UNITS,
  numberDigits: Infinity,
  runtimeBits: MAX_WRITTEN_BITS,
  otherBits: MAX_WRITTEN_BITS,
};

/** Whether a number is just the sum of its digits' worths, with a sign apart. */
const isPlainSum = ({ kind }: Notation): boolean => kind === 'standard' || kind === 'bijective';

const boundOf = (bits: number): bigint => (bits > 0 ? 1n << BigInt(bits) : 0n);

/** A method gives `undefined` for a value that it declines. A bound of 0 declines them all. */
export class JsPath {
  private readonly reader: WholeReader;
  private readonly writer: WholeWriter;
  /** Text up to these lengths is read as plain digits, by the machine, and by the runtime. */
  private readonly plainUnits: number;
  private readonly markedUnits: number;
  private readonly literalUnits: number;
  /** Longer text would give a result that is not written here. */
  private readonly convertedUnits: number;
  /** Integers below these sizes are written as a `number`, by the runtime, and in any way. */
  private readonly numberBound: number;
  private readonly runtimeBound: bigint;
  private readonly otherBound: bigint;
  /** A `number` or `bigint` below this size stands for itself. */
  private readonly ownValueBound: bigint;
  private readonly ownNumberBound: number;

  constructor(rules: ShortRules, hasAddon: boolean) {
    const { source, target, settings, machine, integerBits } = rules;
    const reach = hasAddon ? BESIDE_ADDON : ALONE;
    const reader = (this.reader = new WholeReader(rules));
    const writer = (this.writer = new WholeWriter(rules, reach.numberDigits));

    const reads = isPlainSum(source) && (machine.isSimple || !hasAddon);
    this.plainUnits =
      reads && machine.isSimple ? Math.min(settings.maxDigits, reader.chunkDigits) : 0;
    this.markedUnits = reads ? reach.markedUnits : 0;
    // The addon reads hexadecimal faster than the runtime at every length.
    this.literalUnits = !hasAddon || source.base === 10 ? reach.literalUnits : 0;

    const writes =
      isPlainSum(target) && settings.precision.rule !== 'significant' && !settings.padFraction;
    this.numberBound = writes ? writer.numberBound : 0;
    this.runtimeBound = boundOf(writes && writer.runtimeCase ? reach.runtimeBits : 0);
    this.otherBound = boundOf(writes && target.kind === 'standard' ? reach.otherBits : 0);

    const numberUnits = Math.ceil(Math.log(this.numberBound + 1) / Math.log(source.base));
    this.convertedUnits =
      this.otherBound > 0n ? this.markedUnits : Math.min(this.plainUnits, numberUnits);
    this.ownValueBound = boundOf(Math.min(integerBits, reach.runtimeBits));
    this.ownNumberBound = integerBits > 0 ? 2 ** Math.min(integerBits, 53) : 0;
  }

  convertText(text: string): string | undefined {
    if (text.length > this.convertedUnits) return undefined;
    const integer = this.read(text);
    if (typeof integer === 'number') return this.formatNumber(integer);
    return integer === undefined ? undefined : this.format(integer);
  }

  convertNumber(value: number): string | undefined {
    return Math.abs(value) < this.ownNumberBound && Number.isInteger(value)
      ? this.formatNumber(value)
      : undefined;
  }

  convertBigInt(value: bigint): string | undefined {
    return (value < 0n ? -value : value) < this.ownValueBound ? this.format(value) : undefined;
  }

  parse(text: string): bigint | undefined {
    const integer = this.read(text);
    return typeof integer === 'number' ? BigInt(integer) : integer;
  }

  format(integer: bigint): string | undefined {
    const natural = integer < 0n ? -integer : integer;
    if (natural < this.runtimeBound) return this.writer.writeByRuntime(integer, natural);
    if (natural >= this.otherBound) return undefined;
    return natural <= Number.MAX_SAFE_INTEGER
      ? this.formatNumber(Number(integer))
      : this.writer.writeAny(integer);
  }

  /** `bytes` must not be empty. */
  encode(bytes: Uint8Array): string | undefined {
    if (bytes.length > MAX_INSTANT_UNITS / 2) return undefined;
    // If all bytes are zero, the last is the number's own digit.
    let zeros = 0;
    while (zeros < bytes.length - 1 && bytes[zeros] === 0) zeros++;
    return this.writer.writeAny(naturalOf(bytes), zeros);
  }

  decode(text: string, length: number | undefined): NewBytes | undefined {
    const natural = this.readMarked(text);
    return natural === undefined
      ? undefined
      : bytesOf(BigInt(natural), length, this.reader.leadingZeros);
  }

  private read(text: string): number | bigint | undefined {
    const natural = text.length <= this.plainUnits ? this.reader.readPlain(text) : NaN;
    return natural >= 0 ? natural : this.readMarked(text);
  }

  private readMarked(text: string): number | bigint | undefined {
    const { length } = text;
    const { reader } = this;
    const literal =
      length > reader.chunkDigits && length <= this.literalUnits
        ? reader.readLiteral(text)
        : undefined;
    return literal ?? (length <= this.markedUnits ? reader.read(text) : undefined);
  }

  private formatNumber(integer: number): string | undefined {
    if (Math.abs(integer) < this.numberBound) return this.writer.writeNumber(integer);
    return this.otherBound > 0n ? this.writer.writeAny(integer) : undefined;
  }
}
