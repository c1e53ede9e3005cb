// A target system with its settings: from exact values to text.

import { digitBytes } from '../engine/digits.js';
import { argument } from '../errors/arguments.js';
import { RadixError } from '../errors/radix-error.js';
import type { Job } from '../jobs/job.js';
import { encodeKind } from '../kinds/encode.js';
import { fixedPointSettings, layoutSettings, type Settings } from '../options/settings.js';
import { expand } from '../plan/precision.js';
import type { Value } from '../plan/value.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';
import { numeralOf, piecesOf, type Expansion, type Numeral, type Piece } from './pieces.js';
import { writeText } from './spelling.js';

/** The settings for the ordinary digits from which those of the system's kind are made. */
function radixSettings(
  { kind, isComplement, width, definition }: Notation,
  settings: Settings,
): Settings {
  if (definition.layout) return layoutSettings(settings, width);
  if (kind === 'standard') return settings;
  if (settings.width !== undefined && (isComplement || kind === 'bijective')) {
    throw argument.error(
      isComplement
        ? "A complement has its system's width; leave the option out"
        : 'A bijective system has no zero to pad to a width with',
    );
  }
  return isComplement ? fixedPointSettings(settings, width) : { ...settings, width: undefined };
}

export class Formatter {
  private readonly radixSettings: Settings;

  constructor(
    readonly notation: Notation,
    readonly settings: Settings,
  ) {
    if (settings.prefix && notation.prefix === undefined) {
      throw argument.error(
        'prefix needs a target of base 2, 8 or 16 with the usual digits; leave it out',
      );
    }
    this.radixSettings = radixSettings(notation, settings);
  }

  private checkFraction({ places, padding, periodLength }: Expansion): void {
    const { kind, holdsFractions, marks } = this.notation;
    if (!holdsFractions && (places > 0 || padding > 0)) {
      throw new RadixError(
        'UNREPRESENTABLE',
        `A ${kind} system holds whole numbers only; round with precision: 0`,
      );
    }
    if (periodLength > 0 && !marks.repeats) {
      throw new RadixError(
        'UNREPRESENTABLE',
        'The fraction repeats, and the target system cannot put a period in parentheses; give a precision',
      );
    }
  }

  /** The digits of the result. `forString` holds them to the length that a string can have. */
  *numeral(
    value: Value,
    forString: boolean,
    job: Job,
  ): Steps<Numeral & { readonly isZero: boolean }> {
    const { notation, radixSettings: settings } = this;
    const { base } = notation;
    const expansion = yield* expand(
      value,
      { base, unitsPerDigit: forString ? notation.shortestDigit : 0 },
      settings,
      job,
    );
    this.checkFraction(expansion);
    const { digits, places, padding } = expansion;
    const length =
      Math.max(digits.length - places, settings.width ?? 1) + Math.max(0, places) + padding;
    if (length > digits.length || notation.kind !== 'standard')
      yield* job.reserve(2 * length * digitBytes(base));
    const ordinary = numeralOf(expansion, base, settings.width, job);
    const numeral =
      notation.kind === 'standard'
        ? ordinary
        : yield* encodeKind(ordinary, notation, this.settings.width, job);
    // The fields are copied one by one, because the spread syntax would take a microsecond.
    const { negative, fractionLength, periodLength } = numeral;
    return {
      negative,
      digits: numeral.digits,
      fractionLength,
      periodLength,
      isZero: digits.length === 0,
    };
  }

  *arrange(value: Value, forString: boolean, job: Job): Steps<Piece[]> {
    const { notation, settings } = this;
    const numeral = yield* this.numeral(value, forString, job);
    if (forString) yield* job.reserve(notation.textBytes(numeral.digits.length));
    return piecesOf(numeral, notation, {
      prefix: settings.prefix,
      plusSign: settings.plusSign && !numeral.isZero,
    });
  }

  *format(value: Value, job: Job): Steps<string> {
    return yield* writeText(yield* this.arrange(value, true, job), this.notation, job, true);
  }
}
