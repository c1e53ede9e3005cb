// Read, plan, write: the general path, for one pair of systems with its settings.

import { digitBytes } from '../engine/digits.js';
import type { Job } from '../jobs/job.js';
import { runJob } from '../jobs/run.js';
import type { Settings } from '../options/settings.js';
import { forOneUse, valueOf, type Value } from '../plan/value.js';
import { EXACT_VALUE, isNumberObject } from '../read/number-object.js';
import { read } from '../read/read.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';
import { Formatter } from '../write/format.js';

interface HasExactValue {
  [EXACT_VALUE](target: Formatter, job: Job): Steps<Value>;
}

const hasExactValue = (value: unknown): value is HasExactValue => isNumberObject(value);

export class GeneralConversion {
  readonly target: Formatter;

  constructor(
    readonly source: Notation,
    target: Notation,
    readonly settings: Settings,
  ) {
    this.target = new Formatter(target, settings);
  }

  /**
   * Reserves for a whole conversion before any of it is read. Otherwise many jobs could each hold
   * their digits, and leave none of them the memory to go on.
   */
  *admit(units: number, job: Job): Steps<void> {
    const [from, to] = [this.source.base, this.target.notation.base];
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
    const { target } = this;
    if (hasExactValue(value))
      return yield* target.format(yield* value[EXACT_VALUE](target, job), job);
    if (job.control && typeof value === 'string') yield* this.admit(value.length, job);
    const written = yield* read(value, this.source, this.settings, job);
    return yield* target.format(forOneUse(yield* valueOf(written, this.source, job, target)), job);
  }

  convertInSteps(value: unknown): string {
    return runJob(this.settings, (job) => this.steps(value, job));
  }
}
