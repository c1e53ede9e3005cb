// What a RadixNumber holds. The class is a thin shell: all the work is in operations/, which is
// loaded on first use.

import { remembered } from '../../foundation/caches/remembered.js';
import type { Limits } from '../../foundation/errors/limits.js';
import type { Notation } from '../../system/notation.js';
import type { RoundingMode } from '../../system/options.js';
import { specOf } from '../../system/spec-of.js';
import type { SystemSpec } from '../../system/spec.js';

/** numerator ÷ denominator × base^exponent, not always in lowest terms. The denominator is positive. */
export interface Exact {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly base: number;
  readonly exponent: number;
}

/** An exact value, or a special value (NaN, an infinity or −0) held as a plain `number`. */
export type Scalar = Exact | number;

/** What a number passes on to the results of its operations. */
export interface Context extends Limits {
  readonly notation: Notation;
  readonly specialValues: boolean;
  readonly threads: number | undefined;
}

export interface State {
  readonly value: Scalar;
  readonly context: Context;
}

export const STATE = Symbol('state');

/**
 * What `structuredClone` keeps of a number, since it skips symbols and methods. It is the JSON form
 * with the value not yet turned into text, so it costs nothing to make. Users may store it too.
 */
export interface Cloned {
  readonly radixNumber: 1;
  readonly system: SystemSpec;
  readonly value: Scalar;
  readonly specialValues: boolean;
}

function frozen<T extends object>(data: T): T {
  for (const part of Object.values(data)) if (part instanceof Object) frozen(part);
  return Object.freeze(data);
}

const sharedSpecOf = remembered((notation: Notation) => frozen(specOf(notation)));
/** The last result of `sharedSpecOf`. Consecutive numbers mostly share a system. */
let last: { readonly notation: Notation; readonly spec: SystemSpec } | undefined;

/**
 * Makes a number's `cloned` property. Changing that must not affect any number, so the shared
 * system is frozen. The value is copied instead: freezing it would add a quarter to a sum's time.
 */
export function clonedOf({ value, context: { notation, specialValues } }: State): Cloned {
  if (last?.notation !== notation) last = { notation, spec: sharedSpecOf(notation) };
  const copy =
    typeof value === 'number'
      ? value
      : {
          numerator: value.numerator,
          denominator: value.denominator,
          base: value.base,
          exponent: value.exponent,
        };
  return { radixNumber: 1, system: last.spec, value: copy, specialValues };
}

/**
 * The options of a function whose result is rounded. It is computed with a proven bound on its
 * error, and again with more bits until that bound decides the rounding. Results that are exact or
 * ties, such as sin 30°, log₂ 8 and ∛125, are recognised by exact arithmetic.
 */
export interface RealOptions {
  /** Fraction digits, in the number's own base. A negative count rounds to tens and so on. Default 20, or as many as show six significant digits. */
  readonly precision?: number | undefined;
  /** Significant digits, in place of `precision`. A huge or tiny result then costs no more. */
  readonly significantDigits?: number | undefined;
  /** Default `'halfEven'`. */
  readonly rounding?: RoundingMode | undefined;
  /** Default `'radians'`. */
  readonly angle?: 'radians' | 'degrees' | undefined;
}

/** The fields of an IEEE 754 number, in binary digits. */
export interface IEEE754Fields {
  readonly sign: string;
  /** With its bias: 8 digits in binary32, and 11 in binary64. */
  readonly exponent: string;
  /** Without the hidden bit: 23 or 52 digits. */
  readonly mantissa: string;
}
