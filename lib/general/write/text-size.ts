// What a string takes of V8's heap.

import { isWide } from '../../foundation/caches/own-text.js';
import { HEADER_BYTES } from '../../foundation/memory/heap.js';

/** From this size on, the addon keeps a string off the heap (`native/binding/results.cpp`). */
export const EXTERNAL_BYTES = 2 ** 17 - 64;
/** V8 joins the parts of a shorter string at once. */
const LEAST_PARTED_UNITS = 13;

function bytesFor(length: number, unitBytes: number): number {
  const bytes = length * unitBytes;
  // Strings of one Latin-1 unit are shared.
  return bytes < 2 ? 0 : HEADER_BYTES + ((bytes + 7) & ~7);
}

/** For a string that is in one piece. */
export function flatBytesOf(text: string, mayBeWide: boolean): number {
  return bytesFor(text.length, mayBeWide && (text.charCodeAt(0) > 0xff || isWide(text)) ? 2 : 1);
}

/** A string that was built from parts takes more until it is read, so this reads it. */
export function heapBytesOf(text: string, mayBeWide: boolean): number {
  const startsWide = text.length >= LEAST_PARTED_UNITS && text.charCodeAt(0) > 0xff;
  return startsWide ? bytesFor(text.length, 2) : flatBytesOf(text, mayBeWide);
}
