// The integers of a range as numerals of any kind of system, stretch by stretch.

import { Formatter } from '../convert/formatter.js';
import type { Settings } from '../settings/settings.js';
import { integerValue } from '../convert/value.js';
import { activeEngine } from '#active-engine';
import { digitAt, type Digits } from '../engine/digits.js';
import { Opening } from '../engine/engine.js';
import { runJob } from '../engine/run.js';
import { count } from '../errors/describe.js';
import { checkStringLength } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import type { Alphabet } from '../system/alphabet.js';
import { inLayout, missingMark } from '../text/layout.js';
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
  alphabet: Alphabet,
  minLength: number,
  settings: Settings,
): Digits {
  return runJob(settings, function* (job) {
    const { digits } = yield* new Formatter(alphabet, settings).numeral(
      integerValue(value),
      true,
      job,
    );
    const missing = alphabet.kind === 'bijective' ? 0 : Math.max(0, minLength - digits.length);
    yield* job.reserve(2 * (digits.byteLength + missing * digits.BYTES_PER_ELEMENT));
    return job
      .padded(digits, alphabet.base, missing, 0)
      .fill(alphabet.zeroDigit, 0, missing)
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
    private readonly alphabet: Alphabet,
    private readonly range: CountRange,
    private readonly settings: Settings,
  ) {
    if (range.start < 0n && alphabet.isSigned && alphabet.marks.sign === undefined)
      throw missingMark('a negative number', 'sign');
  }

  /** Where the stretch of a value that takes `length` digits ends. */
  private endOfStretch(value: bigint, length: number): bigint {
    const { alphabet, range } = this;
    if (alphabet.kind === 'unary') return value + 1n;
    const shortest = alphabet.kind === 'bijective' ? 1 : Math.max(1, range.minLength);
    if (value < 0n && length > shortest && !alphabet.isComplement)
      return rangeOf(alphabet, length - 1).least;
    const changesAtZero = alphabet.isSigned || alphabet.isComplement;
    return value < 0n && changesAtZero ? 0n : rangeOf(alphabet, length).most + 1n;
  }

  private *stretches(): Generator<Stretch & { readonly sign: string }, void> {
    const { alphabet, range, settings } = this;
    const digitsOf = (value: bigint): Digits =>
      digitsOfInteger(value, alphabet, range.minLength, settings);
    for (let value = range.start; range.end === undefined || value < range.end;) {
      const first = digitsOf(value);
      const stop = this.endOfStretch(value, first.length);
      const end = range.end !== undefined && range.end < stop ? range.end : stop;
      const descends = value < 0n && alphabet.isSigned;
      const isTooShort = first.length < range.minLength;
      if (!isTooShort) {
        const turnsBack = [descends, descends || alphabet.kind === 'negative'] as const;
        yield {
          base: alphabet.base,
          first,
          last: digitsOf(end - 1n),
          turnsBack,
          sign: descends ? (alphabet.marks.sign ?? '') : '',
        };
      }
      // A bijective numeral cannot be padded, so the short ones are left out.
      value = isTooShort ? rangeOf(alphabet, range.minLength - 1).most + 1n : end;
    }
  }

  *values(): Generator<string, void> {
    const { alphabet } = this;
    for (const stretch of this.stretches()) {
      const odometer = new Odometer(stretch, this.range.maxRun);
      const { digits } = odometer;
      const { length } = digits;
      const { layout } = alphabet.definition;
      if (layout) {
        for (let changed = odometer.start() ? 0 : -1; changed >= 0; changed = odometer.turn())
          yield inLayout(digits, alphabet, layout);
        continue;
      }
      checkStringLength(stretch.sign.length + length * alphabet.unitsPerDigit);
      const headLength = Math.max(0, length - QUICK_PLACES);
      const head = {
        digits: digits.subarray(0, headLength),
        opening: Opening.number,
        integerDigitsAfter: length - headLength,
      };
      const joiners = Array.from({ length: length - headLength }, (_, index) =>
        alphabet.joinerBefore(length - headLength - index),
      );
      // The text before each of the last places, and after them all.
      const texts = [stretch.sign];

      for (let changed = odometer.start() ? 0 : -1; changed >= 0; changed = odometer.turn()) {
        if (changed < headLength) texts[0] = stretch.sign + activeEngine().write(alphabet, head, 1);
        for (let index = Math.max(changed, headLength); index < length; index++) {
          const place = index - headLength;
          const symbol = alphabet.symbolOf(digitAt(digits, index), index === 0);
          texts[place + 1] =
            (texts[place] ?? '') + (index === 0 ? '' : (joiners[place] ?? '')) + symbol;
        }
        yield texts[length - headLength] ?? '';
        if (length < 2) continue;
        const front = (texts[joiners.length - 1] ?? '') + (joiners[joiners.length - 1] ?? '');
        const next = digitAt(digits, length - 1) + 1;
        for (let digit = next, most = odometer.coast(); digit <= most; digit++)
          yield front + alphabet.symbolOf(digit);
      }
    }
  }

  count(): bigint | number {
    const { alphabet } = this;
    const { start, end, minLength, maxRun } = this.range;
    if (end === undefined) return Infinity;
    if (start >= end) return 0n;
    if (maxRun === Infinity) {
      if (alphabet.kind !== 'bijective' || minLength === 0) return end - start;
      const { least, most } = rangeOf(alphabet, minLength - 1);
      const short = (end <= most ? end : most + 1n) - (start > least ? start : least);
      return end - start - (short > 0n ? short : 0n);
    }
    const { least, most } = rangeOf(alphabet, MAX_COUNTED_LENGTH);
    if (
      start < least ||
      end - 1n > most ||
      Math.max(minLength, alphabet.width) > MAX_COUNTED_LENGTH
    ) {
      throw new RadixError(
        'LIMIT_EXCEEDED',
        `With maxRun, values of up to ${count(MAX_COUNTED_LENGTH)} digits can be counted`,
      );
    }
    const counter = new RunCounter(alphabet.base, maxRun);
    let total = 0n;
    for (const stretch of this.stretches()) total += counter.count(stretch);
    return total;
  }
}
