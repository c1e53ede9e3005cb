// Runs steps without holding up the event loop.

import type { AsyncControl } from './async-control.js';
import type { Steps } from './steps.js';

/**
 * One listener for each signal wakes all its jobs. Node would warn of a leak if each job had its
 * own.
 */
const sleepers = new WeakMap<AbortSignal, Set<() => void>>();

function sleepersOn(signal: AbortSignal): Set<() => void> {
  const known = sleepers.get(signal);
  if (known) return known;
  const wakers = new Set<() => void>();
  signal.addEventListener('abort', () => wakers.forEach((wake) => wake()), { once: true });
  sleepers.set(signal, wakers);
  return wakers;
}

function untilAborted(event: Promise<unknown>, signal: AbortSignal): Promise<unknown> {
  const wakers = sleepersOn(signal);
  return new Promise<void>((resolve, reject) => {
    wakers.add(resolve);
    void event.then(() => resolve(), reject).finally(() => wakers.delete(resolve));
    if (signal.aborted) resolve();
  });
}

function until(event: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  return signal ? untilAborted(event, signal) : event;
}

/** Even the first step may have to wait, so it must not read what the caller can change. */
export async function finishAsync<T>(steps: Steps<T>, { signal, share }: AsyncControl): Promise<T> {
  let event: Promise<unknown> | undefined;
  for (;;) {
    let resume = (): IteratorResult<typeof event, T> => steps.next();
    try {
      if (event) {
        share.rest();
        await until(event, signal);
      }
      signal?.throwIfAborted();
      const turn = share.turnIfDue();
      if (turn) await until(turn, signal);
      signal?.throwIfAborted();
    } catch (error) {
      resume = () => steps.throw(error);
    }
    const step = resume();
    if (step.done) return step.value;
    event = step.value;
  }
}
