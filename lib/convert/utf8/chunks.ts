import type { Steps } from '../../foundation/runtime/steps.js';

/** The chunks that have come, and whether they are the last. */
export interface Arrival {
  readonly chunks: unknown[];
  readonly isLast: boolean;
}

/** A source of bytes, whatever its kind. */
export interface Chunks {
  /** Takes the next chunks. It may wait for more, but stops once over `mostBytes` have come. */
  next(mostBytes: number): Steps<Arrival>;
  /** Lets go of the source, also while a chunk is awaited. */
  close(): void;
}
