// The class is a list of one-line methods. Their work is in operations/, which is loaded on first use.

import { NumeralSystem, type System } from '../../convert/numeral-system.js';
import type { Job } from '../../engine/jobs/job.js';
import { argument, refuseExtraArguments } from '../../foundation/errors/arguments.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Value } from '../../general/plan/value.js';
import { EXACT_VALUE } from '../../general/read/number-object.js';
import type { Convertible } from '../../general/read/read.js';
import type {
  LimitOptions,
  RoundingMode,
  ValueReadOptions,
  WriteOptions,
} from '../../system/options.js';
import type { Destination } from '../../system/route.js';
import type { DigitString } from '../digit-string/digit-string.js';
import type { Locales } from '../locale.js';
import type { RealFunction } from '../real/functions.js';
import * as operations from './operations/index.js';
import type { IntegerFunction } from './operations/integer-functions.js';
import type { RadixNumberJSON } from './operations/json.js';
import {
  clonedOf,
  STATE,
  type Cloned,
  type IEEE754Fields,
  type RealOptions,
  type State,
} from './state.js';

/**
 * Another number in any system; text in the receiver's system; or a `bigint` or `number`, which
 * here stands for its own value.
 */
export type Operand = RadixNumber | DigitString | string | bigint | number;

/** The limits and special values of a number. Every result made from it inherits them. */
export interface NumberOptions extends LimitOptions {
  /**
   * Gives NaN, ±Infinity and −0 by the rules of IEEE 754, in place of a `DOMAIN` error. A pole
   * whose sign is undefined, such as tan 90°, is NaN. At an infinity, a function of integers gives
   * its limit if it has one. −5 floor-divided by Infinity is −1, with remainder Infinity. `NaN`,
   * `Infinity` and `inf` are read in any case and with a sign, unless they are numerals of the
   * system. `toString` writes −0 as `0`.
   */
  readonly specialValues?: boolean | undefined;
}

/**
 * An exact method rounds only if its options give `precision` or `significantDigits`.
 * `specialValues` and the limits hold for the call and its result.
 */
type ExactOptions = RealOptions & NumberOptions;

/** A count of fraction digits to keep, by default 0, alone or among options. */
type Places = number | Omit<ExactOptions, 'rounding' | 'angle'>;

/**
 * An immutable, exact rational number that remembers its numeral system. A result is in the
 * receiver's system. Places and digits are counted in the number's own base, and rounding is
 * `'halfEven'` by default. A function of integers, such as `gcd`, throws `DOMAIN` for a fraction.
 *
 * @example
 * RadixNumber.from('1', 3).divide(2).toString({ precision: 'exact' }); // '0.(1)'
 * RadixNumber.from('2', 16).sqrt({ precision: 8 }).toString(); // '1.6A09E668'
 */
export class RadixNumber {
  /** @internal */
  readonly [STATE]: State;
  /** @internal */
  readonly cloned: Cloned;

  private constructor(state: State) {
    if ((state as Partial<State> | undefined)?.context === undefined)
      throw argument.error('Make a RadixNumber with RadixNumber.from');
    this[STATE] = state;
    this.cloned = clonedOf(state);
    Object.freeze(this);
  }

  /**
   * Reads a value as `convert` does, or a ratio such as `1/3`. So a `number` is read as digits of
   * the system, and a `bigint` needs a decimal system; `fromNumber` and `fromBigInt` take them as
   * values. If no system is given, a prefix `0x`, `0o` or `0b` chooses it, and a `RadixNumber` or
   * `DigitString` keeps its own system.
   */
  static from(
    value: Convertible,
    system?: System,
    options?: NumberOptions & Omit<ValueReadOptions, 'bytes'>,
  ): RadixNumber {
    return new RadixNumber(operations.from(value, system, options));
  }

  /**
   * As {@link from}, but gives `undefined` for a value that it cannot read. A wrong system or
   * option still throws.
   */
  static tryFrom(
    value: unknown,
    system?: System,
    options?: NumberOptions & Omit<ValueReadOptions, 'bytes'>,
  ): RadixNumber | undefined {
    const state = operations.tryFrom(value, system, options);
    return state && new RadixNumber(state);
  }

  /** The number with this integer's value, in a system. */
  static fromBigInt(value: bigint, system?: System, options?: NumberOptions): RadixNumber {
    return RadixNumber.fromUnscaled(argument.bigint('The value', value), 0, system, options);
  }

  /** The exact binary value of a `number`: 0.1 is slightly more than a tenth. */
  static fromNumber(value: number, system?: System, options?: NumberOptions): RadixNumber {
    return new RadixNumber(operations.fromNumber(value, system, options));
  }

  /** An integer divided by the system's base to the power `scale`. Text is in that system. */
  static fromUnscaled(
    unscaled: Operand,
    scale: number,
    system?: System,
    options?: NumberOptions,
  ): RadixNumber {
    return new RadixNumber(operations.fromUnscaled(unscaled, scale, system, options));
  }

  /** The number with these IEEE 754 fields. Their lengths tell binary32 from binary64. */
  static fromIEEE754(fields: IEEE754Fields, system?: System, options?: NumberOptions): RadixNumber {
    return RadixNumber.fromNumber(operations.numberOfFields(fields), system, options);
  }

  /** Reads what `toJSON` gave, in this or any earlier release, or a structured clone of a number. */
  static fromJSON(json: unknown, options?: LimitOptions): RadixNumber {
    return new RadixNumber(operations.fromJSON(json, options));
  }

  /** The least of some values, in the system of the first, or in decimal if it has no system. */
  static min(values: readonly Operand[], options?: ExactOptions): RadixNumber {
    return new RadixNumber(operations.fold('min', values, options));
  }

  /** The greatest of some values, in the system of the first. */
  static max(values: readonly Operand[], options?: ExactOptions): RadixNumber {
    return new RadixNumber(operations.fold('max', values, options));
  }

  /** The sum of some values, in the system of the first. */
  static sum(values: readonly Operand[], options?: ExactOptions): RadixNumber {
    return new RadixNumber(operations.fold('sum', values, options));
  }

  /** π, correctly rounded in a system. Up to a megabyte of it is cached for later calls. */
  static pi(system?: System, options?: RealOptions & NumberOptions): RadixNumber {
    return new RadixNumber(operations.constant('pi', system, options));
  }

  /** Euler's number, correctly rounded in a system. */
  static e(system?: System, options?: RealOptions & NumberOptions): RadixNumber {
    return new RadixNumber(operations.constant('e', system, options));
  }

  /** ln 2, correctly rounded in a system. Up to a megabyte of it is cached for later calls. */
  static ln2(system?: System, options?: RealOptions & NumberOptions): RadixNumber {
    return new RadixNumber(operations.constant('ln2', system, options));
  }

  /** The natural logarithm of ten, correctly rounded in a system. */
  static ln10(system?: System, options?: RealOptions & NumberOptions): RadixNumber {
    return new RadixNumber(operations.constant('ln10', system, options));
  }

  /** A cryptographically random integer from 0 to 2^bits − 1. */
  static randomBits(bits: number, system?: System, options?: NumberOptions): RadixNumber {
    return new RadixNumber(operations.randomBits(bits, system, options));
  }

  /** A cryptographically random integer from `min` to `max`, both included, in the system of `min`. */
  static randomRange(min: Operand, max: Operand): RadixNumber {
    return new RadixNumber(operations.randomRange(min, max));
  }

  /** The system that it is written in. */
  get system(): NumeralSystem {
    return NumeralSystem.of(this[STATE].context.notation);
  }

  /** This value in another system. */
  to(system: System, options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.inSystem, this[STATE], system, options));
  }

  /** The exact sum. */
  add(other: Operand, options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.add, this[STATE], other, options));
  }

  /** The exact difference. */
  subtract(other: Operand, options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.subtract, this[STATE], other, options));
  }

  /** The exact product. */
  multiply(other: Operand, options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.multiply, this[STATE], other, options));
  }

  /**
   * The exact quotient: 1 ÷ 3 is one third. Like every exact method, it rounds only if the options
   * give `precision` or `significantDigits`.
   *
   * @example
   * RadixNumber.from(1).divide(3, { precision: 2 }).toString(); // '0.33'
   */
  divide(other: Operand, options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.divide, this[STATE], other, options));
  }

  /** The quotient as an integer: truncated by default, floored with `'floor'`, and so on. */
  quotient(other: Operand, rounding?: RoundingMode): RadixNumber {
    return this.make(operations.quotient(this[STATE], other, rounding));
  }

  /** What is left after `quotient`. It has this number's sign, or with `'floor'` the divisor's. */
  remainder(other: Operand, rounding?: RoundingMode): RadixNumber {
    return this.quotientAndRemainder(other, rounding)[1];
  }

  /** The results of `quotient` and `remainder`, from one division. */
  quotientAndRemainder(
    other: Operand,
    rounding?: RoundingMode,
  ): [quotient: RadixNumber, remainder: RadixNumber] {
    const [quotient, remainder] = operations.quotientAndRemainder(this[STATE], other, rounding);
    return [this.make(quotient), this.make(remainder)];
  }

  /** The number with the other sign. */
  negate(options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.negate, this[STATE], undefined, options));
  }

  /** The number without its sign. */
  abs(options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.abs, this[STATE], undefined, options));
  }

  /** Multiplies by a power of the number's own base. A negative count moves the point left. */
  movePoint(places: number, options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.movePoint, this[STATE], places, options));
  }

  /** −1, 0 or 1. A special value gives what `Math.sign` would. */
  sign(): number {
    return operations.signOf(this[STATE].value);
  }

  /**
   * −1, 0 or 1 as this is less than, equal to or greater than the other; NaN if either is NaN. In
   * every comparison, `precision` or `significantDigits` rounds both numbers first.
   */
  compare(other: Operand, options?: ExactOptions): number {
    return operations.compare(this[STATE], other, options);
  }

  /** Whether the values are equal, whatever their systems. */
  equals(other: Operand, options?: ExactOptions): boolean {
    return this.compare(other, options) === 0;
  }

  /** Whether its value is below the other's. */
  lessThan(other: Operand, options?: ExactOptions): boolean {
    return this.compare(other, options) < 0;
  }

  /** Whether its value is at most the other's. */
  lessThanOrEqual(other: Operand, options?: ExactOptions): boolean {
    return this.compare(other, options) <= 0;
  }

  /** Whether its value is above the other's. */
  greaterThan(other: Operand, options?: ExactOptions): boolean {
    return this.compare(other, options) > 0;
  }

  /** Whether its value is at least the other's. */
  greaterThanOrEqual(other: Operand, options?: ExactOptions): boolean {
    return this.compare(other, options) >= 0;
  }

  /** The nearest value from `min` to `max`. A bound that is `undefined` sets no limit. */
  clamp(min: Operand | undefined, max?: Operand, options?: ExactOptions): RadixNumber {
    return this.make(operations.exactly(operations.clamp, this[STATE], [min, max], options));
  }

  /** Zero, or −0. */
  isZero(): boolean {
    return this.sign() === 0;
  }

  /** Above zero. */
  isPositive(): boolean {
    return this.sign() > 0;
  }

  /** Below zero, or −0. */
  isNegative(): boolean {
    return operations.hasMinus(this[STATE].value);
  }

  /** Finite, and without a fraction. */
  isInteger(): boolean {
    return operations.parityOf(this[STATE]) !== undefined;
  }

  /** An integer that two divides. */
  isEven(): boolean {
    return operations.parityOf(this[STATE]) === 0;
  }

  /** An integer that two does not divide. */
  isOdd(): boolean {
    return operations.parityOf(this[STATE]) === 1;
  }

  /** Neither infinite nor NaN. */
  isFinite(): boolean {
    const { value } = this[STATE];
    return typeof value !== 'number' || value === 0;
  }

  /** The special value NaN. */
  isNaN(): boolean {
    return Number.isNaN(this[STATE].value);
  }

  /** Whether its digits end, in its own base. */
  isTerminating(): boolean {
    return operations.isTerminating(this[STATE]);
  }

  /** What `trunc` cuts off, with this number's sign. */
  fractionPart(): RadixNumber {
    return this.remainder(1n);
  }

  /** In lowest terms, with the sign. */
  numerator(): bigint {
    return operations.lowestTerms(this[STATE]).numerator;
  }

  /** In lowest terms. */
  denominator(): bigint {
    return operations.lowestTerms(this[STATE]).denominator;
  }

  /** Its digits as an integer: 1234 for 12.34. Throws `INEXACT` if they do not end. */
  unscaledValue(): bigint {
    return operations.requireUnscaled(this[STATE]).numerator;
  }

  /** The fewest fraction digits that write it: 2 for 12.34. Throws `INEXACT` if they do not end. */
  scale(): number {
    return 0 - operations.requireUnscaled(this[STATE]).exponent;
  }

  /** The place of its first digit: 1 for 12.34, −2 for 0.05, and 0 for zero. */
  exponent(): number {
    return operations.exponentOf(this[STATE]);
  }

  /** The number with one digit before its point: 1.234 for 12.34. */
  significand(): RadixNumber {
    return this.make(operations.significand(this[STATE]));
  }

  /** Rounds to `places` fraction digits. A negative count rounds to tens, hundreds and so on. */
  round(places?: number, rounding?: RoundingMode): RadixNumber {
    return this.make(operations.round(this[STATE], places === undefined ? 0 : places, rounding));
  }

  /** Rounds to `digits` significant digits. */
  roundSignificant(digits: number, rounding?: RoundingMode): RadixNumber {
    return this.make(operations.roundSignificant(this[STATE], digits, rounding));
  }

  /** Rounds down, by default to an integer. */
  floor(places?: Places): RadixNumber {
    return this.make(operations.roundToward('floor', this[STATE], places));
  }

  /** Rounds up, by default to an integer. */
  ceil(places?: Places): RadixNumber {
    return this.make(operations.roundToward('ceil', this[STATE], places));
  }

  /** Rounds toward zero, by default to an integer. */
  trunc(places?: Places): RadixNumber {
    return this.make(operations.roundToward('trunc', this[STATE], places));
  }

  /**
   * Text in its system, with the options of `convert`. Endless digits are cut as `convert` cuts
   * them. Where `convert` counts the input's fraction digits, this counts those that the value
   * needs before its digits end or repeat, in the base that it was read or calculated in. So `1`
   * and `1.00000000`, divided by 3, both give `0.333333`. A quotient shows at least six significant
   * digits.
   */
  toString(options?: WriteOptions): string {
    return operations.toText(this[STATE], options);
  }

  /** Text with exactly `places` fraction digits, by default all. −1 rounds to tens, and so on. */
  toFixed(places?: number, rounding?: RoundingMode): string {
    return operations.toFixed(this[STATE], places, rounding);
  }

  /**
   * In decimal, as `Intl.NumberFormat` writes it, but with every digit unless the options round.
   * Without arguments, a number of another system is written as `toString` writes it.
   */
  toLocaleString(locales?: Locales, options?: Intl.NumberFormatOptions): string {
    return operations.toLocaleText(this[STATE], locales, options);
  }

  /**
   * Text such as `1.234e+5`, with `places` fraction digits, by default all. The exponent is in
   * decimal. The system must be a base up to 36 with the usual digits, or this throws
   * `UNREPRESENTABLE`. Outside base 10, reading the text back needs `exponent: true`.
   */
  toExponential(places?: number, rounding?: RoundingMode): string {
    return operations.toScientific(this[STATE], 1, places, rounding);
  }

  /** Like `toExponential`, but the exponent is a multiple of three: `123.4e+3`. */
  toEngineering(places?: number, rounding?: RoundingMode): string {
    return operations.toScientific(this[STATE], 3, places, rounding);
  }

  /**
   * Text with exactly `digits` significant digits, and an exponent where a `number`'s `toPrecision`
   * would write one. In a system without exponents it writes all the zeros.
   */
  toPrecision(digits?: number, rounding?: RoundingMode): string {
    return operations.toPrecision(this[STATE], digits, rounding);
  }

  /** Text like C's `0x1.8p+3`, with `places` fraction digits: by default all, or 13 if endless. */
  toHexFloat(places?: number, rounding?: RoundingMode): string {
    return operations.toHexFloat(this[STATE], places, rounding);
  }

  /** As `1/3`, in lowest terms and in its system. An integer has no denominator. */
  toRatio(options?: WriteOptions): string {
    return operations.toRatio(this[STATE], options);
  }

  /** The value as a `bigint`. A fraction throws `INEXACT`, unless a rounding is given. */
  toBigInt(rounding?: RoundingMode): bigint {
    return operations.toBigInt(this[STATE], rounding);
  }

  /** The nearest `number`. One that is too large gives an infinity. */
  toNumber(options?: ExactOptions): number {
    return operations.toNumber(operations.rounded(this[STATE], options));
  }

  /** The fields of the nearest IEEE 754 number in `format`, by default `'binary64'`. */
  toIEEE754(format?: 'binary32' | 'binary64'): IEEE754Fields {
    return operations.toIEEE754(this[STATE], format);
  }

  /** Plain data, from which `RadixNumber.fromJSON` makes the same number. */
  toJSON(): RadixNumberJSON {
    return operations.toJSON(this[STATE]);
  }

  /** Gives text. Operators such as `<` and `*` throw, since they would lose digits in silence. */
  [Symbol.toPrimitive](hint: string): string {
    return operations.toPrimitive(this[STATE], hint);
  }

  /** @internal */
  [EXACT_VALUE](to: Destination, job: Job): Steps<Value> {
    return operations.valueToWrite(this[STATE], to, job);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return operations.inspect(this[STATE]);
  }

  /** The greatest common divisor of this number and the arguments. It is never negative. */
  gcd(other: Operand, ...more: Operand[]): RadixNumber {
    return more.reduce<RadixNumber>((all, next) => all.gcd(next), this.integer('gcd', other));
  }

  /** The least common multiple of this number and the arguments. It is never negative. */
  lcm(other: Operand, ...more: Operand[]): RadixNumber {
    return more.reduce<RadixNumber>((all, next) => all.lcm(next), this.integer('lcm', other));
  }

  /** A power modulo an integer, with that integer's sign. A negative exponent takes the inverse. */
  modPow(exponent: Operand, modulus: Operand): RadixNumber {
    return this.integer('modPow', exponent, modulus);
  }

  /** The inverse modulo an integer, with that integer's sign. */
  modInverse(modulus: Operand): RadixNumber {
    return this.integer('modPow', -1n, modulus);
  }

  /** The integer part of a root, by default the square root. */
  integerRoot(degree?: Operand): RadixNumber {
    return this.integer('integerRoot', degree === undefined ? 2n : degree);
  }

  /** 1 × 2 × … × n. */
  factorial(): RadixNumber {
    return this.integer('factorial');
  }

  /** n × (n − 2) × (n − 4) × …, down to 1 or 2. */
  doubleFactorial(): RadixNumber {
    return this.multifactorial(2n);
  }

  /** n × (n − step) × (n − 2 step) × …, for as long as the factors are positive. */
  multifactorial(step: Operand): RadixNumber {
    return this.integer('multifactorial', step);
  }

  /** This choose `k`, for negative integers too. */
  binomial(k: Operand): RadixNumber {
    return this.integer('binomial', k);
  }

  /** The Fibonacci number at this index, which may be negative. */
  fibonacci(): RadixNumber {
    return this.integer('fibonacci');
  }

  /** The Lucas number at this index, which may be negative. */
  lucas(): RadixNumber {
    return this.integer('lucas');
  }

  /** Knuth's up-arrow notation: 0 arrows give a product, 1 a power, and 2 a tower of powers. */
  upArrow(arrows: Operand, other: Operand): RadixNumber {
    return this.integer('upArrow', arrows, other);
  }

  /** The Ackermann–Péter function of this and `n`. */
  ackermann(n: Operand): RadixNumber {
    return this.integer('ackermann', n);
  }

  /** Bitwise AND, in two's complement without a width, as for `bigint`. */
  and(other: Operand): RadixNumber {
    return this.integer('and', other);
  }

  /** Bitwise OR, in two's complement without a width, as for `bigint`. */
  or(other: Operand): RadixNumber {
    return this.integer('or', other);
  }

  /** Bitwise XOR, in two's complement without a width, as for `bigint`. */
  xor(other: Operand): RadixNumber {
    return this.integer('xor', other);
  }

  /** Every bit flipped: −n − 1. */
  not(): RadixNumber {
    return this.integer('xor', -1n);
  }

  /** Times a power of two. */
  shiftLeft(bits: Operand): RadixNumber {
    return this.integer('shiftLeft', bits);
  }

  /** Divided by a power of two, and floored. */
  shiftRight(bits: Operand): RadixNumber {
    return this.integer('shiftRight', bits);
  }

  /** The bits that it takes in two's complement, without the sign bit. */
  bitLength(): number {
    return operations.countBits('length', this[STATE]);
  }

  /** How many bits of its absolute value are set. */
  bitCount(): number {
    return operations.countBits('ones', this[STATE]);
  }

  /** The index of its lowest set bit, or −1 for zero. */
  lowestSetBit(): number {
    return operations.countBits('lowest', this[STATE]);
  }

  /** Whether a bit is set, in two's complement. */
  testBit(index: number): boolean {
    return operations.testBit(this[STATE], index);
  }

  /** Any rational power. An integer power is exact, unless a count of digits is given. */
  pow(exponent: Operand, options?: RealOptions): RadixNumber {
    return this.make(operations.pow(this[STATE], exponent, options));
  }

  /** The root of any rational degree. A negative number has only roots of odd degree. */
  root(degree: Operand, options?: RealOptions): RadixNumber {
    return this.make(operations.root(this[STATE], degree, options));
  }

  /** The square root. */
  sqrt(options?: RealOptions): RadixNumber {
    return this.root(2n, options);
  }

  /** The cube root. */
  cbrt(options?: RealOptions): RadixNumber {
    return this.root(3n, options);
  }

  /** The square root of the sum of the two squares. */
  hypot(other: Operand, options?: RealOptions): RadixNumber {
    return this.make(operations.hypot(this[STATE], other, options));
  }

  /** The logarithm to a base. */
  log(base: Operand, options?: RealOptions): RadixNumber {
    return this.make(operations.log(this[STATE], base, options));
  }

  /** The angle of the point whose y is this number, above −180° and up to 180°. */
  atan2(x: Operand, options?: RealOptions): RadixNumber {
    return this.make(operations.atan2(this[STATE], x, options));
  }

  /** e to this power. */
  exp(options?: RealOptions): RadixNumber {
    return this.real('exp', options);
  }

  /** The natural logarithm. */
  ln(options?: RealOptions): RadixNumber {
    return this.real('ln', options);
  }

  /** The sine. */
  sin(options?: RealOptions): RadixNumber {
    return this.real('sin', options);
  }

  /** The cosine. */
  cos(options?: RealOptions): RadixNumber {
    return this.real('cos', options);
  }

  /** The tangent. */
  tan(options?: RealOptions): RadixNumber {
    return this.real('tan', options);
  }

  /** The cotangent. */
  cot(options?: RealOptions): RadixNumber {
    return this.real('cot', options);
  }

  /** The secant. */
  sec(options?: RealOptions): RadixNumber {
    return this.real('sec', options);
  }

  /** The cosecant. */
  csc(options?: RealOptions): RadixNumber {
    return this.real('csc', options);
  }

  /** The inverse sine, from −90° to 90°. */
  asin(options?: RealOptions): RadixNumber {
    return this.real('asin', options);
  }

  /** The inverse cosine, from 0° to 180°. */
  acos(options?: RealOptions): RadixNumber {
    return this.real('acos', options);
  }

  /** The inverse tangent, between −90° and 90°. */
  atan(options?: RealOptions): RadixNumber {
    return this.real('atan', options);
  }

  /** The inverse tangent of the reciprocal, and 90° for zero. */
  acot(options?: RealOptions): RadixNumber {
    return this.real('acot', options);
  }

  /** The inverse cosine of the reciprocal. */
  asec(options?: RealOptions): RadixNumber {
    return this.real('asec', options);
  }

  /** The inverse sine of the reciprocal. */
  acsc(options?: RealOptions): RadixNumber {
    return this.real('acsc', options);
  }

  /** The hyperbolic sine. */
  sinh(options?: RealOptions): RadixNumber {
    return this.real('sinh', options);
  }

  /** The hyperbolic cosine. */
  cosh(options?: RealOptions): RadixNumber {
    return this.real('cosh', options);
  }

  /** The hyperbolic tangent. */
  tanh(options?: RealOptions): RadixNumber {
    return this.real('tanh', options);
  }

  /** The hyperbolic cotangent. */
  coth(options?: RealOptions): RadixNumber {
    return this.real('coth', options);
  }

  /** The hyperbolic secant. */
  sech(options?: RealOptions): RadixNumber {
    return this.real('sech', options);
  }

  /** The hyperbolic cosecant. */
  csch(options?: RealOptions): RadixNumber {
    return this.real('csch', options);
  }

  /** The inverse hyperbolic sine. */
  asinh(options?: RealOptions): RadixNumber {
    return this.real('asinh', options);
  }

  /** The inverse hyperbolic cosine, which is never negative. */
  acosh(options?: RealOptions): RadixNumber {
    return this.real('acosh', options);
  }

  /** The inverse hyperbolic tangent. */
  atanh(options?: RealOptions): RadixNumber {
    return this.real('atanh', options);
  }

  private make(state: State): RadixNumber {
    return new RadixNumber(state);
  }

  private integer(name: IntegerFunction, ...others: Operand[]): RadixNumber {
    return this.make(operations.applyInteger(name, this[STATE], others));
  }

  private real(name: RealFunction, options: RealOptions | undefined): RadixNumber {
    return this.make(operations.applyReal(name, this[STATE], options));
  }

  static {
    refuseExtraArguments(this, ['gcd', 'lcm', 'integer']);
  }
}
