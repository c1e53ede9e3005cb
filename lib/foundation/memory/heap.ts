// V8 ends the process when its heap is full. So a call adds up what it puts there, and is refused if
// that alone cannot fit. What the rest of the program holds is not looked at.

import { megabytes } from '../errors/describe.js';
import { RadixError } from '../errors/radix-error.js';

/** The heap that one element of an array takes. */
export const SLOT_BYTES = 8;
/** The heap that a string, a BigInt or an array takes besides its content, on average. */
export const HEADER_BYTES = 20;
/** Memory that is left free for the runtime, which goes on allocating while a job runs. */
export const HEADROOM_BYTES = 24 * 2 ** 20;

/** A check takes a fraction of a millisecond, so there is only one per this many bytes. */
const UNCHECKED_BYTES = 2 ** 22;

interface Host {
  heapLimit(): number;
  availableMemory(): number;
}

/** Reports the limits. It is unset outside Node, where nothing is refused. */
let host: Host | undefined;

export function checkHeapWith(given: Host): void {
  host = given;
}

function refuse(problem: string, cure: string): never {
  throw new RadixError('OUT_OF_MEMORY', `${problem}; convert less at a time, or ${cure}`);
}

/** Throws unless a call that has `held` bytes on the heap can take `next` more. */
function check(held: number, next: number): void {
  if (!host) return;
  // V8 gives up once its collections leave 80% in use.
  const most = 0.75 * host.heapLimit();
  if (held + next > most)
    refuse(
      `This needs more of the JavaScript heap than the ${megabytes(most)} that one call can have`,
      'allow a larger heap (--max-old-space-size)',
    );
  const free = host.availableMemory() - HEADROOM_BYTES;
  if (next + UNCHECKED_BYTES > free)
    refuse(
      `This needs ${megabytes(next + UNCHECKED_BYTES)} more of memory, and the process can have only ${megabytes(free)} more`,
      'allow the process more',
    );
}

/** Throws if a single allocation of `bytes` would not fit the heap. Call it before allocating. */
export function admitToHeap(bytes: number): void {
  if (bytes > UNCHECKED_BYTES) check(0, bytes);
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

  /** Adds what the call has just taken. Bytes off the heap count only against the free memory. */
  add(bytes: number, isOnHeap = true): void {
    if (isOnHeap) this.held += bytes;
    if ((this.unchecked += bytes) <= UNCHECKED_BYTES) return;
    this.unchecked = 0;
    check(this.held, 0);
  }
}
