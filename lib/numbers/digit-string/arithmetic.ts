// The operands and powers of a DigitString's arithmetic. A sequence reads its bounds here too.

import { parseBigInt } from '../../convert/bigint.js';
import { NumeralSystem } from '../../convert/numeral-system.js';
import { argument } from '../../foundation/errors/arguments.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import { isNumberObject, type NumberObject } from '../../general/read/number-object.js';
import type { IntegerContext } from '../integers/context.js';
import { checkedPower } from '../integers/sequences.js';

/**
 * A whole number: a `DigitString` or `RadixNumber` in any system; text in the receiver's system; or a
 * `bigint` or `number`, which here stands for its own value.
 */
export type IntegerOperand = NumberObject | string | bigint | number;

export function integerOf(
  name: string,
  operand: unknown,
  { notation, maxDigits, maxExpansion, threads }: IntegerContext,
): bigint {
  if (typeof operand === 'bigint') return operand;
  if (typeof operand === 'string')
    return parseBigInt(operand, NumeralSystem.of(notation), { maxDigits, maxExpansion, threads });
  if (isNumberObject(operand)) return operand.toBigInt();
  if (typeof operand === 'number') return BigInt(argument.integer(name, operand));
  throw argument.mismatch(
    name,
    'a DigitString, a RadixNumber, a string, a bigint or a number',
    operand,
  );
}

export function power(base: bigint, exponent: bigint, context: IntegerContext): bigint {
  if (exponent >= 0n) return checkedPower(base, exponent, context);
  throw new RadixError('DOMAIN', 'A DigitString has no negative power; use a RadixNumber');
}
