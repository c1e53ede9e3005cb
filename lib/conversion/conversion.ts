// One pair of systems with its settings: the short path where it can, and the general path otherwise.

import { runJobAsync } from '../jobs/run.js';
import { settingsOf, type Settings } from '../options/settings.js';
import { snapshotOf } from '../read/snapshot.js';
import type { AsyncControl } from '../runtime/async-control.js';
import { isInstant, MAX_SHORT_UNITS } from '../short/bounds.js';
import { ShortPath } from '../short/short-path.js';
import { resolveSystem } from '../system/resolve.js';
import { ArgumentCache } from './argument-cache.js';
import { GeneralConversion } from './general-path.js';

export class Conversion extends GeneralConversion {
  private shortPath: ShortPath | undefined;

  /**
   * Built on first use: its tables take milliseconds in a fresh process, and a long number needs
   * none of them.
   */
  get short(): ShortPath {
    return (this.shortPath ??= ShortPath.of(this.source, this.target.notation, this.settings));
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
}

export function conversionFor(from: unknown, to: unknown, settings: Settings): Conversion {
  return new Conversion(resolveSystem(from), resolveSystem(to), settings);
}

/** Conversions, cached by the arguments of `convert`. So those are checked only the first time. */
export const conversions = new ArgumentCache((from: unknown, to: unknown, options: unknown) =>
  conversionFor(from, to, settingsOf(options)),
);
