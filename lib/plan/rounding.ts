// Which way each rounding mode goes.

import { Remainder } from '../engine/engine.js';
import { RadixError } from '../errors/radix-error.js';
import type { RoundingMode } from '../options/options.js';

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

/** Whether a mode goes to the nearest, and where it goes on a tie or else always. */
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

export const ROUNDING_MODES = Object.keys(MODES) as RoundingMode[];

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

/** The remainder once `digit`, which stood before `remainder`, is cut off as well. */
export function remainderWithDigit(digit: number, base: number, remainder: Remainder): Remainder {
  const isExact = remainder === Remainder.zero;
  if (digit === 0 && isExact) return Remainder.zero;
  // In an odd base the middle digit straddles one half, and what follows it decides.
  if (2 * digit + 1 === base) return isExact ? Remainder.belowHalf : remainder;
  if (2 * digit < base) return Remainder.belowHalf;
  return 2 * digit === base && isExact ? Remainder.half : Remainder.aboveHalf;
}
