// Which way each rounding mode goes, and how that changes digits or a quotient.

import { digitAt } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import { Remainder, remainderOf } from '../../foundation/math/remainder.js';
import type { RoundingMode } from '../../system/options.js';
import type { Cut } from './cut.js';

type Direction = (negative: boolean, isOdd: () => boolean) => boolean;

const toward: Direction = () => false;
const away: Direction = () => true;
const down: Direction = (negative) => negative;
const up: Direction = (negative) => !negative;

function refuse(): never {
  throw new RadixError(
    'INEXACT',
    'The result would have to be rounded; allow more digits, or choose a rounding',
  );
}

/** A `nearest` mode uses its direction only on a tie. Any other mode always uses it. */
const MODES: Readonly<Record<RoundingMode, readonly [nearest: boolean, Direction]>> = {
  trunc: [false, toward],
  expand: [false, away],
  floor: [false, down],
  ceil: [false, up],
  halfExpand: [true, away],
  halfTrunc: [true, toward],
  halfEven: [true, (_, isOdd) => isOdd()],
  halfOdd: [true, (_, isOdd) => !isOdd()],
  halfCeil: [true, up],
  halfFloor: [true, down],
  unnecessary: [false, refuse],
};

/** Whether a magnitude that was cut down to an integer must grow by one. */
export function roundsAway(
  mode: RoundingMode,
  remainder: Remainder,
  negative: boolean,
  isOdd: () => boolean,
): boolean {
  if (remainder === Remainder.zero) return false;
  const [nearest, direction] = MODES[mode];
  if (nearest && remainder !== Remainder.half) return remainder === Remainder.aboveHalf;
  return direction(negative, isOdd);
}

/** Rounds the digits in place. */
export function roundDigits(
  { digits, base, remainder }: Cut,
  mode: RoundingMode,
  negative: boolean,
  job: Job,
): void {
  const last = digits.length - 1;
  // In an odd base every place is odd, so each digit counts toward the parity.
  const isOdd = (): boolean =>
    base % 2 === 0 ? digitAt(digits, last) % 2 === 1 : job.engine.digitSum(digits) % 2n === 1n;
  if (!roundsAway(mode, remainder, negative, isOdd)) return;
  const grown = last - job.runLength(digits, base - 1, true);
  digits[grown] = digitAt(digits, grown) + 1;
  digits.fill(0, grown + 1);
}

/** Rounds a quotient that was truncated. `rest` has the numerator's sign, as after `%`. */
export function roundQuotient(
  quotient: bigint,
  rest: bigint,
  denominator: bigint,
  mode: RoundingMode,
): bigint {
  const negative = rest < 0n;
  const remainder = remainderOf(negative ? -rest : rest, denominator);
  if (!roundsAway(mode, remainder, negative, () => (quotient & 1n) === 1n)) return quotient;
  return quotient + (negative ? -1n : 1n);
}
