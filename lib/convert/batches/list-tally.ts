// What the values and the results of one list take of the heap. The sizes of objects were measured
// on Node 20 to 24.

import { activeEngine } from '#active-engine';
import { wordingOf, type RadixError } from '../../foundation/errors/radix-error.js';
import { log2Of } from '../../foundation/math/logarithm.js';
import { admitToHeap, HEADER_BYTES, HeapTally, SLOT_BYTES } from '../../foundation/memory/heap.js';
import { EXTERNAL_BYTES, heapBytesOf } from '../../general/write/text-size.js';
import type { Notation } from '../../system/notation.js';

/** An array without its elements. */
const ARRAY_BYTES = 48;
/** A typed array without its elements, or a short `RadixNumber` or `DigitString`. */
const OBJECT_BYTES = 192;
/** An array grows by making a larger copy of itself, which takes this much for each element. */
const GROWTH_BYTES = 1.5 * SLOT_BYTES;

/** Most of an error is its stack: so many frames at most, each with what it keeps alive. */
const BLOCKING_STACK = { frames: 19, bytes: 114 };
const ASYNC_STACK = { frames: 14, bytes: 79 };
/** The record of a message's problem and advice. */
const WORDING_BYTES = 170;

function bytesOfError(error: RadixError, stack: typeof ASYNC_STACK): number {
  const { message } = error;
  // A message stays in its parts, of which the longest are shared.
  const messageBytes = 5 * (Math.min(message.length, 100) - 14);
  const wordingBytes = wordingOf(error).problem === message ? 0 : WORDING_BYTES;
  return (
    messageBytes + wordingBytes + stack.bytes * Math.min(Error.stackTraceLimit || 0, stack.frames)
  );
}

function bytesOfValue(value: unknown): number {
  if (typeof value === 'string')
    return value.length < EXTERNAL_BYTES ? heapBytesOf(value, false) : value.length;
  if (typeof value === 'bigint')
    return HEADER_BYTES + log2Of((value < 0n ? -value : value) | 1n) / 8;
  if (Array.isArray(value)) return ARRAY_BYTES + SLOT_BYTES * value.length;
  return typeof value === 'object' ? OBJECT_BYTES : 0;
}

export class ListTally {
  private readonly heap = new HeapTally();
  private readonly mayBeWide: boolean;

  constructor(
    target: Notation,
    private readonly isAsync: boolean,
  ) {
    this.mayBeWide = target.highestUnit > 0xff;
  }

  /** The caller's array, which must fit beside its results. */
  addGivenArray(length: number): void {
    this.heap.add(SLOT_BYTES * length);
  }

  /** Comes before the array is made. */
  addNewArray(length: number): void {
    admitToHeap(SLOT_BYTES * length);
    this.heap.add(SLOT_BYTES * length);
  }

  /** A value that only this call may hold: a copy, or one from an iterable. */
  addValue(value: unknown): void {
    this.heap.add(bytesOfValue(value));
    if (ArrayBuffer.isView(value)) this.addOutside(value.byteLength);
  }

  /** One more element of an array that grows. */
  addElement(length: number): void {
    this.heap.add(SLOT_BYTES, GROWTH_BYTES * length);
  }

  addShortResults(bytes: number): void {
    this.heap.add(bytes);
  }

  addResult(result: string | RadixError): void {
    if (typeof result !== 'string') {
      this.heap.add(bytesOfError(result, this.isAsync ? ASYNC_STACK : BLOCKING_STACK));
      return;
    }
    // A long result is not read, since joining its parts would copy it to the heap.
    const bytes = result.length * (this.mayBeWide ? 2 : 1);
    if (bytes < EXTERNAL_BYTES) this.heap.add(heapBytesOf(result, this.mayBeWide));
    else if (keepsTextOutside()) this.addOutside(bytes);
    else this.heap.add(bytes);
  }

  /** What is off the heap counts only toward the next look at the memory of the process. */
  private addOutside(bytes: number): void {
    this.heap.held -= bytes;
    this.heap.add(bytes);
  }
}

/** Electron copies external strings to its heap. */
function keepsTextOutside(): boolean {
  return activeEngine().addon !== undefined && !('electron' in process.versions);
}
