// A long number modulo three large primes: a check that takes linear time and needs no BigInt.

/** A residue times a radix of 16 bits stays exact in a double. */
export const PRIMES = [2 ** 36 - 5, 2 ** 36 - 17, 2 ** 36 - 23];

/** The digits are most significant first, and may be negative. The radix is at most 2^16. */
export function residuesOf(digits, radix) {
  return PRIMES.map((prime) => {
    let residue = 0;
    for (let index = 0; index < digits.length; index++) {
      residue = residue * radix + digits[index];
      residue -= Math.floor(residue / prime) * prime;
    }
    return BigInt((residue + prime) % prime);
  });
}
