// The operands of a DigitString's arithmetic.

import { parseBigInt } from '../convert/bigint.js';
import { argument } from '../errors/arguments.js';
import type { NumeralSystem } from '../numeral-system.js';
import type { Settings } from '../settings/settings.js';
import { isNumberObject, type NumberObject } from '../text/number-object.js';

/**
 * A whole number: a `DigitString` or `RadixNumber` in any system; text in the receiver's system; or a
 * `bigint` or `number`, which here stands for its own value.
 */
export type IntegerOperand = NumberObject | string | bigint | number;

export function integerOfOperand(
  operand: unknown,
  system: NumeralSystem,
  { maxDigits, maxExpansion, threads }: Settings,
): bigint {
  if (typeof operand === 'bigint') return operand;
  if (typeof operand === 'string')
    return parseBigInt(operand, system, { maxDigits, maxExpansion, threads });
  if (isNumberObject(operand)) return operand.toBigInt();
  if (typeof operand === 'number')
    return BigInt(argument.integer('An operand', operand, Number.MIN_SAFE_INTEGER));
  throw argument.mismatch(
    'An operand',
    'a DigitString, a RadixNumber, a string, a bigint or a number',
    operand,
  );
}
