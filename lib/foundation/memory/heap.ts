// V8 ends the process when its heap is full. So a call adds up what it puts there, and is refused if
// that alone cannot fit. What the rest of the program holds is not looked at.

/** The heap that one element of an array takes. */
export const SLOT_BYTES = 8;
/** The heap that a string, a BigInt or an array takes besides its content, on average. */
export const HEADER_BYTES = 20;

/** A check takes a fraction of a millisecond, so there is only one per this many bytes. */
export const UNCHECKED_BYTES = 2 ** 22;

type Check = (held: number, next: number) => void;

/** Throws if the bytes do not fit. It is unset outside Node, where nothing is refused. */
let check: Check | undefined;

export function checkHeapWith(given: Check): void {
  check = given;
}

/** Throws if a single allocation of `bytes` would not fit the heap. Call it before allocating. */
export function admitToHeap(bytes: number): void {
  if (bytes > UNCHECKED_BYTES) check?.(0, bytes);
}

/** The heap that a text takes. */
export function heapBytesOf(text: string, mayBeWide: boolean): number {
  // A heap page holds only a few long strings, so up to a third of the page stays empty.
  if (text.length > 2 ** 14) return 1.5 * text.length * (mayBeWide ? 2 : 1);
  // `charCodeAt` also flattens a concatenated string, whose parts take several times the memory.
  return HEADER_BYTES + text.length * (text.charCodeAt(0) > 0xff || mayBeWide ? 2 : 1);
}

/** The running sum of what one call has put on the heap. */
export class HeapSum {
  private held = 0;
  private unchecked = 0;

  /** Adds an allocation that the call is about to make, if it fits. */
  admit(bytes: number): void {
    admitToHeap(bytes);
    this.add(bytes);
  }

  /** Adds what the call has just taken. Bytes off the heap count only against the free memory. */
  add(bytes: number, isOnHeap = true): void {
    if (isOnHeap) this.held += bytes;
    if ((this.unchecked += bytes) <= UNCHECKED_BYTES) return;
    this.unchecked = 0;
    check?.(this.held, 0);
  }
}
