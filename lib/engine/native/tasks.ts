// Operations on the addon's own threads.

import { pauseFor, type Steps } from '../../runtime/steps.js';
import type { Digits } from '../digits.js';
import type { EngineJob } from '../engine.js';
import { Operation, type Addon, type Call } from './addon.js';

/** How often a task is asked how far it is. */
const PROGRESS_MILLISECONDS = 50;

/** The operations that convert a whole number, and so can tell how far the job is. */
const WITH_PROGRESS: readonly number[] = [
  Operation.scaleDigits,
  Operation.scaleRatio,
  Operation.convertString,
  Operation.convertUtf8,
];

/** By a task's number: what to call when it ends, and its arguments, which must live until then. */
type Endings = Map<number, readonly [onEnd: () => void, call: Call]>;

const ENDINGS = Symbol.for('radix-gmp.endings');

/**
 * Copies of this package may share one addon, which takes only one listener. So the callbacks are
 * kept on the addon itself.
 */
function endingsOf(addon: Addon & { [ENDINGS]?: Endings }): Endings {
  if (addon[ENDINGS]) return addon[ENDINGS];
  const endings: Endings = new Map();
  addon.listen((task) => {
    endings.get(task)?.[0]();
    endings.delete(task);
  });
  return (addon[ENDINGS] = endings);
}

export class Tasks {
  constructor(
    private readonly addon: Addon,
    private readonly processors: number,
  ) {}

  /** `target` is the array in `call` that takes the digits of the result, if there is one. */
  *run(call: Call, job: EngineJob, target?: Digits): Steps<unknown> {
    const { addon } = this;
    const endings = endingsOf(addon);
    const task = addon.start(this.processors, job.threads, ...call);
    const ended = new Promise<void>((resolve) => endings.set(task, [resolve, call]));
    const report = WITH_PROGRESS.includes(call[0]) && job.control?.onProgress;
    try {
      while (report && endings.has(task)) {
        // The range starts at 1%, for the reading that is done. So even a task that ends at once
        // reports progress first.
        report(0.01 + 0.94 * Math.min(1, addon.progress(task)));
        yield* pauseFor(PROGRESS_MILLISECONDS, (wake) => void ended.then(wake));
      }
      yield ended;
    } catch (error) {
      // The caller is rejected at once. The task runs on to its next checkpoint.
      addon.cancel(task);
      job.cancelledTask = ended.then(() => addon.collect(task));
      throw error;
    }
    return addon.collect(task, target);
  }
}
