/** How the fraction that truncation dropped compares with ½. The addon uses the same values. */
export const Remainder = { zero: 0, belowHalf: 1, half: 2, aboveHalf: 3 } as const;
export type Remainder = (typeof Remainder)[keyof typeof Remainder];

/** Compares `rest` ÷ `denominator` with zero and one half. `rest` must not be negative. */
export function remainderOf(rest: bigint, denominator: bigint): Remainder {
  if (rest === 0n) return Remainder.zero;
  const twice = rest << 1n;
  if (twice === denominator) return Remainder.half;
  return twice < denominator ? Remainder.belowHalf : Remainder.aboveHalf;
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
