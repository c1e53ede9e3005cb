// Runs steps without holding up the event loop.

import type { Steps } from './steps.js';

/** All jobs of a thread together work this long before they let the event loop turn. */
const SLICE_MILLISECONDS = 4;

let sliceEnd = 0;
let nextTurn: Promise<void> | undefined;

/** Something to await if the slice is used up. */
export function turnIfDue(): Promise<void> | undefined {
  if (performance.now() < sliceEnd) return undefined;
  return (nextTurn ??= new Promise((resume) => {
    const later = (globalThis as Partial<typeof globalThis>).setImmediate ?? setTimeout;
    later(() => {
      nextTurn = undefined;
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
      resume();
    });
  }));
}

/** Many jobs may share a signal, and it warns of a leak if each listens on its own. */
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

/** The first step runs at once, so that it sees the arguments as they were passed. */
export async function finishAsync<T>(steps: Steps<T>, signal: AbortSignal | undefined): Promise<T> {
  signal?.throwIfAborted();
  let step = steps.next();
  while (!step.done) {
    try {
      const event = step.value ?? turnIfDue();
      if (event) await (signal ? untilAborted(event, signal) : event);
      signal?.throwIfAborted();
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next();
  }
  return step.value;
}
