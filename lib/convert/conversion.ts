// Read, plan, write: one pair of systems with its settings.

import { activeEngine } from '../engine/active.js';
import type { Shortcut } from '../engine/engine.js';
import { runJob, type Job } from '../engine/job.js';
import type { Steps } from '../engine/steps.js';
import type { Alphabet } from '../system/alphabet.js';
import { resolveSystem } from '../system/resolve.js';
import { read } from '../text/read.js';
import { Formatter } from './formatter.js';
import type { Settings } from './settings.js';
import { valueOf } from './value.js';

/** Above this, the shortcut saves nothing that can be measured. */
const MAX_SHORTCUT_UNITS = 2 ** 15;

export class Conversion {
  readonly source: Alphabet;
  readonly target: Formatter;
  private readonly shortcut: Shortcut;
  /** Text up to this length cannot reach a limit, so the shortcut checks none. */
  private readonly shortcutUnits: number;

  constructor(
    from: unknown,
    to: unknown,
    readonly settings: Settings,
  ) {
    this.source = resolveSystem(from);
    this.target = new Formatter(resolveSystem(to), settings);
    const engine = activeEngine();
    const { alphabet } = this.target;
    this.shortcut = engine.shortcut(this.source, alphabet, settings.threads ?? engine.info.threads);
    // A digit becomes at most 32.
    const withinLimit = Math.floor(settings.maxDigits / 32);
    this.shortcutUnits = this.target.isPlain ? Math.min(MAX_SHORTCUT_UNITS, withinLimit) : 0;
  }

  *steps(value: unknown, job: Job): Steps<string> {
    const written = yield* read(value, this.source, this.settings, job);
    return yield* this.target.format(yield* valueOf(written, this.source.base, job), job);
  }

  convert(value: unknown): string {
    const isShort = typeof value === 'string' && value.length <= this.shortcutUnits;
    return (
      (isShort ? this.shortcut(value) : undefined) ??
      runJob(this.settings, (job) => this.steps(value, job))
    );
  }
}
