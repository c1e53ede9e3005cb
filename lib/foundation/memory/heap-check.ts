// Whether what a call puts on V8's heap fits the heap's limit, and the memory of the process.

import { megabytes } from '../errors/describe.js';
import { RadixError } from '../errors/radix-error.js';
import { availableMemory } from './available.js';
import { HEADROOM_BYTES } from './budget.js';
import { UNCHECKED_BYTES } from './heap.js';

/** The most long-lived bytes that this thread's heap holds. Bun reports a limit, but has none. */
export function heapLimit(): number {
  if ('bun' in process.versions) return Infinity;
  const v8 = process.getBuiltinModule('node:v8');
  const limit = v8.getHeapStatistics().heap_size_limit;
  // The limit includes the young generation, where nothing can stay. That generation takes 1.5
  // times the size of `new_space`, which starts small and usually grows to 32 MiB or more.
  const space = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  return limit - 1.5 * Math.max(space?.space_size ?? 0, Math.min(2 ** 25, limit / 3));
}

function refuse(problem: string, cure: string): never {
  throw new RadixError('OUT_OF_MEMORY', `${problem}; convert less at a time, or ${cure}`);
}

/** Throws unless a call that has `held` bytes on the heap can take `next` more. */
export function checkHeap(held: number, next: number): void {
  // V8 gives up once its collections leave 80% in use.
  const most = 0.75 * heapLimit();
  if (held + next > most)
    refuse(
      `This needs more of the JavaScript heap than the ${megabytes(most)} that one call can have`,
      'allow a larger heap (--max-old-space-size)',
    );
  const free = availableMemory() - HEADROOM_BYTES;
  if (next + UNCHECKED_BYTES > free)
    refuse(
      `This needs ${megabytes(next + UNCHECKED_BYTES)} more of memory, and the process can have only ${megabytes(free)} more`,
      'allow the process more',
    );
}
