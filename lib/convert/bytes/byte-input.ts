// Checks and copies the bytes that a caller passes in, and copies those that it gets back.

import { BYTE_BASE, NO_DIGITS, type Digits, type NewBytes } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { argument } from '../../foundation/errors/arguments.js';
import { describe } from '../../foundation/errors/describe.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import { isArrayBuffer, isBytes } from '../../foundation/errors/realms.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { isArrayLike, readArray } from '../../general/read/array.js';

/** A `Uint8Array` or `Buffer`, an `ArrayBuffer`, or an array of byte values. */
export type Bytes = Uint8Array | ArrayBuffer | readonly number[];

/** Bytes that are copied between pauses. */
const STRETCH_BYTES = 2 ** 20;

/** Checks a `Bytes` argument. Other typed arrays could mean elements or memory, so are refused. */
export function checkedBytes(bytes: unknown): ArrayLike<unknown> {
  if (bytes instanceof Uint8Array) return bytes;
  // A detached buffer has no bytes, and refuses a new view.
  if (isArrayBuffer(bytes)) return bytes.byteLength === 0 ? [] : new Uint8Array(bytes);
  if (isBytes(bytes))
    return bytes.length === 0 ? [] : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  if (ArrayBuffer.isView(bytes))
    throw argument.error(
      `The bytes must be a Uint8Array, but are ${describe(bytes)}. For its memory, pass ` +
        'new Uint8Array(view.buffer, view.byteOffset, view.byteLength); for its elements, Array.from(view)',
    );
  if (isArrayLike(bytes)) return bytes;
  throw argument.mismatch(
    'The bytes',
    'a Uint8Array, an ArrayBuffer or an array of byte values',
    bytes,
  );
}

function* copied<T extends Digits>(source: Digits, target: T): Steps<T> {
  for (let start = 0; start < source.length; start += STRETCH_BYTES) {
    target.set(source.subarray(start, start + STRETCH_BYTES), start);
    yield;
  }
  return target;
}

/** Copies a caller's bytes into the job's memory, where they may be overwritten. */
export function* copyOfBytes(bytes: ArrayLike<unknown>, job: Job): Steps<Digits> {
  if (bytes.length === 0) return NO_DIGITS;
  if (!(bytes instanceof Uint8Array)) return yield* readArray(bytes, BYTE_BASE, undefined, job);
  checkDigits('The input', bytes.length, job.limits);
  return yield* copied(bytes, job.allocate(bytes.length, BYTE_BASE));
}

/** Copies bytes out of the job's memory, so that they outlive the job. */
export function* keptBytes(digits: Digits, job: Job): Steps<NewBytes> {
  if (digits.length <= STRETCH_BYTES) return new Uint8Array(digits);
  return yield* copied(digits, new Uint8Array(yield* job.allocateResult(digits.length)));
}
