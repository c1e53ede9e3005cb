// Read, plan, write: one pair of systems with its settings.

import { runJob, type Job } from '../engine/job.js';
import type { Steps } from '../engine/steps.js';
import type { Alphabet } from '../system/alphabet.js';
import { resolveSystem } from '../system/resolve.js';
import { read } from '../text/read.js';
import { Formatter } from './formatter.js';
import { PlainPath } from './plain.js';
import type { Settings } from './settings.js';
import { valueOf } from './value.js';

export class Conversion {
  readonly target: Formatter;
  readonly plain: PlainPath;

  constructor(
    readonly source: Alphabet,
    target: Alphabet,
    readonly settings: Settings,
  ) {
    this.target = new Formatter(target, settings);
    this.plain = new PlainPath(this.source, this.target);
  }

  *steps(value: unknown, job: Job): Steps<string> {
    const written = yield* read(value, this.source, this.settings, job);
    return yield* this.target.format(yield* valueOf(written, this.source.base, job), job);
  }

  convert(value: unknown): string {
    const plain = typeof value === 'string' ? this.plain.convert(value) : undefined;
    return plain ?? this.convertInSteps(value);
  }

  private convertInSteps(value: unknown): string {
    return runJob(this.settings, (job) => this.steps(value, job));
  }
}

let latest: Conversion | undefined;

/** The conversion for one call. A loop of such calls keeps getting the same one. */
export function conversionFor(from: unknown, to: unknown, settings: Settings): Conversion {
  const source = resolveSystem(from);
  const target = resolveSystem(to);
  if (
    latest?.source !== source ||
    latest.target.alphabet !== target ||
    latest.settings !== settings
  ) {
    latest = new Conversion(source, target, settings);
  }
  return latest;
}
