// A short number's digits in the middle of an array, so that it can grow at either end.

import { digitAt, type Digits } from '../../engine/digits.js';

/**
 * The number ± digits × base^-places. The code that fills a row leaves room around it for digits
 * that are added later.
 */
export class Row {
  begin = 0;
  end = 0;
  negative = false;
  places = 0;

  constructor(readonly digits: Uint32Array) {}

  get length(): number {
    return this.end - this.begin;
  }

  view(): Digits {
    return this.digits.subarray(this.begin, this.end);
  }

  prepend(count: number, digit = 0): void {
    for (let left = count; left > 0; left--) this.digits[--this.begin] = digit;
  }

  appendZeros(count: number): void {
    for (let left = count; left > 0; left--) this.digits[this.end++] = 0;
  }

  /** Removes the last digit, and returns it. */
  pop(): number {
    this.places--;
    return this.length > 0 ? digitAt(this.digits, --this.end) : 0;
  }

  /** Drops the digits in front that equal `digit`, but keeps at least `kept`. */
  trim(digit = 0, kept = 0): void {
    while (this.length > kept && this.digits[this.begin] === digit) this.begin++;
  }

  trimFraction(): void {
    while (this.places > 0 && (this.length === 0 || this.digits[this.end - 1] === 0)) this.pop();
  }
}
