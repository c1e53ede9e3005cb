// V8 ends the process when its heap is full. So a call counts what it puts there, and is refused if
// that alone cannot fit. What the rest of the program holds is not looked at.

/**
 * Throws unless a call that holds `held` bytes of the heap can take `next` more. Returns how much it
 * may take before it asks again.
 */
type Guard = (held: number, next: number) => number;

/** The heap that one element of an array takes, and the header of a string or a BigInt. */
export const SLOT_BYTES = 8;
export const HEADER_BYTES = 16;

/** Asking takes a fraction of a millisecond, so a call that takes less than this never does. */
const UNASKED_BYTES = 2 ** 21;

/** Outside Node the size of the heap is unknown, so by default it counts as unlimited. */
let guard: Guard = () => Infinity;

export function guardHeapWith(given: Guard): void {
  guard = given;
}

/** Refuses one thing that is too large for the heap. */
export function admitToHeap(bytes: number): void {
  if (bytes > UNASKED_BYTES) guard(0, bytes);
}

/** What one call holds on the heap, as that grows. */
export class HeapTally {
  held = 0;
  private credit = UNASKED_BYTES;

  /** Counts what the call has just taken, and refuses to go on without room for `next` more. */
  add(bytes: number, next = 0): void {
    this.held += bytes;
    if ((this.credit -= bytes) < 0) this.credit = guard(this.held, next);
  }
}
