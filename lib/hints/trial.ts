// Tries a conversion on some text, to see whether a cure works.

import type { Conversion } from '../conversion/conversion.js';
import { RadixError } from '../errors/radix-error.js';
import { resolveSystem } from '../system/resolve.js';
import { specOf } from '../system/spec-of.js';
import type { SystemSpec } from '../system/spec.js';

/** A trial converts no more digits than this. */
const TRIAL_LIMIT = 50_000;

export class Trial {
  constructor(readonly conversion: Conversion) {}

  /** Whether the text converts. `system` is another source system, or changes to this one. */
  converts(text: string, system?: SystemSpec): boolean {
    const { conversion } = this;
    const { source, settings } = conversion;
    const limits = {
      maxDigits: Math.min(settings.maxDigits, TRIAL_LIMIT),
      maxExpansion: Math.min(settings.maxExpansion, TRIAL_LIMIT),
    };
    try {
      const spec =
        system && (system.base === undefined ? { ...specOf(source), ...system } : system);
      conversion
        .varied(spec ? resolveSystem(spec) : source, { ...settings, ...limits })
        .convertGenerally(text);
      return text.trim() !== '';
    } catch (error) {
      if (error instanceof RadixError) return false;
      throw error;
    }
  }
}
