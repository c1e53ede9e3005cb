import type { RoundingMode, WriteOptions } from '../settings/options.js';
import { ExactMethods } from './exact-methods.js';
import { operations } from '#load-operations';
import type { RadixNumberJSON } from './operations/json.js';
import { STATE, type IEEE754Fields } from './state.js';

/** Rounding and writing, in the number's own base. Rounding is `'halfEven'` unless it is given. */
export abstract class RoundingMethods extends ExactMethods {
  /** To so many fraction digits. A negative count rounds to tens, hundreds and so on. */
  round(places = 0, rounding?: RoundingMode): this {
    return this.make(operations().round(this[STATE], places, rounding));
  }

  /** To so many significant digits. */
  roundSignificant(digits: number, rounding?: RoundingMode): this {
    return this.make(operations().roundSignificant(this[STATE], digits, rounding));
  }

  /** The largest integer that is no greater. */
  floor(): this {
    return this.round(0, 'floor');
  }

  /** The smallest integer that is no less. */
  ceil(): this {
    return this.round(0, 'ceil');
  }

  /** The integer part. */
  trunc(): this {
    return this.round(0, 'trunc');
  }

  /** Text in its system, by the options of `convert`. Digits that do not end are cut, as there. */
  override toString(options?: WriteOptions): string {
    return operations().toText(this[STATE], options);
  }

  /** With exactly so many fraction digits. */
  toFixed(places: number, rounding?: RoundingMode): string {
    return operations().toFixed(this[STATE], places, rounding);
  }

  /** As `1.234e+5`, with so many fraction digits or else all. The exponent is in decimal. */
  toExponential(places?: number, rounding?: RoundingMode): string {
    return operations().toScientific(this[STATE], 1, places, rounding);
  }

  /** As `123.4e+3`: the same, with an exponent that is a multiple of three. */
  toEngineering(places?: number, rounding?: RoundingMode): string {
    return operations().toScientific(this[STATE], 3, places, rounding);
  }

  /** A fraction is `INEXACT`, unless a rounding is given. */
  toBigInt(rounding?: RoundingMode): bigint {
    return operations().toBigInt(this[STATE], rounding);
  }

  /** The nearest `number`. One that is too large gives an infinity. */
  toNumber(): number {
    return operations().toNumber(this[STATE]);
  }

  /** The fields of the nearest number of a format. Default `'binary64'`. */
  toIEEE754(format?: 'binary32' | 'binary64'): IEEE754Fields {
    return operations().toIEEE754(this[STATE], format);
  }

  /** Plain data, from which `RadixNumber.fromJSON` makes the same number. */
  toJSON(): RadixNumberJSON {
    return operations().toJSON(this[STATE]);
  }

  /** Gives text. Operators such as `<` and `*` throw, since they would lose digits in silence. */
  [Symbol.toPrimitive](hint: string): string {
    return operations().toPrimitive(this[STATE], hint);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return operations().inspect(this[STATE]);
  }
}
