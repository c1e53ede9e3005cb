// A range of integers as numerals of any system, in stretches of one sign and one length.

import { activeEngine } from '#active-engine';
import { digitAt, type Digits } from '../../engine/digits.js';
import { Opening } from '../../engine/engine.js';
import { runJob } from '../../engine/jobs/run.js';
import { count } from '../../foundation/errors/describe.js';
import { checkStringLength } from '../../foundation/errors/limits.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import { integerValue } from '../../general/plan/value.js';
import { digitsToWrite } from '../../general/write/format.js';
import { inLayout } from '../../general/write/layout.js';
import { checkSign, leadOf } from '../../general/write/pieces.js';
import type { Notation } from '../../system/notation.js';
import type { Settings } from '../../system/settings.js';
import { Odometer, type Stretch } from './odometer.js';
import { rangeOf } from './ranges.js';
import { RunCounter } from './run-counter.js';

/**
 * The lowest places, which change often, are spelled here one by one. The engine spells the higher
 * ones whenever they change.
 */
const QUICK_PLACES = 16;
/** Counting under a limit on runs takes cubic time: about a second at this length. */
const MAX_COUNTED_LENGTH = 1024;

/** The digits of an integer in a system, with zeros in front up to `minLength`. */
export function digitsOfInteger(
  value: bigint,
  notation: Notation,
  minLength: number,
  settings: Settings,
): Digits {
  return runJob(settings, function* (job) {
    const to = { target: notation, settings };
    const { digits } = (yield* digitsToWrite(integerValue(value), to, true, job)).written;
    const missing = notation.kind === 'bijective' ? 0 : Math.max(0, minLength - digits.length);
    yield* job.reserve(2 * (digits.byteLength + missing * digits.BYTES_PER_ELEMENT));
    return job
      .padded(digits, notation.base, missing, 0)
      .fill(notation.zeroDigit, 0, missing)
      .slice();
  });
}

export interface CountRange {
  readonly start: bigint;
  /** The first value that is left out. */
  readonly end: bigint | undefined;
  readonly minLength: number;
  readonly maxRun: number;
}

export class Counter {
  constructor(
    private readonly notation: Notation,
    private readonly range: CountRange,
    private readonly settings: Settings,
  ) {
    checkSign(range.start < 0n, notation);
  }

  /** The first value after the stretch that holds `value`, which takes `length` digits. */
  private endOfStretch(value: bigint, length: number): bigint {
    const { notation, range } = this;
    if (notation.kind === 'unary') return value + 1n;
    const shortest = notation.kind === 'bijective' ? 1 : Math.max(1, range.minLength);
    if (value < 0n && length > shortest && !notation.isComplement)
      return rangeOf(notation, length - 1).least;
    const changesAtZero = notation.isSigned || notation.isComplement;
    return value < 0n && changesAtZero ? 0n : rangeOf(notation, length).most + 1n;
  }

  private *stretches(): Generator<Stretch & { readonly lead: string }, void> {
    const { notation, range, settings } = this;
    const digitsOf = (value: bigint): Digits =>
      digitsOfInteger(value, notation, range.minLength, settings);
    for (let value = range.start; range.end === undefined || value < range.end;) {
      const first = digitsOf(value);
      const stop = this.endOfStretch(value, first.length);
      const end = range.end !== undefined && range.end < stop ? range.end : stop;
      const descends = value < 0n && notation.isSigned;
      const isTooShort = first.length < range.minLength;
      if (!isTooShort) {
        const turnsBack = [descends, descends || notation.kind === 'negative'] as const;
        yield {
          base: notation.base,
          first,
          last: digitsOf(end - 1n),
          turnsBack,
          lead: leadOf(descends ? -1 : 0, { target: notation, settings }) ?? '',
        };
      }
      // A bijective numeral cannot be padded, so the short ones are left out.
      value = isTooShort ? rangeOf(notation, range.minLength - 1).most + 1n : end;
    }
  }

  *values(): Generator<string, void> {
    const { notation } = this;
    const { suffix } = notation;
    for (const stretch of this.stretches()) {
      const odometer = new Odometer(stretch, this.range.maxRun);
      const { digits } = odometer;
      const { length } = digits;
      const { layout } = notation.definition;
      if (layout) {
        for (let changed = odometer.start() ? 0 : -1; changed >= 0; changed = odometer.turn())
          yield inLayout(digits, notation, layout);
        continue;
      }
      checkStringLength(stretch.lead.length + suffix.length + length * notation.unitsPerDigit);
      const headLength = Math.max(0, length - QUICK_PLACES);
      const head = {
        digits: digits.subarray(0, headLength),
        opening: Opening.number,
        integerDigitsAfter: length - headLength,
      };
      const joiners = Array.from({ length: length - headLength }, (_, index) =>
        notation.joinerBefore(length - headLength - index),
      );
      // The numeral's text before each of the lowest places, and then after the last of them.
      const texts = [stretch.lead];

      for (let changed = odometer.start() ? 0 : -1; changed >= 0; changed = odometer.turn()) {
        if (changed < headLength) texts[0] = stretch.lead + activeEngine().write(notation, head, 1);
        for (let index = Math.max(changed, headLength); index < length; index++) {
          const place = index - headLength;
          const symbol = notation.symbolOf(digitAt(digits, index), index === 0);
          texts[place + 1] =
            (texts[place] ?? '') + (index === 0 ? '' : (joiners[place] ?? '')) + symbol;
        }
        yield (texts[length - headLength] ?? '') + suffix;
        if (length < 2) continue;
        const front = (texts[joiners.length - 1] ?? '') + (joiners[joiners.length - 1] ?? '');
        const next = digitAt(digits, length - 1) + 1;
        for (let digit = next, most = odometer.coast(); digit <= most; digit++)
          yield front + notation.symbolOf(digit) + suffix;
      }
    }
  }

  count(): bigint | number {
    const { notation } = this;
    const { start, end, minLength, maxRun } = this.range;
    if (end === undefined) return Infinity;
    if (start >= end) return 0n;
    if (maxRun === Infinity) {
      if (notation.kind !== 'bijective' || minLength === 0) return end - start;
      const { least, most } = rangeOf(notation, minLength - 1);
      const short = (end <= most ? end : most + 1n) - (start > least ? start : least);
      return end - start - (short > 0n ? short : 0n);
    }
    const { least, most } = rangeOf(notation, MAX_COUNTED_LENGTH);
    if (
      start < least ||
      end - 1n > most ||
      Math.max(minLength, notation.width) > MAX_COUNTED_LENGTH
    ) {
      throw new RadixError(
        'LIMIT_EXCEEDED',
        `With maxRun, values of up to ${count(MAX_COUNTED_LENGTH)} digits can be counted`,
      );
    }
    const counter = new RunCounter(notation.base, maxRun);
    let total = 0n;
    for (const stretch of this.stretches()) total += counter.count(stretch);
    return total;
  }
}
