// Tries a conversion on some text, to see whether a cure works.

import { Conversion } from '../../convert/prepared/conversion.js';
import { unlessRefused } from '../../foundation/errors/radix-error.js';
import { resolveSystem } from '../../system/resolve.js';
import type { Settings } from '../../system/settings.js';
import { specOf } from '../../system/spec-of.js';
import type { SystemSpec } from '../../system/spec.js';

/** A trial converts no more digits than this. */
const TRIAL_LIMIT = 50_000;

export class Trial {
  constructor(readonly conversion: Conversion) {}

  /** Whether the text converts. `system` is another source system, or changes to this one. */
  converts(text: string, system?: SystemSpec, changes?: Partial<Settings>): boolean {
    const { source, target, settings } = this.conversion;
    const limits = {
      maxDigits: Math.min(settings.maxDigits, TRIAL_LIMIT),
      maxExpansion: Math.min(settings.maxExpansion, TRIAL_LIMIT),
      decimalShift: Math.abs(settings.decimalShift) > TRIAL_LIMIT ? 0 : settings.decimalShift,
    };
    const spec =
      system && ((system.base ?? system.digits) ? system : { ...specOf(source), ...system });
    const result = unlessRefused(() => {
      const other = spec ? resolveSystem(spec) : source;
      return new Conversion(other, target, { ...settings, ...limits, ...changes }).convertGenerally(
        text,
      );
    });
    return result !== undefined && text.trim() !== '';
  }
}
