/** A power of a base as odd × 2^shift, so that only the odd part is multiplied or divided by. */
export type Power = readonly [odd: bigint, shift: bigint];

export function powerOf(base: number, exponent: number): Power {
  let odd = base;
  let twos = 0;
  for (; odd % 2 === 0; odd /= 2) twos++;
  return [BigInt(odd) ** BigInt(exponent), BigInt(twos * exponent)];
}

export function squared([odd, shift]: Power): Power {
  return [odd * odd, 2n * shift];
}

export function times(value: bigint, [odd, shift]: Power): bigint {
  // A product with 1 would copy the value.
  return (odd > 1n ? value * odd : value) << shift;
}

/** The quotient of a natural number by a power. */
export function dividedBy(value: bigint, [odd, shift]: Power): bigint {
  return (value >> shift) / odd;
}
