// Counts through numerals of one length, with a wheel for each digit. It skips numerals in which a
// run of equal digits is longer than `maxRun`.

import { digitAt, type Digits } from '../../engine/digits.js';

/** Consecutive values that have the same sign and length. */
export interface Stretch {
  readonly base: number;
  readonly first: Digits;
  readonly last: Digits;
  /** Whether the wheels at even and at odd places turn from the highest digit to the lowest. */
  readonly turnsBack: readonly [even: boolean, odd: boolean];
}

/**
 * Maps a digit to its position on its wheel. The same function maps a position back to its digit.
 */
export function rankAt({ base, first, turnsBack }: Stretch, index: number, digit: number): number {
  return turnsBack[(first.length - 1 - index) & 1] ? base - 1 - digit : digit;
}

export class Odometer {
  readonly digits: Digits;
  /** The length of the run that ends at each digit. Empty if runs have no limit. */
  private readonly runs: Uint32Array;
  /** How many leading digits match those of the stretch's last value. */
  private settled = 0;

  constructor(
    private readonly stretch: Stretch,
    private readonly maxRun: number,
  ) {
    this.digits = stretch.first.slice();
    this.runs = new Uint32Array(maxRun < stretch.first.length ? stretch.first.length : 0);
  }

  /** Moves to the first value with no run over `maxRun`, and returns whether there is one. */
  start(): boolean {
    const { digits, runs } = this;
    for (let index = 0; index < runs.length; index++) {
      if (!this.trySet(index, digitAt(digits, index)))
        return this.turn(index) >= 0 && this.isInStretch(0);
    }
    return this.isInStretch(0);
  }

  /**
   * Skips ahead over all steps that only raise the last wheel by one and need no check. Returns the
   * digit that it ends on.
   */
  coast(): number {
    const { digits, stretch } = this;
    const last = digits.length - 1;
    const isFree = this.runs.length === 0 && !stretch.turnsBack[0] && this.settled < last;
    if (isFree) digits[last] = stretch.base - 1;
    return digitAt(digits, last);
  }

  /**
   * Steps to the next value by turning the wheel at `index`. Returns the first wheel that changed,
   * or −1 if there is no next value.
   */
  turn(index = this.digits.length - 1): number {
    const { digits, stretch } = this;
    let changed = index;
    while (
      changed >= 0 &&
      !this.setFrom(changed, rankAt(stretch, changed, digitAt(digits, changed)) + 1)
    )
      changed--;
    if (changed < 0) return -1;
    // Of any two digits, at least one breaks the run, so each later wheel can always be set.
    for (let later = changed + 1; later < digits.length; later++) this.setFrom(later, 0);
    return changed > this.settled || this.isInStretch(changed) ? changed : -1;
  }

  private isInStretch(changed: number): boolean {
    const { digits, stretch } = this;
    let index = Math.min(changed, this.settled);
    while (index < digits.length && digits[index] === stretch.last[index]) index++;
    this.settled = index;
    return (
      index === digits.length ||
      rankAt(stretch, index, digitAt(digits, index)) <
        rankAt(stretch, index, digitAt(stretch.last, index))
    );
  }

  private setFrom(index: number, leastRank: number): boolean {
    for (let rank = leastRank; rank < this.stretch.base; rank++) {
      if (this.trySet(index, rankAt(this.stretch, index, rank))) return true;
    }
    return false;
  }

  private trySet(index: number, digit: number): boolean {
    const { digits, runs } = this;
    if (runs.length > 0) {
      const run = index > 0 && digits[index - 1] === digit ? (runs[index - 1] ?? 0) + 1 : 1;
      if (run > this.maxRun) return false;
      runs[index] = run;
    }
    digits[index] = digit;
    return true;
  }
}
