// Where the direct conversion takes over from BigInt. Both ways were timed in Node 20, between
// several bases and at each power of two of bits. A threshold is where the direct one catches up.

export const DIRECT_BITS = 2 ** 13;
/** The runtime writes bases 2, 4, 8, 16 and 32 without dividing, so BigInt leads for longer. */
export const DIRECT_BITS_TO_BINARY = 200_000;
/** With places > 0, the scaled value must also have this many bits. */
export const DIRECT_PRODUCT_BITS = 2 ** 16;

export function isDirectFaster(bits: number, from: number, to: number): boolean {
  if (32 % to !== 0) return bits >= DIRECT_BITS;
  // Between two powers of two, BigInt neither divides nor multiplies, so it always wins.
  return 2 ** 32 % from !== 0 && bits >= DIRECT_BITS_TO_BINARY;
}
