// V8 ends the process when its heap is full. So whatever may put much there is admitted first.

import { megabytes } from './describe.js';
import { RadixError } from './radix-error.js';

/** The bytes that the heap can still take. It tries harder if they are fewer than `needed`. */
type Gauge = (needed: number) => number;

/** A pointer in an array, and a string or a BigInt apart from its content. */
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
