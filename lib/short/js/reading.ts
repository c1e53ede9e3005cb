// Runs the syntax machine over text, and finds what its digits are worth.

import { digitAt } from '../../engine/digits.js';
import { scan } from '../../engine/js/symbols.js';
import { LITERAL_PREFIXES } from '../../engine/js/tree.js';
import { nominalBase } from '../../system/definition/kind.js';
import { NOT_SIMPLE } from '../../system/notation.js';
import { Role } from '../../system/symbols/trie.js';
import { digitsInNumber, MAX_INSTANT_UNITS } from '../bounds.js';
import { DECLINED, Input, INPUTS_PER_STATE, START, type SourceRules } from '../syntax.js';

const digits = new Uint32Array(MAX_INSTANT_UNITS);

export class JsReader {
  /** Of the text that was read last: its digits, and those of them after the point. */
  count = 0;
  places = 0;
  private negative = false;
  private readonly radix: number;
  /** So many digits fit a `number`. */
  private readonly chunkDigits: number;
  private readonly chunkRadix: bigint;
  /** What makes a row of digits a BigInt literal, if anything does. */
  private readonly literalPrefix: string | undefined;

  constructor(private readonly source: SourceRules) {
    const { notation } = source;
    this.radix = nominalBase(notation);
    this.chunkDigits = digitsInNumber(notation.base);
    this.chunkRadix = BigInt(this.radix) ** BigInt(this.chunkDigits);
    const isLiteral = notation.isConventional && notation.definition.aliases.length === 0;
    this.literalPrefix = isLiteral ? LITERAL_PREFIXES.get(notation.base) : undefined;
  }

  get leadingZeros(): number {
    let zeros = 0;
    while (zeros < this.count && digits[zeros] === 0) zeros++;
    return zeros;
  }

  /** The value × base^places, for text of at most MAX_INSTANT_UNITS. */
  read(text: string): number | bigint | undefined {
    if (!this.accepts(text)) return undefined;
    const value = this.count <= this.chunkDigits ? this.chunk(0, this.count) : this.join(text);
    if (this.source.notation.isComplement) return this.fromComplement(BigInt(value));
    return this.negative ? -value : value;
  }

  private accepts(text: string): boolean {
    const { source } = this;
    const { steps, prefixLetter, digits: values } = source;
    const { length } = text;
    let state = START;
    let count = 0;
    let point = -1;
    this.negative = false;
    for (let index = 0; index < length;) {
      if (
        count === 0 &&
        prefixLetter !== 0 &&
        index + 1 < length &&
        text.charCodeAt(index) === 0x30 &&
        (text.charCodeAt(index + 1) | 0x20) === prefixLetter
      ) {
        state = steps[INPUTS_PER_STATE * state + Input.prefix] ?? DECLINED;
        index += 2;
      }
      const start = index;
      if (source.isSimple) {
        for (; index < length; index++) {
          const value = values[Math.min(text.charCodeAt(index), NOT_SIMPLE)] ?? NOT_SIMPLE;
          if (value === NOT_SIMPLE) break;
          digits[count++] = value;
        }
      } else {
        const rules = { limit: length, afterDigit: false, underscores: false };
        const run = scan(source.notation, text.slice(index), digits.subarray(count), rules);
        index += run.units;
        count += run.digits;
      }
      if (index > start) state = steps[INPUTS_PER_STATE * state + Input.digit] ?? DECLINED;
      if (index === length) break;

      const token = source.isSimple ? undefined : source.notation.match(text, index);
      if (token?.role === Role.digit) return false;
      const units = token?.text.length ?? 1;
      const input =
        token && units > 1
          ? source.inputOfRole[31 - Math.clz32(token.role)]
          : this.inputOf(text.charCodeAt(index));
      state = steps[INPUTS_PER_STATE * state + (input ?? Input.foreign)] ?? DECLINED;
      if (state === DECLINED) return false;
      if (input === Input.minus) this.negative = true;
      if (input === Input.point) point = count;
      index += units;
    }
    this.count = count;
    this.places = point < 0 ? 0 : count - point;
    return steps[INPUTS_PER_STATE * state + Input.end] !== DECLINED;
  }

  private inputOf(unit: number): number | undefined {
    const { inputs, wideInputs } = this.source;
    return unit < inputs.length ? inputs[unit] : wideInputs.get(unit);
  }

  /** Each digit counts by its worth, and a negative base by its sign, so this serves every kind. */
  private chunk(start: number, end: number): number {
    const { radix } = this;
    const { lowestDigit } = this.source.notation;
    let value = 0;
    for (let index = start; index < end; index++)
      value = value * radix + (digitAt(digits, index) + lowestDigit);
    return value;
  }

  private join(text: string): bigint {
    const { count, chunkDigits, literalPrefix } = this;
    if (literalPrefix !== undefined && count === text.length) return BigInt(literalPrefix + text);
    let end = count % chunkDigits;
    let value = BigInt(this.chunk(0, end));
    for (; end < count; end += chunkDigits)
      value = value * this.chunkRadix + BigInt(this.chunk(end, end + chunkDigits));
    return value;
  }

  private fromComplement(natural: bigint): bigint | undefined {
    const { base, width, kind } = this.source.notation;
    if (this.count < width + this.places) return natural;
    const modulus = BigInt(base) ** BigInt(width + this.places);
    if (natural >= modulus) return undefined;
    if (2n * natural < modulus) return natural;
    return natural - modulus + (kind === 'diminishedComplement' ? 1n : 0n);
  }
}
