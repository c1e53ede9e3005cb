import type { RoundingMode } from '../settings/options.js';
import { NumeralSystem, type System } from '../numeral-system.js';
import { operations } from '#load-operations';
import { STATE, type State } from './state.js';

/**
 * Another number in any system; text in the receiver's system; or a `bigint` or `number`, which
 * here stands for its own value.
 */
export type Operand = ExactMethods | string | bigint | number;

/** Exact arithmetic, comparison and the parts of a number. */
export abstract class ExactMethods {
  /** @internal */
  readonly [STATE]: State;

  /** @internal */
  protected constructor(state: State) {
    this[STATE] = state;
  }

  /** @internal */
  protected make(state: State): this {
    return new (this.constructor as new (state: State) => this)(state);
  }

  /** The system that it is written in. */
  get system(): NumeralSystem {
    return NumeralSystem.of(this[STATE].context.alphabet);
  }

  /** The same value in another system. */
  to(system: System): this {
    return this.make(operations().inSystem(this[STATE], system));
  }

  /** The exact sum. */
  add(other: Operand): this {
    return this.make(operations().add(this[STATE], other));
  }

  /** The exact difference. */
  subtract(other: Operand): this {
    return this.make(operations().subtract(this[STATE], other));
  }

  /** The exact product. */
  multiply(other: Operand): this {
    return this.make(operations().multiply(this[STATE], other));
  }

  /** The exact quotient: 1 ÷ 3 is one third. */
  divide(other: Operand): this {
    return this.make(operations().divide(this[STATE], other));
  }

  /** The quotient as an integer: truncated by default, floored with `'floor'`, and so on. */
  quotient(other: Operand, rounding?: RoundingMode): this {
    return this.make(operations().quotient(this[STATE], other, rounding));
  }

  /** What that quotient leaves: with this number's sign, or with `'floor'` the divisor's. */
  remainder(other: Operand, rounding?: RoundingMode): this {
    return this.make(operations().remainder(this[STATE], other, rounding));
  }

  /** The number with the other sign. */
  negate(): this {
    return this.make(operations().negate(this[STATE]));
  }

  /** The number without its sign. */
  abs(): this {
    return this.isNegative() ? this.negate() : this;
  }

  /** Multiplies by a power of the number's own base. A negative count moves the point left. */
  movePoint(places: number): this {
    return this.make(operations().movePoint(this[STATE], places));
  }

  /** −1, 0 or 1. A special value gives what `Math.sign` would. */
  sign(): number {
    return operations().signOf(this[STATE].value);
  }

  /** −1, 0 or 1 as this is less than, equal to or greater than the other; NaN if either is. */
  compare(other: Operand): number {
    return operations().compare(this[STATE], other);
  }

  /** Whether the values are equal, whatever their systems. */
  equals(other: Operand): boolean {
    return this.compare(other) === 0;
  }

  lessThan(other: Operand): boolean {
    return this.compare(other) < 0;
  }

  lessThanOrEqual(other: Operand): boolean {
    return this.compare(other) <= 0;
  }

  greaterThan(other: Operand): boolean {
    return this.compare(other) > 0;
  }

  greaterThanOrEqual(other: Operand): boolean {
    return this.compare(other) >= 0;
  }

  /** The nearest value from `min` to `max`. */
  clamp(min: Operand, max: Operand): this {
    return this.make(operations().clamp(this[STATE], min, max));
  }

  isZero(): boolean {
    return this.sign() === 0;
  }

  /** Above zero. */
  isPositive(): boolean {
    return this.sign() > 0;
  }

  /** Below zero, or −0. */
  isNegative(): boolean {
    return operations().hasMinus(this[STATE].value);
  }

  isInteger(): boolean {
    return operations().parityOf(this[STATE]) !== undefined;
  }

  isEven(): boolean {
    return operations().parityOf(this[STATE]) === 0;
  }

  isOdd(): boolean {
    return operations().parityOf(this[STATE]) === 1;
  }

  /** Neither infinite nor NaN. */
  isFinite(): boolean {
    const { value } = this[STATE];
    return typeof value !== 'number' || value === 0;
  }

  isNaN(): boolean {
    return Number.isNaN(this[STATE].value);
  }

  /** Whether its digits end, in its own base. */
  isTerminating(): boolean {
    return this.isFinite() && operations().unscaled(this[STATE]) !== undefined;
  }

  /** What `trunc` cuts off, with this number's sign. */
  fractionPart(): this {
    return this.remainder(1n);
  }

  /** In lowest terms, with the sign. */
  numerator(): bigint {
    return operations().lowestTerms(this[STATE]).n;
  }

  /** In lowest terms. */
  denominator(): bigint {
    return operations().lowestTerms(this[STATE]).d;
  }

  /** Its digits as an integer: 1234 for 12.34. `INEXACT` if they do not end. */
  unscaledValue(): bigint {
    return operations().requireUnscaled(this[STATE]).n;
  }

  /** The fewest fraction digits that write it: 2 for 12.34. `INEXACT` if they do not end. */
  scale(): number {
    return 0 - operations().requireUnscaled(this[STATE]).e;
  }

  /** The place of its first digit: 1 for 12.34, −2 for 0.05, and 0 for zero. */
  exponent(): number {
    return operations().exponentOf(this[STATE]);
  }

  /** The number with one digit before its point: 1.234 for 12.34. */
  significand(): this {
    return this.make(operations().significand(this[STATE]));
  }
}
