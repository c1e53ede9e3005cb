// Whether what a call puts on V8's heap fits its limit, and whether the process can have that much.
// A call counts its lists, results, collected errors, arrays of digits, BigInts, long lines and
// alphabets, and never what its host holds.

import { megabytes } from '../errors/describe.js';
import { RadixError } from '../errors/radix-error.js';
import { availableMemory } from './available.js';
import { HEADROOM_BYTES } from './budget.js';
import { heapLimits } from './heap-limits.js';

/** What Node itself keeps on the heap. */
const RUNTIME_BYTES = 5 * 2 ** 20;
/** Bounds on what a growing call takes before it asks again. */
const LEAST_CREDIT = 2 ** 19;
const MOST_CREDIT = 2 ** 25;

/**
 * V8 gives up after four collections in a row that leave 80% of the old generation in use. A large
 * heap is collected so seldom that the young generation, which is small beside it, may count too.
 */
function mostForOneCall(): number {
  const { whole, old } = heapLimits();
  return Math.max(0.79 * old, whole < 1.125 * old ? 0.78 * whole : 0) - RUNTIME_BYTES;
}

function refuse(problem: string, cure: string): never {
  throw new RadixError('OUT_OF_MEMORY', `${problem}; convert less at a time, or ${cure}`);
}

export function checkHeapRoom(held: number, next: number): number {
  const most = mostForOneCall();
  if (held + next > most) {
    refuse(
      `This needs more of the JavaScript heap than the ${megabytes(most)} that one call can have`,
      'allow a larger heap (--max-old-space-size)',
    );
  }
  const free = availableMemory() - HEADROOM_BYTES;
  if (next + LEAST_CREDIT > free) {
    refuse(
      `This needs ${megabytes(next + LEAST_CREDIT)} more of memory, and the process can have only ${megabytes(free)} more`,
      'allow the process more',
    );
  }
  const spare = Math.min(most - held, free) - next;
  return Math.max(LEAST_CREDIT, Math.min(MOST_CREDIT, spare / 4));
}
