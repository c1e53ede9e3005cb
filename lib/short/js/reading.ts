// Runs the syntax machine over a whole number, and finds what its digits are worth.

import { scan } from '../../engine/js/symbols.js';
import { LITERAL_PREFIXES } from '../../system/definition/standard-digits.js';
import { NOT_SIMPLE } from '../../system/notation.js';
import type { Token } from '../../system/symbols/trie.js';
import { digitsInNumber, MAX_INSTANT_UNITS } from '../bounds.js';
import type { ShortRules } from '../rules.js';
import { DECLINED, Input, INPUTS_PER_STATE, START } from '../syntax.js';

const ZERO = 0x30;
const LOWER_CASE = 0x20;

/** The digits of the text that was read last. */
const row = new Uint32Array(MAX_INSTANT_UNITS);

export class WholeReader {
  /** The most digits that a `number` holds. */
  readonly chunkDigits: number;
  private readonly chunkRadix: bigint;
  /** The prefix, such as `0x`, that makes the source's digits a BigInt literal, if there is one. */
  private readonly literalPrefix: string | undefined;
  private readonly digits: Uint8Array;
  private readonly base: number;
  private readonly lowestDigit: number;
  private readonly point: number;
  private count = 0;

  constructor(private readonly rules: ShortRules) {
    const { base, lowestDigit, isConventional, definition } = rules.source;
    this.digits = rules.machine.digits;
    this.point = rules.machine.inputs.indexOf(Input.point);
    this.base = base;
    this.lowestDigit = lowestDigit;
    this.chunkDigits = digitsInNumber(base);
    this.chunkRadix = BigInt(base) ** BigInt(this.chunkDigits);
    const isLiteral = isConventional && definition.aliases.length === 0;
    this.literalPrefix = isLiteral ? LITERAL_PREFIXES.get(base) : undefined;
  }

  /** The count of leading zero digits in the text last given to `read`. */
  get leadingZeros(): number {
    let zeros = 0;
    while (zeros < this.count && row[zeros] === 0) zeros++;
    return zeros;
  }

  /**
   * Reads the usual text, up to `chunkDigits` simple digits, without the machine. Returns Infinity
   * if a radix point follows them, so a fraction skips the machine too, and NaN for any other text.
   */
  readPlain(text: string): number {
    const { digits, base, lowestDigit } = this;
    let natural = text.length > 0 ? 0 : NaN;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const value = unit < NOT_SIMPLE ? (digits[unit] ?? NOT_SIMPLE) : NOT_SIMPLE;
      if (value === NOT_SIMPLE) return unit === this.point ? Infinity : NaN;
      natural = natural * base + (value + lowestDigit);
    }
    return natural;
  }

  /** For text of at most MAX_INSTANT_UNITS. It gives a `number` for up to `chunkDigits` digits. */
  read(text: string): number | bigint | undefined {
    const { source, machine, settings } = this.rules;
    const { steps, prefixLetter, groupSize } = machine;
    const { length } = text;
    let state = START;
    let negative = false;
    this.count = 0;
    for (let index = 0; index < length && state !== DECLINED;) {
      let input: number = Input.prefix;
      const isPrefix =
        this.count === 0 &&
        index + 1 < length &&
        text.charCodeAt(index) === ZERO &&
        (text.charCodeAt(index + 1) | LOWER_CASE) === prefixLetter;
      const end = isPrefix ? index + 2 : this.readRun(text, index);
      if (end > index) {
        // A run of digits moves the machine as one digit does.
        if (!isPrefix) input = end - index === groupSize ? Input.fullRun : Input.digit;
        index = end;
      } else {
        const token = machine.isSimple ? undefined : source.match(text, index);
        input = this.inputOf(text.charCodeAt(index), token);
        if (input === Input.point) return undefined;
        negative ||= input === Input.minus;
        index += token?.text.length ?? 1;
      }
      state = steps[INPUTS_PER_STATE * state + input] ?? DECLINED;
    }
    const { count } = this;
    if (steps[INPUTS_PER_STATE * state + Input.end] === DECLINED || count > settings.maxDigits)
      return undefined;
    const natural = count <= this.chunkDigits ? this.chunk(0, count) : this.join(text);
    return negative ? -natural : natural;
  }

  /** Adds the digits from `start` on to the row, and returns where they end. */
  private readRun(text: string, start: number): number {
    const { digits, rules } = this;
    if (!rules.machine.isSimple) {
      const options = { limit: text.length, afterDigit: false, underscores: false };
      const run = scan(rules.source, text.slice(start), row.subarray(this.count), options);
      this.count += run.digits;
      return start + run.units;
    }
    let { count } = this;
    let index = start;
    for (; index < text.length; index++) {
      const value = digits[Math.min(text.charCodeAt(index), NOT_SIMPLE)] ?? NOT_SIMPLE;
      if (value === NOT_SIMPLE) break;
      row[count++] = value;
    }
    this.count = count;
    return index;
  }

  /** What the machine is fed for a symbol that is no digit, and starts with this unit. */
  private inputOf(unit: number, token: Token | undefined): number {
    const { inputs, wideInputs, inputOfRole } = this.rules.machine;
    if (token && token.text.length > 1)
      return inputOfRole[31 - Math.clz32(token.role)] ?? Input.foreign;
    return (unit < inputs.length ? inputs[unit] : wideInputs.get(unit)) ?? Input.foreign;
  }

  private chunk(start: number, end: number): number {
    const { base, lowestDigit } = this;
    let value = 0;
    for (let index = start; index < end; index++)
      value = value * base + ((row[index] ?? 0) + lowestDigit);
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
}
