// Operations on the addon's own threads.

import type { Digits } from '../digits.js';
import type { EngineJob } from '../engine.js';
import { pauseFor, type Steps } from '../steps.js';
import type { Addon, Call, ResultOf } from './addon.js';

/** How often a task is asked how far it is. */
const PROGRESS_MILLISECONDS = 50;

export class Tasks {
  private readonly onEnd = new Map<number, () => void>();
  private isListening = false;

  constructor(
    private readonly addon: Addon,
    private readonly processors: number,
  ) {}

  private start(call: Call, threads: number): { task: number; ended: Promise<void> } {
    if (!this.isListening) {
      this.addon.listen((task) => {
        this.onEnd.get(task)?.();
        this.onEnd.delete(task);
      });
      this.isListening = true;
    }
    const task = this.addon.start(this.processors, threads, ...call);
    return { task, ended: new Promise((resolve) => this.onEnd.set(task, resolve)) };
  }

  /** `target` is the array in `call` that takes the digits of the result, if there is one. */
  *run<C extends Call>(call: C, job: EngineJob, target?: Digits): Steps<ResultOf<C>> {
    const { addon } = this;
    const { task, ended } = this.start(call, job.threads);
    const report = target && job.control?.onProgress;
    try {
      while (report && this.onEnd.has(task)) {
        // The reading is done, so even a task that ends at once is heard of before it does.
        report(0.01 + 0.94 * Math.min(1, addon.progress(task)));
        yield* pauseFor(PROGRESS_MILLISECONDS, (wake) => void ended.then(wake));
      }
      yield ended;
    } catch (error) {
      // The caller hears at once. The task goes on to its next checkpoint, on copies of its own.
      addon.cancel(task);
      job.cancelledTask = ended.then(() => addon.collect(task));
      throw error;
    }
    return addon.collect(task, target) as ResultOf<C>;
  }
}
