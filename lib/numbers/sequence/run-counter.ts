// How many numerals of a stretch have no run longer than a limit, without visiting them.

import { digitAt, type Digits } from '../../engine/digits.js';
import { rankAt, type Stretch } from './odometer.js';

export class RunCounter {
  /** Entry m: the sum of endings(j, 1) for all j below m. */
  private readonly sums = [0n];

  constructor(
    private readonly base: number,
    private readonly maxRun: number,
  ) {}

  /** How many ways `length` digits can follow a run of `run` equal digits, within `maxRun`. */
  private endings(length: number, run: number): bigint {
    const spare = this.maxRun - run;
    if (spare < 0) return 0n;
    const changing = this.sum(length) - this.sum(Math.max(0, length - spare - 1));
    return BigInt(this.base - 1) * changing + (spare >= length ? 1n : 0n);
  }

  private sum(length: number): bigint {
    const { sums } = this;
    while (sums.length <= length) sums.push((sums.at(-1) ?? 0n) + this.endings(sums.length - 1, 1));
    return sums[length] ?? 0n;
  }

  /** Counts the values within `maxRun` before `bound`. `itself` is 1 if `bound` is within it. */
  private upTo(bound: Digits, stretch: Stretch): [before: bigint, itself: bigint] {
    let before = 0n;
    let run = 0;
    for (let index = 0; index < bound.length; index++) {
      const rank = rankAt(stretch, index, digitAt(bound, index));
      const rest = bound.length - 1 - index;
      const mayRepeat = index > 0 && rankAt(stretch, index, digitAt(bound, index - 1)) < rank;
      before += BigInt(mayRepeat ? rank - 1 : rank) * this.endings(rest, 1);
      if (mayRepeat) before += this.endings(rest, run + 1);
      run = bound[index] === bound[index - 1] ? run + 1 : 1;
      if (run > this.maxRun) return [before, 0n];
    }
    return [before, 1n];
  }

  count(stretch: Stretch): bigint {
    const [beforeLast, last] = this.upTo(stretch.last, stretch);
    return beforeLast + last - this.upTo(stretch.first, stretch)[0];
  }
}
