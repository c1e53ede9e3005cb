// Operations on the addon's own threads.

import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import { onAbort } from '../../foundation/runtime/event-loop.js';
import type { Digits } from '../digits.js';
import type { EngineJob } from '../engine.js';
import { TableOperation } from '../short-calls.js';
import { Operation, type Addon, type Call } from './addon.js';
import { translated } from './failure.js';

/** How often a task's progress is polled. */
const PROGRESS_MILLISECONDS = 50;

/** The operations that convert an entire number, so that their progress is the job's. */
const WITH_PROGRESS: readonly number[] = [
  Operation.scaleDigits,
  Operation.scaleRatio,
  TableOperation.convertString,
  TableOperation.convertUtf8,
];

export class Task {
  readonly outcome: Promise<unknown>;
  private readonly number: number;
  private resolve!: (result: unknown) => void;
  private reject!: (reason: unknown) => void;
  /** Stops listening for the signal and asking for progress. */
  private unwatch: (() => void) | undefined;

  /** `target` is the array in `call` that takes the digits of the result, if there is one. */
  constructor(
    private readonly addon: Addon,
    processors: number,
    bits: number,
    private readonly call: Call,
    private readonly job: EngineJob,
    private readonly target?: Digits,
  ) {
    this.number = addon.start(() => this.end(), processors, Math.ceil(bits), job.threads, ...call);
    this.outcome = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    const { control } = job;
    if (control && (control.signal ?? control.onProgress)) this.watch(control);
  }

  private watch({ signal, onProgress }: AsyncControl): void {
    const abort = (): void => this.stop(signal?.reason);
    const listeners = signal && onAbort(signal, abort);
    const report = (): void => {
      try {
        // The range starts at 1%. So even a task that ends at once reports progress first.
        onProgress?.(0.01 + 0.94 * Math.min(1, this.addon.progress(this.number)));
      } catch (error) {
        this.stop(error);
      }
    };
    const reports = onProgress && WITH_PROGRESS.includes(this.call[0]);
    const timer = reports ? setInterval(report, PROGRESS_MILLISECONDS) : undefined;
    this.unwatch = () => {
      listeners?.delete(abort);
      clearInterval(timer);
    };
    if (signal?.aborted) abort();
    else if (reports) report();
  }

  private end(): void {
    this.unwatch?.();
    try {
      this.resolve(this.addon.collect(this.number, this.target));
    } catch (error) {
      this.reject(translated(error));
    }
  }

  /** The caller is rejected at once. The task runs on to its next checkpoint. */
  private stop(reason: unknown): void {
    this.unwatch?.();
    this.addon.cancel(this.number);
    this.job.cancelledTask ??= new Promise((resolve) => (this.resolve = resolve));
    this.reject(reason);
  }
}
