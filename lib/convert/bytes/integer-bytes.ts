// Integers as bytes, in either order, unsigned or in two's complement.

import { BYTE_BASE, type NewBytes } from '../../engine/digits.js';
import { runJob } from '../../engine/jobs/run.js';
import { argument, type Fields } from '../../foundation/errors/arguments.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import { bitLength } from '../../foundation/math/logarithm.js';
import { bytesOfNatural } from '../../general/byte-path.js';
import { takeComplement } from '../../general/kinds/recode.js';
import { tooLong } from '../../general/plan/bytes.js';
import { shiftedInteger } from '../../general/plan/value.js';
import { isNumberObject, type NumberObject } from '../../general/read/number-object.js';
import { bytesOfInteger, integerOfBytes } from '../../short/js/bytes.js';
import { DEFAULT_SETTINGS } from '../../system/settings.js';
import { checkedBytes, copyOfBytes, keptBytes, type Bytes } from './byte-input.js';

/** How bytes stand for an integer. */
export interface ByteOptions {
  /** Two's complement. Default `false`. */
  readonly signed?: boolean | undefined;
  /** Default `'big'`. */
  readonly endian?: 'big' | 'little' | undefined;
}

function formOf({ signed, endian }: Fields): { signed: boolean; isLittle: boolean } {
  return {
    signed: argument.flag('signed', signed) ?? false,
    isLittle: argument.choice('endian', endian, ['big', 'little']) === 'little',
  };
}

/**
 * The bytes of an integer, which may be a `RadixNumber` or a `DigitString`. Returns `length` bytes,
 * or by default the fewest that hold the integer, and at least one.
 *
 * @example
 * toBytes(-2n, { signed: true, endian: 'little', length: 2 }); // Uint8Array [254, 255]
 */
export function toBytes(
  integer: bigint | NumberObject,
  options?: ByteOptions & { readonly length?: number | undefined },
): NewBytes {
  const value = isNumberObject(integer)
    ? integer.toBigInt()
    : argument.bigint('The value', integer);
  const negative = value < 0n;
  const fields = argument.options(options, ['signed', 'endian', 'length']);
  const { signed, isLittle } = formOf(fields);
  if (negative && !signed)
    throw new RadixError('OVERFLOW', 'A negative value has no unsigned bytes; give signed: true');

  // In two's complement, a negative value is -(value + 1) with all bits flipped.
  const numerator = negative ? -(value + 1n) : value;
  const needed = value === 0n ? 0 : Math.ceil((bitLength(numerator) + (signed ? 1 : 0)) / 8);
  const length = argument.optionalInteger('length', fields.length, 0) ?? Math.max(1, needed);
  if (needed > length) throw tooLong(needed, length, 'byte');
  checkDigits('The length', length, DEFAULT_SETTINGS);
  const short = bytesOfInteger(value, length);
  if (short) return isLittle ? short.reverse() : short;

  return runJob(DEFAULT_SETTINGS, function* (job) {
    const digits = yield* bytesOfNatural(numerator, job);
    const bytes = job.padded(digits, BYTE_BASE, length - digits.length, 0);
    if (negative) yield* takeComplement(bytes, BYTE_BASE, true, job);
    return yield* keptBytes(isLittle ? bytes.reverse() : bytes, job);
  });
}

/**
 * The integer that bytes stand for. An empty array gives zero.
 *
 * @example
 * fromBytes(Uint8Array.of(254, 255), { signed: true, endian: 'little' }); // -2n
 */
export function fromBytes(bytes: Bytes, options?: ByteOptions): bigint {
  const checked = checkedBytes(bytes);
  const { signed, isLittle } = formOf(argument.options(options, ['signed', 'endian']));
  const short =
    checked instanceof Uint8Array ? integerOfBytes(checked, signed, isLittle) : undefined;
  if (short !== undefined) return short;
  return runJob(DEFAULT_SETTINGS, function* (job) {
    const digits = yield* copyOfBytes(checked, job);
    if (isLittle) digits.reverse();
    const negative = signed && (digits[0] ?? 0) >= 0x80;
    if (negative) yield* takeComplement(digits, BYTE_BASE, true, job);
    const natural = yield* shiftedInteger({ digits, base: BYTE_BASE }, 0, job);
    return negative ? -natural - 1n : natural;
  });
}
