/**
 * Work that pauses between its steps. Reading, planning and writing are written once in this form,
 * for calls that block and calls that do not. A pause may name a promise to wait for, but only in
 * a job that runs in the background.
 */
export type Steps<T> = Generator<Promise<unknown> | undefined, T, undefined>;

/** Runs all the steps without a break. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export function* awaited<T>(promise: Promise<T>): Steps<T> {
  const values: T[] = [];
  yield promise.then((value) => values.push(value));
  return values[0] as T;
}

/** Pauses until `event` or for some milliseconds, and leaves no timer behind. */
export function* pauseFor(milliseconds: number, event?: (wake: () => void) => void): Steps<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    yield new Promise<void>((wake) => {
      if (milliseconds < Infinity) timer = setTimeout(wake, milliseconds);
      event?.(wake);
    });
  } finally {
    clearTimeout(timer);
  }
}
