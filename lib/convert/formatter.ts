// A target system with its settings: from exact values to text.

import { digitBytes } from '../engine/digits.js';
import type { Job } from '../engine/job.js';
import type { Steps } from '../engine/steps.js';
import { argument } from '../errors/arguments.js';
import type { Alphabet } from '../system/alphabet.js';
import { layOut, type Piece } from '../text/layout.js';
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

  /** The bytes that so many digits take as a string. */
  textBytes(digits: number): number {
    return digits * this.alphabet.unitsPerDigit * (this.alphabet.isNarrow ? 1 : 2);
  }

  /** The result as marks and runs of digits. A string is one place that they may go. */
  *arrange(value: Value, forString: boolean, job: Job): Steps<Piece[]> {
    const { alphabet, settings } = this;
    const to = { base: alphabet.base, unitsPerDigit: forString ? alphabet.shortestDigit : 0 };
    const expansion = yield* expand(value, to, settings, job);
    const { digits, places, padding } = expansion;
    const length =
      Math.max(digits.length - places, settings.width ?? 1) + Math.max(0, places) + padding;
    const paddedBytes = length > digits.length ? length * digitBytes(alphabet.base) : 0;
    yield* job.reserve(paddedBytes + (forString ? this.textBytes(length) : 0));
    return layOut(expansion, alphabet, settings, job);
  }

  *format(value: Value, job: Job): Steps<string> {
    return yield* writeText(yield* this.arrange(value, true, job), this.alphabet, job);
  }
}
