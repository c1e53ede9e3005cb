import { activeEngine } from '#active-engine';
import { NumeralSystem, type System } from '../../convert/numeral-system.js';
import { digitAt, type Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { runJob } from '../../engine/jobs/run.js';
import { countDigit, longestRun } from '../../engine/searches.js';
import { argument, refuseExtraArguments } from '../../foundation/errors/arguments.js';
import { RadixError, invalidNumber } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { valueOf, type Value } from '../../general/plan/value.js';
import { wholeValue } from '../../general/plan/whole.js';
import { checkedItem } from '../../general/read/array.js';
import { baseOfLiteral } from '../../general/read/literal.js';
import { EXACT_VALUE, isNumberObject } from '../../general/read/number-object.js';
import { read, type Convertible } from '../../general/read/read.js';
import { brokenTally } from '../../general/read/syntax-errors.js';
import { wholeNumber } from '../../general/read/written.js';
import { writeAsGiven } from '../../general/write/format.js';
import { checkSign } from '../../general/write/pieces.js';
import type { Definition } from '../../system/definition/definition.js';
import type { Notation } from '../../system/notation.js';
import type { LimitOptions, ReadOptions, WriteOptions } from '../../system/options.js';
import { numberSystem } from '../../system/resolve.js';
import {
  LIMIT_OPTIONS,
  limitsFrom,
  READ_OPTIONS,
  settingsFrom,
  settingsOf,
  type Settings,
} from '../../system/settings.js';
import { multiply } from '../integers/big-arithmetic.js';
import type { IntegerContext } from '../integers/context.js';
import { numberFormat, type Locales } from '../locale.js';
import { digitsOfInteger } from '../sequence/counter.js';
import { sequence } from '../sequence/sequence.js';
import { integerOf, power, type IntegerOperand } from './arithmetic.js';
import { isBrokenTally, joined, mapped, places, stripped, type Part } from './digit-row.js';
import { writeWithOptions } from './writing.js';

/** A digit, by its value or by its symbol. */
export type Digit = number | string;

type Operation<T> = (left: bigint, right: bigint, context: IntegerContext) => T;

/** @internal The key of a DigitString's limits, which a RadixNumber made from it inherits. */
export const LIMITS = Symbol('limits');

/**
 * `structuredClone` skips private fields, so it would give an empty object. A property holding this
 * symbol makes it throw this text instead. A getter for the digits would double an edit's cost.
 */
const UNCLONEABLE = Symbol('DigitString: send its toString() and its system');

/** The key of what a deep comparison must see, since that skips private fields. */
const CONTENT = Symbol('content');

/**
 * A whole number seen as its digits in one system, leading zeros included. It is immutable, and
 * indexed by place: 0 is the units digit, and a negative place counts from the highest, as in
 * `Array.prototype.at`. A sign is kept apart from the digits.
 *
 * Each edit copies the digits. One that leaves no digit gives a single zero, except in a bijective
 * system. One that would put a zero after a stroke of a tally is `UNREPRESENTABLE`.
 *
 * @example
 * const code = DigitString.from('00FF', 16);
 * code.with(2, 'A').toString(); // '0AFF'
 * code.successor().toString(); // '0100'
 */
export class DigitString implements Iterable<number> {
  readonly #notation: Notation;
  readonly #digits: Digits;
  readonly #negative: boolean;
  /** The limits in these settings also hold for every result made from this one. */
  readonly #settings: Settings;
  /** @internal */
  readonly uncloneable = UNCLONEABLE;
  /** @internal */
  readonly [CONTENT]: readonly [Digits, boolean, Definition];

  private constructor(notation: Notation, digits: Digits, negative: boolean, settings: Settings) {
    if (isBrokenTally(digits, notation)) throw brokenTally();
    this.#notation = notation;
    // Only a bijective system writes zero without a digit.
    this.#digits =
      digits.length > 0 || notation.zeroDigit < 0 ? digits : joined([1], notation, settings);
    this.#negative = negative;
    this.#settings = settings;
    this[CONTENT] = [this.#digits, negative, notation.definition];
    Object.freeze(this);
  }

  /**
   * Reads the digits of a value as `convert` does, by default in decimal or as `0x`, `0o` or `0b`
   * says. A `RadixNumber` or `DigitString` stands for its own value, by default in its own system.
   * The limits also hold for every edit.
   */
  static from(value: Convertible, system?: System, options?: ReadOptions): DigitString {
    const isObject = isNumberObject(value);
    const notation = numberSystem(
      system === undefined ? (isObject ? value.system : (baseOfLiteral(value) ?? 10)) : system,
    );
    const isOwn = value instanceof DigitString;
    const settings =
      isOwn && options === undefined ? value.#settings : settingsOf(options, READ_OPTIONS);
    if (isObject) {
      const keepsWidth =
        isOwn && value.#notation.base === notation.base && value.#notation.kind === notation.kind;
      return DigitString.#ofInteger(
        value.toBigInt(),
        notation,
        keepsWidth ? value.#paddedLength : 0,
        settings,
      );
    }
    return runJob(settings, function* (job) {
      const { digits, negative, fractionLength, exponent } = yield* read(
        value,
        notation,
        settings,
        job,
      );
      if (fractionLength > 0 || exponent !== 0)
        throw invalidNumber(
          'Only the digits of a whole number can be edited; leave out the fraction or exponent',
        );
      return new DigitString(notation, joined([digits], notation, settings), negative, settings);
    });
  }

  /** The digits of an integer in a system. The limits also hold for every edit. */
  static fromBigInt(value: bigint, system?: System, options?: LimitOptions): DigitString {
    return DigitString.#ofInteger(
      argument.bigint('The value', value),
      numberSystem(system === undefined ? 10 : system),
      0,
      settingsOf(options, LIMIT_OPTIONS),
    );
  }

  static #ofInteger(
    value: bigint,
    notation: Notation,
    minLength: number,
    settings: Settings,
  ): DigitString {
    checkSign(value < 0n, notation);
    const digits = digitsOfInteger(value, notation, minLength, settings);
    return new DigitString(notation, digits, value < 0n && notation.isSigned, settings);
  }

  #joined(...parts: Part[]): Digits {
    return joined(parts, this.#notation, this.#settings);
  }

  #with(...parts: Part[]): DigitString {
    return this.#withRow(this.#joined(...parts));
  }

  #withRow(digits: Digits): DigitString {
    if (isBrokenTally(digits, this.#notation))
      throw new RadixError(
        'UNREPRESENTABLE',
        'A tally has no places, and this edit would put a zero after a stroke',
      );
    return new DigitString(this.#notation, digits, this.#negative, this.#settings);
  }

  /** This number under the limits in a method's options. */
  #within(options: unknown): DigitString {
    if (options === undefined) return this;
    const settings = settingsFrom(argument.options(options, LIMIT_OPTIONS), this.#settings);
    return new DigitString(this.#notation, this.#digits, this.#negative, settings);
  }

  #place(name: string, place: unknown): number {
    const given = argument.integer(name, place);
    return given < 0 ? given + this.length : given;
  }

  #index(digit: unknown): number {
    return checkedItem(digit, this.#notation);
  }

  #places(start: number, end = Infinity): Digits {
    return places(this.#digits, start, end);
  }

  /** The system that it is written in. */
  get system(): NumeralSystem {
    return NumeralSystem.of(this.#notation);
  }

  /** The number of digits. */
  get length(): number {
    return this.#digits.length;
  }

  /** −1, 0 or 1. */
  sign(): number {
    if (!this.#notation.isSigned) return Math.sign(Number(this.toBigInt()));
    return this.nonZeroCount() === 0 ? 0 : this.#negative ? -1 : 1;
  }

  /** Whether its value is zero, at any width. */
  isZero(): boolean {
    return this.sign() === 0;
  }

  /** −1, 0 or 1 as its value is less than, equal to or greater than the other's. */
  compare(other: IntegerOperand): number {
    return this.#calculate(other, (left, right) => Number(left > right) - Number(left < right));
  }

  /** Whether the values are equal, whatever their widths and systems. */
  equals(other: IntegerOperand): boolean {
    return this.compare(other) === 0;
  }

  /** This value in another system. In the same base it keeps its width. */
  to(system: System, options?: LimitOptions): DigitString {
    return DigitString.from(this.#within(options), NumeralSystem.from(system));
  }

  /** The value of the digit at a place, if there is one. */
  at(place: number): number | undefined {
    const index = this.#digits[this.length - 1 - this.#place('The place', place)];
    return index === undefined ? undefined : index + this.#notation.lowestDigit;
  }

  /** Sets one digit. If the place is beyond the highest, zeros fill the gap. */
  with(place: number, digit: Digit): DigitString {
    if (this.#place('The place', place) < 0)
      throw argument.mismatch('The place', `at least ${-this.length}`, place);
    return this.toSpliced(place, 1, digit);
  }

  /** Deletes `count` digits from a place upward, and inserts others there, the lowest first. */
  toSpliced(place: number, count: number, ...digits: Digit[]): DigitString {
    const start = Math.max(0, this.#place('The place', place));
    const end = start + argument.integer('The count', count, 0);
    const inserted = digits.map((digit) => this.#index(digit)).reverse();
    const gap = inserted.length > 0 ? Math.max(0, start - this.length) : 0;
    return this.#with(this.#places(end), inserted, gap, this.#places(0, start));
  }

  /** The digits from place `start` up to, but not including, place `end`. */
  slice(start?: number, end?: number): DigitString {
    const first = start === undefined ? 0 : Math.max(0, this.#place('start', start));
    return this.#with(this.#places(first, end === undefined ? end : this.#place('end', end)));
  }

  /** Keeps the digits at these places, and sets all others to zero. */
  mask(kept: readonly number[]): DigitString {
    if (!Array.isArray(kept)) throw argument.mismatch('The places', 'an array', kept);
    const digits = this.#joined(this.length);
    for (const place of kept) {
      const index = this.length - 1 - this.#place('A place', place);
      digits[index] = digitAt(this.#digits, index);
    }
    return this.#with(digits);
  }

  /** Moves the digits up by `count` places, with zeros below. A negative count drops the lowest. */
  shift(count: number): DigitString {
    return argument.integer('The count', count) < 0
      ? this.#with(this.#places(-count))
      : this.#with(this.#digits, count);
  }

  /** Rotates the digits up by `count` places, or down if it is negative. */
  rotate(count: number): DigitString {
    const length = Math.max(1, this.length);
    const highest = ((argument.integer('The count', count) % length) + length) % length;
    return this.#with(this.#digits.subarray(highest), this.#digits.subarray(0, highest));
  }

  /** The digits in the opposite order. */
  toReversed(): DigitString {
    return this.#withRow(this.#joined(this.#digits).reverse());
  }

  /** Adds zeros in front, or else this digit, up to `length` digits. */
  padStart(length: number, digit?: Digit): DigitString {
    const missing = Math.max(0, argument.integer('The length', length, 0) - this.length);
    if (digit === undefined) return this.#with(missing, this.#digits);
    // The places are left empty, since a bijective system has no zero to put there first.
    const row = this.#joined({ length: missing }, this.#digits);
    return this.#withRow(row.fill(this.#index(digit), 0, missing));
  }

  #stripped(digits: readonly Digit[], fromEnd: boolean): DigitString {
    const unwanted =
      digits.length > 0 ? digits.map((digit) => this.#index(digit)) : [this.#notation.zeroDigit];
    return this.#with(
      stripped(this.#digits, new Set(unwanted.filter((index) => index >= 0)), fromEnd),
    );
  }

  /** Strips these digits, or else zeros, from the highest places. */
  trimStart(...digits: Digit[]): DigitString {
    return this.#stripped(digits, false);
  }

  /** Strips these digits, or else zeros, from the lowest places. */
  trimEnd(...digits: Digit[]): DigitString {
    return this.#stripped(digits, true);
  }

  /** Strips these digits, or else zeros, from both ends. */
  trim(...digits: Digit[]): DigitString {
    return this.trimStart(...digits).trimEnd(...digits);
  }

  /** Whether this digit stands at any place. */
  includes(digit: Digit): boolean {
    return this.#digits.includes(this.#index(digit));
  }

  /** How many of its digits are not zero. */
  nonZeroCount(): number {
    const { zeroDigit } = this.#notation;
    if (zeroDigit < 0) return this.length;
    const digits = this.#digits;
    return (
      this.length -
      (activeEngine().countDigit?.(digits, zeroDigit) ?? countDigit(digits, zeroDigit))
    );
  }

  /** The sum of the values of its digits. */
  digitSum(): bigint {
    return (
      activeEngine().digitSum(this.#digits) +
      BigInt(this.length) * BigInt(this.#notation.lowestDigit)
    );
  }

  /** The length of the longest run of equal digits. */
  longestRun(): number {
    return activeEngine().longestRun?.(this.#digits) ?? longestRun(this.#digits);
  }

  /** How many times in a row a digit, by default the last, stands at the low end. */
  trailingRun(digit?: Digit): number {
    const index = digit === undefined ? digitAt(this.#digits, this.length - 1) : this.#index(digit);
    return activeEngine().runLength(this.#digits, index, true);
  }

  /** The values of the digits, from the `'lowest'` place (default) or from the `'highest'`. */
  values(from?: 'lowest' | 'highest'): IterableIterator<number> {
    return this.#map(from, (index) => index + this.#notation.lowestDigit);
  }

  /** The symbols of the digits, from the `'lowest'` place (default) or from the `'highest'`. */
  symbols(from?: 'lowest' | 'highest'): IterableIterator<string> {
    return this.#map(from, (index) => this.#notation.symbolOf(index));
  }

  /** The values of the digits, from the lowest place. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.values();
  }

  #map<T>(from: unknown, give: (index: number) => T): IterableIterator<T> {
    return mapped(
      this.#digits,
      argument.choice('The end to start from', from, ['lowest', 'highest']) !== 'highest',
      give,
    );
  }

  /** The next value, with no fewer digits, and no run of equal digits longer than `maxRun`. */
  successor(options?: { readonly maxRun?: number | undefined }): DigitString {
    const { maxRun } = argument.options(options, ['maxRun']);
    const start = this.toBigInt() + 1n;
    if (maxRun === undefined) return this.#ofValue(start);
    const limits = this[LIMITS];
    const [next] = sequence(this.system, {
      ...limits,
      start,
      minLength: this.#paddedLength,
      maxRun: argument.integer('maxRun', maxRun, 1),
    });
    if (next !== undefined) return DigitString.from(next, this.system, limits);
    throw new RadixError('OVERFLOW', 'The system has no later value without a longer run');
  }

  /** The previous value, with no fewer digits than this one. */
  predecessor(): DigitString {
    return this.#ofValue(this.toBigInt() - 1n);
  }

  /** The sum. Like every result of arithmetic, it keeps this width, and grows only if it must. */
  add(other: IntegerOperand, options?: LimitOptions): DigitString {
    return this.#within(options).#calculated(other, (left, right) => left + right);
  }

  /** The difference, with no fewer digits than this number. */
  subtract(other: IntegerOperand, options?: LimitOptions): DigitString {
    return this.#within(options).#calculated(other, (left, right) => left - right);
  }

  /** The product, with no fewer digits than this number. */
  multiply(other: IntegerOperand, options?: LimitOptions): DigitString {
    return this.#within(options).#calculated(other, multiply);
  }

  /** The power, with no fewer digits than this number. A negative exponent throws `DOMAIN`. */
  pow(exponent: IntegerOperand, options?: LimitOptions): DigitString {
    return this.#within(options).#calculated(exponent, power);
  }

  /** The value with the other sign. */
  negate(): DigitString {
    return this.#ofValue(-this.toBigInt());
  }

  /** The value without its sign. */
  abs(): DigitString {
    return this.sign() < 0 ? this.negate() : this;
  }

  #calculate<T>(operand: unknown, operation: Operation<T>): T {
    const context = { ...this.#settings, notation: this.#notation };
    return operation(this.toBigInt(), integerOf('An operand', operand, context), context);
  }

  #calculated(operand: unknown, operation: Operation<bigint>): DigitString {
    return this.#ofValue(this.#calculate(operand, operation));
  }

  #ofValue(value: bigint): DigitString {
    return DigitString.#ofInteger(value, this.#notation, this.#paddedLength, this.#settings);
  }

  /** The length to pad results to. 0 where the value or the system's width fixes the length. */
  get #paddedLength(): number {
    const { kind, isComplement } = this.#notation;
    return kind === 'unary' || kind === 'bijective' || isComplement ? 0 : this.length;
  }

  /** @internal */
  get [LIMITS](): LimitOptions {
    return limitsFrom({}, this.#settings);
  }

  /** @internal */
  [EXACT_VALUE](_: unknown, job: Job): Steps<Value> {
    // The digits are copied, because decoding overwrites them.
    return valueOf(wholeNumber(this.#joined(this.#digits), this.#negative), this.#notation, job);
  }

  /** Its value. */
  toBigInt(): bigint {
    const value = (job: Job): Steps<Value> => this[EXACT_VALUE](undefined, job);
    return runJob(this.#settings, function* (job) {
      return yield* wholeValue(yield* value(job), 'trunc', job);
    });
  }

  /** Every digit, zeros in front included, in the system's symbols and by the options of `convert`. */
  toString(options?: WriteOptions): string {
    if (typeof options === 'number')
      throw argument.error('toString takes options, not a base; use to(base).toString()');
    const written = wholeNumber(this.#digits, this.#negative && this.nonZeroCount() > 0);
    if (options === undefined)
      return runJob(this.#settings, (job) => writeAsGiven(written, this.#notation, job));
    const source = {
      written,
      isZero: this.nonZeroCount() === 0,
      value: (job: Job) => this[EXACT_VALUE](undefined, job),
    };
    return writeWithOptions(source, this.#notation, this.#settings, options);
  }

  /**
   * Its value in decimal, as `Intl.NumberFormat` writes it. Without arguments, digits of another
   * system or with zeros in front are written as `toString` writes them.
   */
  toLocaleString(locales?: Locales, options?: Intl.NumberFormatOptions): string {
    const isPlain = this.#notation.isDecimal && this.at(-1) !== 0;
    return !isPlain && (locales ?? options) === undefined
      ? this.toString()
      : numberFormat(locales, options).format(this.toBigInt());
  }

  /**
   * Operators such as `<` and `*` see its value: a `number`, or past 2^53 a `bigint`. Binary `+`,
   * `==` and templates see its text.
   */
  [Symbol.toPrimitive](hint: string): number | bigint | string {
    if (hint !== 'number') return this.toString();
    const value = this.toBigInt();
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }

  /** Its text, which does not say the system. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    const shown =
      this.length > 60 ? `${this.slice(-30).toString()}… (${this.length} digits)` : this.toString();
    return `DigitString(${shown}, base ${this.system.base})`;
  }

  static {
    refuseExtraArguments(this, ['toSpliced', 'trimStart', 'trimEnd', 'trim']);
  }
}
