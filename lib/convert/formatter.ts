// A target system with its settings: from exact values to text.

import type { Job } from '../engine/job.js';
import type { Steps } from '../engine/steps.js';
import { argument } from '../errors/arguments.js';
import type { Alphabet } from '../system/alphabet.js';
import { layOut } from '../text/layout.js';
import { writeText } from '../text/write-text.js';
import { expand } from './plan.js';
import type { Settings } from './settings.js';
import type { Value } from './value.js';

export class Formatter {
  constructor(
    readonly alphabet: Alphabet,
    readonly settings: Settings,
  ) {
    if (settings.prefix && alphabet.prefix === undefined) {
      throw argument.error(
        'prefix needs a target of base 2, 8 or 16 with the usual digits; leave it out',
      );
    }
  }

  /** Whether a whole number is written as its digits and nothing else. */
  get isPlain(): boolean {
    const { precision, padFraction, width, prefix, plusSign } = this.settings;
    return (
      precision.rule !== 'significant' &&
      !padFraction &&
      width === undefined &&
      !prefix &&
      !plusSign
    );
  }

  *format(value: Value, job: Job): Steps<string> {
    const { alphabet, settings } = this;
    const to = { base: alphabet.base, unitsPerDigit: alphabet.shortestDigit };
    const expansion = yield* expand(value, to, settings, job);
    return writeText(layOut(expansion, alphabet, settings, job), alphabet, job);
  }
}
