// Read, plan, write: one pair of systems with its settings.

import { digitBytes } from '../engine/digits.js';
import type { Job } from '../engine/job.js';
import { runJob, runJobAsync } from '../engine/run.js';
import type { Steps } from '../engine/steps.js';
import type { AsyncControl } from '../engine/async-control.js';
import type { Alphabet } from '../system/alphabet.js';
import { resolveSystem } from '../system/resolve.js';
import { read } from '../text/read.js';
import { snapshotOf } from '../text/snapshot.js';
import { Formatter } from './formatter.js';
import { settingsOf, type Settings } from '../settings/settings.js';
import { ArgumentCache } from '../short/argument-cache.js';
import { isInstant, MAX_SHORT_UNITS } from '../short/bounds.js';
import { ShortPath } from '../short/short-path.js';
import { forOneUse, valueOf } from './value.js';

export class Conversion {
  readonly target: Formatter;
  private shortPath: ShortPath | undefined;

  constructor(
    readonly source: Alphabet,
    target: Alphabet,
    readonly settings: Settings,
  ) {
    this.target = new Formatter(target, settings);
  }

  /** Its tables take milliseconds to make in a fresh process, and a long number needs none of them. */
  get short(): ShortPath {
    return (this.shortPath ??= ShortPath.of(this.source, this.target.alphabet, this.settings));
  }

  /**
   * Reserves for a whole conversion before any of it is read. Otherwise many jobs could each hold
   * their digits, and leave none of them the memory to go on.
   */
  *admit(units: number, job: Job): Steps<void> {
    const [from, to] = [this.source.base, this.target.alphabet.base];
    const count = units / this.source.shortestText;
    const bits = count * Math.log2(from);
    // Text that may be over the limit must fail as LIMIT_EXCEEDED, not for lack of memory.
    if (count > this.settings.maxDigits) return;
    const digits = count * digitBytes(from) + (bits / Math.log2(to)) * digitBytes(to);
    yield* job.reserve(
      1.01 * (digits + job.engine.peakBytes({ bits, from, to, isWhole: true }, job)),
    );
  }

  *steps(value: unknown, job: Job): Steps<string> {
    if (job.control && typeof value === 'string') yield* this.admit(value.length, job);
    const written = yield* read(value, this.source, this.settings, job);
    return yield* this.target.format(forOneUse(yield* valueOf(written, this.source, job)), job);
  }

  convert(value: unknown): string {
    const isLong = typeof value === 'string' && value.length > MAX_SHORT_UNITS;
    return (isLong ? undefined : this.short.convert(value)) ?? this.convertInSteps(value);
  }

  async convertAsync(value: unknown, control: AsyncControl): Promise<string> {
    control.signal?.throwIfAborted();
    const short = isInstant(value) ? this.short.convert(value) : undefined;
    if (short === undefined) {
      const { settings } = this;
      return runJobAsync(settings, control, (job) => this.steps(snapshotOf(value, settings), job));
    }
    control.onProgress?.(1);
    // A loop of short calls would otherwise never leave the microtask queue.
    const turn = control.share.turnIfDue();
    if (turn) await turn;
    return short;
  }

  /** The general path. */
  convertInSteps(value: unknown): string {
    return runJob(this.settings, (job) => this.steps(value, job));
  }
}

export function conversionFor(from: unknown, to: unknown, settings: Settings): Conversion {
  return new Conversion(resolveSystem(from), resolveSystem(to), settings);
}

/** By the arguments of `convert`, which are checked only the first time. */
export const conversions = new ArgumentCache((from: unknown, to: unknown, options: unknown) =>
  conversionFor(from, to, settingsOf(options)),
);
