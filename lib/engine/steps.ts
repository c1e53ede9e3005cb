/**
 * Work that pauses between its steps. Reading, planning and writing are written once in this form,
 * whoever drives them.
 */
export type Steps<T> = Generator<undefined, T, undefined>;

/** Runs all the steps without a break. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
