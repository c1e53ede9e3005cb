import type { LimitOptions, ReadOptions } from '../settings/options.js';
import { argument } from '../errors/arguments.js';
import type { System } from '../numeral-system.js';
import type { Convertible } from '../text/read.js';
import type { Operand } from './exact-methods.js';
import { operations } from '#load-operations';
import { RealMethods } from './real-methods.js';
import type { IEEE754Fields, RealOptions, State } from './state.js';

/** What a number, and every result made from it, may use and hold. */
export interface NumberOptions extends LimitOptions {
  /** Gives NaN, ±Infinity and −0 by the rules of IEEE 754, where there would be a `DOMAIN` error. */
  readonly specialValues?: boolean | undefined;
}

/**
 * An immutable, exact rational number that remembers its numeral system. A result is in the
 * system of the number whose method gave it.
 *
 * @example
 * RadixNumber.from('1', 3).divide(2).toString({ precision: 'exact' }); // '0.(1)'
 * RadixNumber.from('2', 16).sqrt({ precision: 8 }).toString(); // '1.6A09E668'
 */
export class RadixNumber extends RealMethods {
  private constructor(state: State) {
    super(state);
    if ((state as Partial<State> | undefined)?.context === undefined)
      throw argument.error('Make a RadixNumber with RadixNumber.from');
    Object.freeze(this);
  }

  /**
   * Reads a value as `convert` does, or a ratio such as `1/3`. So a `bigint` or `number` stands for
   * its spelling in the system; `fromBigInt` and `fromNumber` take it as a value.
   */
  static from(
    value: Convertible | RadixNumber,
    system?: System,
    options?: NumberOptions & ReadOptions,
  ): RadixNumber {
    return new RadixNumber(operations().from(value, system, options));
  }

  /** This integer, in a system. */
  static fromBigInt(value: bigint, system: System = 10, options?: NumberOptions): RadixNumber {
    return RadixNumber.fromUnscaled(value, 0, system, options);
  }

  /** The exact binary value of a `number`: 0.1 is slightly more than a tenth. */
  static fromNumber(value: number, system: System = 10, options?: NumberOptions): RadixNumber {
    return new RadixNumber(operations().fromNumber(value, system, options));
  }

  /** An integer divided by the system's base to the power `scale`. */
  static fromUnscaled(
    unscaled: bigint,
    scale: number,
    system: System = 10,
    options?: NumberOptions,
  ): RadixNumber {
    return new RadixNumber(operations().fromUnscaled(unscaled, scale, system, options));
  }

  /** The number with these fields. Their lengths tell binary32 from binary64. */
  static fromIEEE754(
    fields: IEEE754Fields,
    system: System = 10,
    options?: NumberOptions,
  ): RadixNumber {
    return RadixNumber.fromNumber(operations().numberOfFields(fields), system, options);
  }

  /** Reads what `toJSON` gave, in this or any earlier release. */
  static fromJSON(json: unknown, options?: LimitOptions): RadixNumber {
    return new RadixNumber(operations().fromJSON(json, options));
  }

  /** The least of some values, in the system of the first, which is decimal unless it says. */
  static min(values: readonly Operand[]): RadixNumber {
    return new RadixNumber(operations().fold('min', values));
  }

  /** The greatest of some values, in the system of the first. */
  static max(values: readonly Operand[]): RadixNumber {
    return new RadixNumber(operations().fold('max', values));
  }

  /** The sum of some values, in the system of the first. */
  static sum(values: readonly Operand[]): RadixNumber {
    return new RadixNumber(operations().fold('sum', values));
  }

  /** π, correctly rounded in a system. */
  static pi(system: System = 10, options?: RealOptions & NumberOptions): RadixNumber {
    return new RadixNumber(operations().constant('pi', system, options));
  }

  /** Euler's number, correctly rounded in a system. */
  static e(system: System = 10, options?: RealOptions & NumberOptions): RadixNumber {
    return new RadixNumber(operations().constant('e', system, options));
  }

  /** The natural logarithm of two, correctly rounded in a system. */
  static ln2(system: System = 10, options?: RealOptions & NumberOptions): RadixNumber {
    return new RadixNumber(operations().constant('ln2', system, options));
  }

  /** The natural logarithm of ten, correctly rounded in a system. */
  static ln10(system: System = 10, options?: RealOptions & NumberOptions): RadixNumber {
    return new RadixNumber(operations().constant('ln10', system, options));
  }

  /** A cryptographically random integer from 0 to 2^bits − 1. */
  static randomBits(bits: number, system: System = 10, options?: NumberOptions): RadixNumber {
    return new RadixNumber(operations().randomBits(bits, system, options));
  }

  /** A cryptographically random integer from `min` to `max`, both included, in the system of `min`. */
  static randomRange(min: Operand, max: Operand): RadixNumber {
    return new RadixNumber(operations().randomRange(min, max));
  }
}
