// The arithmetic of a DigitString, on its value. The class keeps the width.

import { parseBigInt } from '../convert/bigint.js';
import { argument } from '../errors/arguments.js';
import { RadixError } from '../errors/radix-error.js';
import { multiply } from '../integers/big-arithmetic.js';
import type { IntegerContext } from '../integers/context.js';
import { checkedPower } from '../integers/sequences.js';
import { NumeralSystem } from '../numeral-system/numeral-system.js';
import { isNumberObject, type NumberObject } from '../read/number-object.js';

/**
 * A whole number: a `DigitString` or `RadixNumber` in any system; text in the receiver's system; or a
 * `bigint` or `number`, which here stands for its own value.
 */
export type IntegerOperand = NumberObject | string | bigint | number;

function integerOf(
  operand: unknown,
  { notation, maxDigits, maxExpansion, threads }: IntegerContext,
): bigint {
  if (typeof operand === 'bigint') return operand;
  if (typeof operand === 'string')
    return parseBigInt(operand, NumeralSystem.of(notation), { maxDigits, maxExpansion, threads });
  if (isNumberObject(operand)) return operand.toBigInt();
  if (typeof operand === 'number')
    return BigInt(argument.integer('An operand', operand, Number.MIN_SAFE_INTEGER));
  throw argument.mismatch(
    'An operand',
    'a DigitString, a RadixNumber, a string, a bigint or a number',
    operand,
  );
}

function power(base: bigint, exponent: bigint, context: IntegerContext): bigint {
  if (exponent >= 0n) return checkedPower(base, exponent, context);
  throw new RadixError('DOMAIN', 'A DigitString has no negative power; use a RadixNumber');
}

const OPERATIONS = {
  add: (left: bigint, right: bigint) => left + right,
  subtract: (left: bigint, right: bigint) => left - right,
  multiply,
  power,
  compare: (left: bigint, right: bigint) => (left < right ? -1n : left > right ? 1n : 0n),
};

export type Operation = keyof typeof OPERATIONS;

export function calculate(
  operation: Operation,
  value: bigint,
  operand: unknown,
  context: IntegerContext,
): bigint {
  return OPERATIONS[operation](value, integerOf(operand, context), context);
}
