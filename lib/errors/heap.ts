// V8 ends the process when its heap is full. So whatever may put much there is admitted first.

import { megabytes } from './describe.js';
import { RadixError } from './radix-error.js';

/**
 * Returns the bytes that the heap can still take. If they are fewer than `needed`, it may collect
 * garbage first.
 */
type Gauge = (needed: number) => number;

/** The heap that one element of an array takes, and the header of a string or a BigInt. */
export const SLOT_BYTES = 8;
export const HEADER_BYTES = 24;

/** Measuring takes a fraction of a millisecond, so this much is let through between measurements. */
const LEAST_CREDIT = 2 ** 20;
const MOST_CREDIT = 2 ** 25;

let credit = 2 * LEAST_CREDIT;
/** Outside Node the size of the heap is unknown, so by default it counts as unlimited. */
let gauge: Gauge = () => Infinity;

export function measureHeapWith(measure: Gauge): void {
  gauge = measure;
}

/** Counts memory that a call has just taken, and refuses to go on without room for `next` more. */
export function countOnHeap(taken: number, next: number): void {
  if ((credit -= taken) > 0) return;
  const room = gauge(next + LEAST_CREDIT);
  credit = Math.max(LEAST_CREDIT, Math.min(MOST_CREDIT, (room - next) / 4));
  if (next + LEAST_CREDIT <= room) return;
  throw new RadixError(
    'OUT_OF_MEMORY',
    `This needs ${megabytes(next + LEAST_CREDIT)} more of the JavaScript heap, which can have only ${megabytes(room)} more; ` +
      'convert less at a time, or allow the process more (--max-old-space-size)',
  );
}

/** Refuses what the heap has no room for. */
export function admitToHeap(bytes: number): void {
  countOnHeap(bytes, bytes);
}
