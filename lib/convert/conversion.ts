// One pair of systems with its settings: the short path where it can, and the general path otherwise.

import type { AsyncControl } from '../engine/async-control.js';
import { runJobAsync } from '../engine/run.js';
import { settingsOf, type Settings } from '../settings/settings.js';
import { ArgumentCache } from '../short/argument-cache.js';
import { isInstant, MAX_SHORT_UNITS } from '../short/bounds.js';
import { ShortPath } from '../short/short-path.js';
import { resolveSystem } from '../system/resolve.js';
import { snapshotOf } from '../text/snapshot.js';
import { GeneralConversion } from './general-conversion.js';

export class Conversion extends GeneralConversion {
  private shortPath: ShortPath | undefined;

  /**
   * Built on first use: its tables take milliseconds in a fresh process, and a long number needs
   * none of them.
   */
  get short(): ShortPath {
    return (this.shortPath ??= ShortPath.of(this.source, this.target.alphabet, this.settings));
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
