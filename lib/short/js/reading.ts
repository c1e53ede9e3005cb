// Runs the syntax machine over a whole number, and adds up its digits on the way.

import { LITERAL_PREFIXES } from '../../engine/js/tree.js';
import { NOT_SIMPLE, type Notation } from '../../system/notation.js';
import { Role, type Token } from '../../system/symbols/trie.js';
import { digitsInNumber } from '../bounds.js';
import type { ShortRules } from '../rules.js';
import { DECLINED, Input, INPUTS_PER_STATE, START, type SyntaxMachine } from '../syntax.js';

const ZERO = 0x30;
const LOWER_CASE = 0x20;

export class WholeReader {
  /** The zero digits at the start of the text that `read` took last. */
  leadingZeros = 0;
  /** A `number` holds this many digits, and a row of so many is worth `chunkRadix`. */
  readonly chunkDigits: number;
  private readonly chunkRadix: bigint;
  private readonly source: Notation;
  private readonly machine: SyntaxMachine;
  private readonly maxDigits: number;
  private readonly digits: Uint8Array;
  private readonly base: number;
  private readonly lowestDigit: number;
  /** Matches the text that the runtime reads by itself, once `prefix` is put before it. */
  private readonly literal: { readonly pattern: RegExp; readonly prefix: string } | undefined;

  constructor({ source, machine, settings }: ShortRules) {
    const { base, definition } = source;
    this.source = source;
    this.machine = machine;
    this.maxDigits = settings.maxDigits;
    this.digits = machine.digits;
    this.base = base;
    this.lowestDigit = source.lowestDigit;
    this.chunkDigits = digitsInNumber(base);
    this.chunkRadix = BigInt(base) ** BigInt(this.chunkDigits);
    const prefix = source.isConventional ? LITERAL_PREFIXES.get(base) : undefined;
    if (prefix === undefined) return;
    const flags = definition.ignoreCase ? 'i' : '';
    this.literal = {
      pattern: new RegExp(`^[${definition.digits?.join('') ?? ''}]+$`, flags),
      prefix,
    };
  }

  /**
   * Reads up to `chunkDigits` simple digits with nothing else, which is the usual text. Any other
   * gives NaN. It saves a third of the time that the machine takes.
   */
  readPlain(text: string): number {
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

  /** Reads text that the runtime takes as it is. */
  readLiteral(text: string): bigint | undefined {
    const { literal } = this;
    if (text.length > this.maxDigits || !literal?.pattern.test(text)) return undefined;
    this.leadingZeros = 0;
    while (this.leadingZeros < text.length && text.charCodeAt(this.leadingZeros) === ZERO)
      this.leadingZeros++;
    return BigInt(literal.prefix + text);
  }

  /** Gives a `number` for up to `chunkDigits` digits. */
  read(text: string): number | bigint | undefined {
    const { digits, base, lowestDigit, chunkDigits, machine } = this;
    const { length } = text;
    let [state, count, zeros, negative] = [START, 0, 0, false];
    // The digits so far are high × worth + chunk, and `chunk` is full when `count` reaches `full`.
    let [chunk, worth, full] = [0, 1, chunkDigits];
    let high: bigint | undefined;
    for (let index = 0; index < length && state !== DECLINED; index++) {
      const unit = text.charCodeAt(index);
      let value = unit < NOT_SIMPLE ? (digits[unit] ?? NOT_SIMPLE) : NOT_SIMPLE;
      let input: number = Input.digit;
      if (count === 0 && unit === ZERO && this.isPrefixLetter(text, index + 1)) {
        input = Input.prefix;
        index++;
      } else if (value === NOT_SIMPLE) {
        const token = machine.isSimple ? undefined : this.source.match(text, index);
        if (token?.role === Role.digit) value = token.value;
        else input = this.inputOf(unit, token);
        if (input === Input.point) return undefined;
        negative ||= input === Input.minus;
        index += (token?.text.length ?? 1) - 1;
      }
      state = machine.steps[INPUTS_PER_STATE * state + input] ?? DECLINED;
      if (input !== Input.digit) continue;
      if (count === full) {
        high = high === undefined ? BigInt(chunk) : high * this.chunkRadix + BigInt(chunk);
        chunk = 0;
        worth = 1;
        full += chunkDigits;
      }
      if (count++ === zeros && value === 0) zeros++;
      chunk = chunk * base + (value + lowestDigit);
      worth *= base;
    }
    const isWhole = machine.steps[INPUTS_PER_STATE * state + Input.end] !== DECLINED;
    if (!isWhole || count > this.maxDigits) return undefined;
    this.leadingZeros = zeros;
    const natural = high === undefined ? chunk : high * BigInt(worth) + BigInt(chunk);
    return negative ? -natural : natural;
  }

  private isPrefixLetter(text: string, index: number): boolean {
    return (
      index < text.length && (text.charCodeAt(index) | LOWER_CASE) === this.machine.prefixLetter
    );
  }

  /** What the machine is fed for a symbol that is no digit, and starts with this unit. */
  private inputOf(unit: number, token: Token | undefined): number {
    const { inputs, wideInputs, inputOfRole } = this.machine;
    if (token && token.text.length > 1)
      return inputOfRole[31 - Math.clz32(token.role)] ?? Input.foreign;
    return (unit < inputs.length ? inputs[unit] : wideInputs.get(unit)) ?? Input.foreign;
  }
}
