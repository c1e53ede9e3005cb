// GMP and V8 both end the process when an allocation fails. So a job reserves its peak first,
// against what the process can have less what other jobs have reserved.

import { megabytes } from '../errors/describe.js';
import { RadixError } from '../errors/radix-error.js';
import { pauseFor, type Steps } from '../runtime/steps.js';

/** The reservations of all jobs under way. */
export interface Ledger {
  reserved(): number;
  /** Adds `bytes`, or returns false if the total would exceed `most`. Negative `bytes` release. */
  reserve(bytes: number, most: number): boolean;
}

/** Memory that is left free for the runtime, which goes on allocating while a job runs. */
export const HEADROOM_BYTES = 24 * 2 ** 20;
/** How long a reading of the free memory is cached, since taking one reads several files. */
const REUSE_MILLISECONDS = 50;
/** The cached reading is used only while the jobs need at most this fraction of it. */
const REUSE_SHARE = 1 / 8;
/** Memory may come free in another thread or process, so a waiting job looks again and again. */
const RETRY_MILLISECONDS = 20;

export class MemoryBudget {
  private free = 0;
  private askedAt = -Infinity;

  constructor(
    private readonly ledger: Ledger,
    private readonly available: () => number,
  ) {}

  private freeFor(bytes: number): number {
    const now = performance.now();
    if (now - this.askedAt > REUSE_MILLISECONDS || bytes > this.free * REUSE_SHARE) {
      this.free = Math.min(Math.floor(this.available()) - HEADROOM_BYTES, Number.MAX_SAFE_INTEGER);
      this.askedAt = now;
    }
    return Math.max(0, this.free);
  }

  /** Reserves optional memory, if half of the free memory then remains for jobs that need it. */
  tryReserve(bytes: number): boolean {
    return this.ledger.reserve(bytes, Math.floor(this.freeFor(bytes + this.ledger.reserved()) / 2));
  }

  /** Reserves memory. If it is short, waits for other jobs to end if `mayWait`, or else throws. */
  *reserve(bytes: number, mayWait: boolean): Steps<void> {
    for (;;) {
      // The reservations are read before the free memory, because the memory of a job that ends in
      // between may not yet show as free.
      const others = this.ledger.reserved();
      const free = this.freeFor(bytes + others);
      if (bytes <= free && this.ledger.reserve(bytes, free)) return;
      const couldFit = bytes <= free + others;
      if (!couldFit || !mayWait) {
        throw new RadixError(
          'OUT_OF_MEMORY',
          `This needs about ${megabytes(bytes)} of memory, and the process can have only ${megabytes(free - others)} more; ` +
            (couldFit
              ? 'an async call would wait for the jobs under way'
              : 'use fewer digits, or allow the process more'),
        );
      }
      yield* pauseFor(RETRY_MILLISECONDS);
    }
  }

  release(bytes: number): void {
    if (bytes > 0) this.ledger.reserve(-bytes, 0);
  }
}

/** A ledger for the jobs of one thread. */
export function localLedger(): Ledger {
  let reserved = 0;
  return {
    reserved: () => reserved,
    reserve(bytes, most) {
      if (bytes > 0 && reserved + bytes > most) return false;
      reserved += bytes;
      return true;
    },
  };
}
