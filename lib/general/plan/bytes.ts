// Converts between bytes and digits, in one of two ways. Packed digits hold the bits of the bytes
// from the left. Other digits spell the bytes as one number: with a zero digit for each leading
// zero byte, or else at a fixed size.

import { BYTE_BASE, digitAt, NO_DIGITS, type Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { count, counted } from '../../foundation/errors/describe.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import { RadixError, invalidNumber } from '../../foundation/errors/radix-error.js';
import { placesAsFine } from '../../foundation/math/logarithm.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Route } from '../../system/route.js';
import { cutAt, leastIntegerDigits } from './cut.js';

/** Digits that are repacked between pauses. */
const STRETCH_DIGITS = 2 ** 18;

export const spellsBytes = ({ source, target, settings }: Route): boolean =>
  settings.bytes || source.packedBits > 0 || target.packedBits > 0;

/** Bits per packed digit, or 0. Hex that spells bytes is packed unless it has a layout or width. */
function packedBitsOf({ packedBits, base, width }: Notation, route: Route, size = width): number {
  return packedBits || (base === 16 && size === 0 && spellsBytes(route) ? 4 : 0);
}

/** The bits per digit of the source if it is packed, and otherwise 0. */
export const sourceBits = (route: Route): number => packedBitsOf(route.source, route);
export const targetBits = (route: Route): number =>
  packedBitsOf(route.target, route, route.settings.width);

/**
 * How many bytes a value must give: the `length` option, or what a layout holds. A number is padded
 * to that count. A packed value must have exactly that many, so that truncation is noticed.
 */
export function byteLengthFor({ source, target, settings }: Route): number | undefined {
  const { width, base, definition } = source.packedBits > 0 ? target : source;
  const held = width > 0 ? placesAsFine(width, base, BYTE_BASE) : undefined;
  return settings.length ?? definition.layout?.bytes ?? held;
}

export function tooLong(needed: number, size: number, unit: string): RadixError {
  return new RadixError(
    'OVERFLOW',
    `The value needs at least ${counted(needed, unit)}, and may have only ${count(size)}`,
  );
}

export function checkByteLength(length: number, needed = length): void {
  if (length > needed) throw tooLong(length, needed, 'byte');
  if (length < needed)
    throw invalidNumber(
      `The value must spell ${counted(needed, 'byte')}, but spells ${count(length)}`,
    );
}

/** Regroups `from`-bit digits into `length` digits of `to` bits. Zero bits fill the last digit. */
function* repack(
  source: Digits,
  from: number,
  to: number,
  length: number,
  job: Job,
): Steps<Digits> {
  checkDigits('The result', length, job.limits);
  yield* job.reserve(length);
  const target = job.allocate(length, BYTE_BASE);
  let [held, bits, next] = [0, 0, 0];
  for (let index = 0; index < length; index++) {
    for (; bits < to; bits += from) held = (held << from) | digitAt(source, next++);
    target[index] = held >> (bits -= to);
    held &= (1 << bits) - 1;
    if ((index + 1) % STRETCH_DIGITS === 0) yield;
  }
  return target;
}

/**
 * Converts digits as one number, padded to `size`, or else with one zero for each leading zero. A
 * value that cannot fit is refused from its length, before it is converted.
 */
function* recodeWithZeros(
  source: Digits,
  from: number,
  to: number,
  size: number | undefined,
  unit: string,
  job: Job,
): Steps<Digits> {
  const value = { digits: job.withoutLeadingZeros(source), base: from, exponent: 0 };
  const zeros = size === undefined ? source.length - value.digits.length : 0;
  const check = (length: number): void => {
    if (size !== undefined && length > size) throw tooLong(length, size, unit);
    checkDigits('The result', size ?? zeros + length, job.limits);
  };
  let digits = NO_DIGITS;
  if (value.digits.length > 0) {
    check(leastIntegerDigits(value, to));
    digits = job.withoutLeadingZeros((yield* cutAt(value, to, 0, job)).digits);
  }
  check(digits.length);
  return job.padded(digits, to, size === undefined ? zeros : size - digits.length, 0);
}

export function bytesOfDigits(digits: Digits, route: Route, job: Job): Steps<Digits> {
  const [bits, needed] = [sourceBits(route), byteLengthFor(route)];
  if (bits === 0) return recodeWithZeros(digits, route.source.base, BYTE_BASE, needed, 'byte', job);
  const length = Math.floor((digits.length * bits) / 8);
  checkByteLength(length, needed);
  return repack(digits, bits, 8, length, job);
}

export function digitsOfBytes(
  bytes: Digits,
  width: number | undefined,
  route: Route,
  job: Job,
): Steps<Digits> {
  const bits = targetBits(route);
  return bits === 0
    ? recodeWithZeros(bytes, BYTE_BASE, route.target.base, width, 'digit', job)
    : repack(bytes, 8, bits, Math.ceil((8 * bytes.length) / bits), job);
}
