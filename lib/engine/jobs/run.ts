// Runs work as a job on the active engine.

import { activeEngine } from '#active-engine';
import { forgetLastMatch } from '../../foundation/caches/own-text.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import { finishAsync } from '../../foundation/runtime/event-loop.js';
import { finish, type Steps } from '../../foundation/runtime/steps.js';
import type { JobSettings } from '../../system/settings.js';
import { Job } from './job.js';

/** Runs a job to its end. The result must not hold on to the job's digits. */
export function runJob<T>(settings: JobSettings, work: (job: Job) => Steps<T>): T {
  const job = new Job(activeEngine(), settings);
  try {
    return finish(work(job));
  } finally {
    job.end();
    forgetLastMatch();
  }
}

/**
 * Runs a job in the background. `work` may return a promise instead of steps, because steps would
 * double the event loop's work for a job that is one short task.
 */
export async function runJobAsync<T>(
  settings: JobSettings,
  control: AsyncControl,
  work: (job: Job) => Steps<T> | Promise<T>,
): Promise<T> {
  const job = new Job(activeEngine(), settings, control);
  try {
    const begun = work(job);
    const result = await ('then' in begun ? begun : finishAsync(begun, control));
    control.onProgress?.(1);
    return result;
  } finally {
    job.end();
    forgetLastMatch();
  }
}
