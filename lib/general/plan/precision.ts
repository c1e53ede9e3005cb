// The precision rules: how many digits a result gets.

import { digitAt, NO_DIGITS, type Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { isZero } from '../../engine/magnitude.js';
import { checkDigits, checkStringLength, overflow } from '../../foundation/errors/limits.js';
import { placesAsFine } from '../../foundation/math/logarithm.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Precision, Settings } from '../../system/settings.js';
import { cutAt, isExact, leastIntegerDigits, shortened, type Cut } from './cut.js';
import { periodOf } from './period.js';
import { roundDigits } from './rounding.js';
import { terminationOf } from './termination.js';
import type { Value } from './value.js';

/** The number ±digits × base^-places, whose last `periodLength` digits repeat. */
export interface Expansion {
  readonly negative: boolean;
  /** Without leading zeros: none at all for zero. */
  readonly digits: Digits;
  readonly places: number;
  readonly periodLength: number;
  /** Zeros to write after the digits of the fraction. */
  readonly padding: number;
}

/**
 * The place at which a fraction is cut off: `extra`, plus the source's places if `followsSource`,
 * and at least `least`. With one extra, 0.123 (as fine as ten bits) is cut after eleven bits.
 */
interface PlacesRule {
  readonly followsSource: boolean;
  readonly extra: number;
  readonly least: number;
}

/** By default, a quotient or a function's value shows at least this many significant digits. */
export const LEAST_SIGNIFICANT = 6;

/** Where a precision cuts a fraction. For `'exact'` and significant digits, `extra` is Infinity. */
export function placesRuleOf(precision: Precision): PlacesRule {
  const { rule } = precision;
  if (rule === 'auto') return { followsSource: true, extra: 1, least: 6 };
  const extra = rule === 'places' || rule === 'source' ? precision.count : Infinity;
  return { followsSource: rule === 'source', extra, least: 0 };
}

interface ResultDigits {
  readonly base: number;
  /** The fewest string units that a digit will take, or 0 if the result is not to be a string. */
  readonly unitsPerDigit: number;
}

class Plan {
  /**
   * The digits before the point, or one fewer. It is negative for a value with zeros after its
   * point.
   */
  private readonly integerDigits: number;

  constructor(
    private readonly value: Value,
    private readonly to: ResultDigits,
    private readonly settings: Settings,
    private readonly job: Job,
  ) {
    this.integerDigits = isZero(value.magnitude) ? 1 : leastIntegerDigits(value.magnitude, to.base);
  }

  *expand(): Steps<Expansion> {
    const { magnitude } = this.value;
    const { precision, padFraction, width } = this.settings;
    if (width !== undefined && this.integerDigits > width)
      throw overflow(this.integerDigits, width);
    this.checkSize(padFraction ? this.cutOff() - 1 : 0);
    if (isZero(magnitude)) {
      return this.exact({ digits: NO_DIGITS, base: this.to.base, places: 0, remainder: 0 });
    }

    const { mayEnd, leastPlaces, mostPlaces } = terminationOf(magnitude, this.to.base);
    if (mayEnd && (!('count' in precision) || mostPlaces < this.cutOff())) {
      this.checkSize(leastPlaces);
      const cut = yield* this.cut(mostPlaces);
      if (isExact(cut)) return this.exact(cut);
    }
    if (precision.rule === 'exact') return yield* this.repeating(leastPlaces, mostPlaces);
    const places = this.cutOff();
    this.checkSize(places - 1);
    return this.rounded(yield* this.cut(places));
  }

  /**
   * The place at which a result is cut if it does not end earlier. For significant digits, it may
   * be one place too far.
   */
  private cutOff(): number {
    const { precision } = this.settings;
    if (precision.rule === 'significant') return precision.count - this.integerDigits;
    const places = this.placesByRule();
    return this.showsSignificant
      ? Math.max(places, LEAST_SIGNIFICANT - this.integerDigits)
      : places;
  }

  private get showsSignificant(): boolean {
    return this.value.isQuotient === true && this.settings.precision.rule === 'auto';
  }

  private placesByRule(): number {
    const { sourcePlaces, sourceBase } = this.value;
    const { followsSource, extra, least } = placesRuleOf(this.settings.precision);
    const asFine = followsSource ? placesAsFine(sourcePlaces, sourceBase, this.to.base) : 0;
    return Math.max(least, asFine + extra);
  }

  /** Throws before any work if a result with at least this many places is surely too long. */
  private checkSize(places: number): void {
    const digits = (this.settings.width ?? Math.max(1, this.integerDigits)) + Math.max(0, places);
    checkDigits('The result', digits, this.settings);
    checkStringLength(digits * this.to.unitsPerDigit);
  }

  private cut(places: number): Steps<Cut> {
    return cutAt(this.value.magnitude, this.to.base, places, this.job);
  }

  /** Cuts off a digit that is beyond the significant ones. */
  private withinSignificant(cut: Cut): Cut {
    const { precision } = this.settings;
    let most;
    if (precision.rule === 'significant') most = precision.count;
    else if (this.showsSignificant && cut.places > this.placesByRule()) most = LEAST_SIGNIFICANT;
    else return cut;
    return this.job.withoutLeadingZeros(cut.digits).length > most ? shortened(cut) : cut;
  }

  private rounded(longer: Cut): Expansion {
    const { negative } = this.value;
    const cut = this.withinSignificant(longer);
    if (isExact(cut)) return this.exact(cut);
    roundDigits(cut, this.settings.rounding, negative, this.job);
    // Rounding 9.99 up gains a digit in front, and so loses a zero behind.
    const { digits, places } = this.withinSignificant(cut);
    return {
      negative,
      digits: this.job.withoutLeadingZeros(digits),
      places,
      periodLength: 0,
      padding: 0,
    };
  }

  private exact(cut: Cut): Expansion {
    const all = this.job.withoutLeadingZeros(cut.digits);
    const zeros = cut.places > 0 ? Math.min(cut.places, this.job.runLength(all, 0, true)) : 0;
    const digits = zeros === 0 ? all : all.subarray(0, all.length - zeros);
    const places = cut.places - zeros;
    const padding = Math.max(0, this.paddedPlaces(digits.length - places) - Math.max(0, places));
    return { negative: this.value.negative, digits, places, periodLength: 0, padding };
  }

  private paddedPlaces(integerDigits: number): number {
    const { precision, padFraction } = this.settings;
    if (!padFraction) return 0;
    if (precision.rule !== 'significant' || isZero(this.value.magnitude)) return this.cutOff();
    return precision.count - integerDigits;
  }

  private *repeating(leastStart: number, mostStart: number): Steps<Expansion> {
    const periodLength = yield* periodOf(this.value.magnitude, this.to.base, this.job);
    this.checkSize(leastStart + periodLength);
    const { digits } = yield* this.cut(mostStart + periodLength);
    // The period starts a place earlier for as long as the digit before it equals its last digit.
    let end = digits.length;
    let start = mostStart;
    for (
      ;
      start > 0 && digitAt(digits, end - 1) === digitAt(digits, end - 1 - periodLength);
      start--
    )
      end--;
    return {
      negative: this.value.negative,
      digits: this.job.withoutLeadingZeros(digits.subarray(0, Math.max(0, end))),
      places: start + periodLength,
      periodLength,
      padding: 0,
    };
  }
}

/** The digits of a value in another base, by the rules in `settings`. */
export function expand(
  value: Value,
  to: ResultDigits,
  settings: Settings,
  job: Job,
): Steps<Expansion> {
  return new Plan(value, to, settings, job).expand();
}
