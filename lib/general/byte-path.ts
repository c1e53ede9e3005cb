// The general path for values that spell bytes.

import { BYTE_BASE, type Digits } from '../engine/digits.js';
import type { Job } from '../engine/jobs/job.js';
import { argument } from '../foundation/errors/arguments.js';
import { RadixError } from '../foundation/errors/radix-error.js';
import type { Steps } from '../foundation/runtime/steps.js';
import type { Route } from '../system/route.js';
import { bytesOfDigits, sourceBits } from './plan/bytes.js';
import { cutAt } from './plan/cut.js';
import type { Text } from './read/cursor.js';
import { checkPacked, readDigitsOnly } from './read/digits-only.js';
import { isNumberObject } from './read/number-object.js';
import { read } from './read/read.js';
import { arrangeBytes } from './write/bytes.js';
import { writeText } from './write/spelling.js';

/** With `isBare`, as in `decode`, nothing may stand around the digits but the system's own affixes. */
export function readDigitsOfBytes(
  text: Text,
  route: Route,
  isBare: boolean,
  job: Job,
  ignored?: RegExp,
): Steps<Digits> {
  const { strict } = route.settings;
  const syntax = {
    isLenient: !isBare && !strict,
    takesSpellings: !strict,
    bits: sourceBits(route),
  };
  return readDigitsOnly(text, route.source, syntax, job, ignored);
}

export function* decodeInSteps(text: Text, route: Route, isBare: boolean, job: Job): Steps<Digits> {
  return yield* bytesOfDigits(yield* readDigitsOfBytes(text, route, isBare, job), route, job);
}

export function* encodeInSteps(bytes: Digits, route: Route, job: Job): Steps<string> {
  return yield* writeText(yield* arrangeBytes(bytes, route, true, job), route.target, job);
}

/** The bytes that a value spells, whether it is text, a number or an array of digits. */
export function* bytesOfValue(value: unknown, route: Route, job: Job): Steps<Digits> {
  if (typeof value === 'string') return yield* decodeInSteps(value, route, false, job);
  const written = isNumberObject(value)
    ? undefined
    : yield* read(value, route.source, route.settings, job);
  if (!written || written.negative || written.fractionLength > 0)
    throw argument.mismatch('A value that spells bytes', 'nothing but digits', value);
  const bits = sourceBits(route);
  if (bits > 0) checkPacked(written.digits, bits);
  return yield* bytesOfDigits(written.digits, route, job);
}

/** The big-endian bytes of a natural number: as few as hold it, and at least one. */
export function* bytesOfNatural(numerator: bigint, job: Job): Steps<Digits> {
  if (numerator < 0n)
    throw new RadixError('UNREPRESENTABLE', 'Bytes cannot spell a negative number');
  if (numerator === 0n) return Uint8Array.of(0);
  const { digits } = yield* cutAt({ numerator, denominator: 1n }, BYTE_BASE, 0, job);
  return job.withoutLeadingZeros(digits);
}
