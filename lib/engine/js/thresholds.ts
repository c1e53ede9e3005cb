// Where the direct conversion takes over from BigInt. Both ways were timed in Node 20, between
// several bases and at each power of two of bits. A threshold is where the direct one had caught up.

export const DIRECT_BITS = 2 ** 13;
/** The runtime writes bases 2, 4, 8, 16 and 32 without dividing, so BigInt keeps its lead longer. */
export const DIRECT_BITS_TO_BINARY = 200_000;
/** With places to scale by, the product must have so many bits too. */
export const DIRECT_PRODUCT_BITS = 2 ** 16;

export function isDirectFaster(bits: number, from: number, to: number): boolean {
  if (32 % to !== 0) return bits >= DIRECT_BITS;
  // From a power of two, BigInt does not multiply either.
  return 2 ** 32 % from !== 0 && bits >= DIRECT_BITS_TO_BINARY;
}
