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

/** A result, or in the background a promise of one. */
export type Soon<T> = T | Promise<T>;

export function* awaited<T>(soon: Soon<T>): Steps<T> {
  if (!(soon instanceof Promise)) return soon;
  const values: T[] = [];
  yield soon.then((value) => values.push(value));
  return values[0] as T;
}

/** Pauses for some milliseconds, and leaves no timer behind. */
export function* pauseFor(milliseconds: number): Steps<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    yield new Promise((wake) => (timer = setTimeout(wake, milliseconds)));
  } finally {
    clearTimeout(timer);
  }
}
