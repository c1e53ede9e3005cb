export interface PrimePower {
  readonly prime: number;
  readonly power: number;
}

/** How often `prime` divides `value`, up to `most` times. */
export function multiplicity(value: number, prime: number, most = Infinity): number {
  let times = 0;
  for (let rest = value; times < most && rest % prime === 0; rest /= prime) times++;
  return times;
}

/** How often `factor` divides a positive BigInt. Squaring the factor keeps the divisions few. */
export function longMultiplicity(value: bigint, factor: bigint): number {
  if (value % factor !== 0n) return 0;
  const even = 2 * longMultiplicity(value, factor * factor);
  return value % factor ** BigInt(even + 1) === 0n ? even + 1 : even;
}

/** The factors of a base, by trial division: at most 65,536 steps. */
export function primeFactors(base: number): PrimePower[] {
  const factors: PrimePower[] = [];
  let rest = base;
  for (let prime = 2; prime * prime <= rest; prime++) {
    const power = multiplicity(rest, prime);
    if (power === 0) continue;
    factors.push({ prime, power });
    for (let times = 0; times < power; times++) rest /= prime;
  }
  if (rest > 1) factors.push({ prime: rest, power: 1 });
  return factors;
}
