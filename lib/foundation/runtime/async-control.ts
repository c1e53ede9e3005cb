// How a caller follows and stops a call that runs in the background.

import { argument } from '../errors/arguments.js';
import type { Signal } from './global-types.js';
import { TimeShare } from './time-slice.js';

/** The options of a call that returns a promise. */
export interface AsyncOptions {
  /**
   * Stops the work. The call rejects at once, with the signal's reason. A single product or
   * division in GMP cannot be interrupted. So without AVX2, AVX-512 or NEON, or for repeating
   * input, a processor may stay busy until that step ends. A worker that is terminated waits for
   * its jobs on texts and batches to stop.
   */
  readonly signal?: Signal | undefined;
  /** Gets an estimate of the part that is done. It only rises, and ends at 1. */
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

export const ASYNC_OPTIONS = ['signal', 'onProgress'];

/** `AsyncOptions` after they have been checked, with the call's share of the event loop's time. */
export interface AsyncControl {
  readonly signal: Signal | undefined;
  readonly onProgress: ((fraction: number) => void) | undefined;
  readonly share: TimeShare;
}

/** Progress is not reported for a step smaller than this. */
const LEAST_ADVANCE = 0.001;

function isSignal(value: unknown): value is AbortSignal {
  return (
    typeof value === 'object' &&
    value !== null &&
    'throwIfAborted' in value &&
    'addEventListener' in value
  );
}

export function controlFrom({
  signal,
  onProgress,
}: { signal?: unknown; onProgress?: unknown } = {}): AsyncControl {
  if (signal !== undefined && !isSignal(signal))
    throw argument.mismatch('signal', 'an AbortSignal', signal);
  const share = new TimeShare();
  if (onProgress === undefined) return { signal, onProgress: undefined, share };
  if (typeof onProgress !== 'function')
    throw argument.mismatch('onProgress', 'a function', onProgress);
  const listener = onProgress as (fraction: number) => void;
  let reported = 0;
  const report = (fraction: number): void => {
    if (reported < 1 && fraction >= Math.min(1, reported + LEAST_ADVANCE))
      listener((reported = Math.min(1, fraction)));
  };
  return { signal, onProgress: report, share };
}

/** The control for one stage of a call. It maps the stage's progress onto `start` to `end`. */
export function stageOf(
  { signal, onProgress, share }: AsyncControl,
  start: number,
  end: number,
): AsyncControl {
  return {
    signal,
    onProgress: onProgress && ((fraction) => onProgress(start + fraction * (end - start))),
    share,
  };
}

/** Turns a throw from `begin` into a rejection. An `async` wrapper would cost an extra promise. */
export function promised<T>(begin: () => Promise<T>): Promise<T> {
  try {
    return begin();
  } catch (error) {
    return Promise.reject(error as Error);
  }
}
