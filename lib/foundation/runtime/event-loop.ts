// Runs steps without holding up the event loop.

import type { AsyncControl } from './async-control.js';
import type { Steps } from './steps.js';

/**
 * One listener for each signal wakes all its jobs. Node would warn of a leak if each job had its
 * own.
 */
const sleepers = new WeakMap<AbortSignal, Set<() => void>>();

/** Calls `listener` if the signal aborts. To unsubscribe, delete it from the returned set. */
export function onAbort(signal: AbortSignal, listener: () => void): Set<() => void> {
  let wakers = sleepers.get(signal);
  if (!wakers) {
    const all = (wakers = new Set<() => void>());
    signal.addEventListener('abort', () => all.forEach((wake) => wake()), { once: true });
    sleepers.set(signal, all);
  }
  return wakers.add(listener);
}

function untilAborted(event: Promise<unknown>, signal: AbortSignal): Promise<unknown> {
  return new Promise<void>((resolve, reject) => {
    const wakers = onAbort(signal, resolve);
    void event.then(() => resolve(), reject).finally(() => wakers.delete(resolve));
    if (signal.aborted) resolve();
  });
}

/** Throws if the call is aborted. If it is not the call's turn, gives a promise to wait for. */
export function turnIfDue({ signal, share }: AsyncControl): Promise<unknown> | undefined {
  signal?.throwIfAborted();
  const turn = share.turnIfDue();
  return turn && signal ? untilAborted(turn, signal).then(() => signal.throwIfAborted()) : turn;
}

/** Runs all the steps. Even the first may wait, so it must not read what the caller can change. */
export async function finishAsync<T>(steps: Steps<T>, control: AsyncControl): Promise<T> {
  const { signal, share } = control;
  let event: Promise<unknown> | undefined;
  for (;;) {
    let resume = (): IteratorResult<typeof event, T> => steps.next();
    try {
      if (event) {
        share.rest();
        await (signal ? untilAborted(event, signal) : event);
      }
      const turn = turnIfDue(control);
      if (turn) await turn;
    } catch (error) {
      resume = () => steps.throw(error);
    }
    const step = resume();
    if (step.done) return step.value;
    event = step.value;
  }
}
