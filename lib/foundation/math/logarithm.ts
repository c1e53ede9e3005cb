// Sizes of large numbers, without computing them.

const FITS_DOUBLE = 2n ** 1000n;
const MODERATE_BITS = 2 ** 15;
const MODERATE = 1n << BigInt(MODERATE_BITS);
/** No runtime has a longer BigInt. */
const MOST_BITS = 2 ** 31;

/** log₂ of a natural number, to double precision. */
export function log2Of(natural: bigint): number {
  let dropped = 0;
  let head = natural;
  // A shift copies the bits that remain. So the search starts from a shift that is too large, which
  // leaves nothing to copy.
  for (let shift = MOST_BITS; head >= MODERATE; shift -= shift >>> 3) {
    if (head >> BigInt(shift + 64) === 0n) continue;
    head >>= BigInt(shift);
    dropped += shift;
  }
  for (let step = MODERATE_BITS / 2; head >= FITS_DOUBLE; step /= 2) {
    // At least 64 bits are kept.
    if (head >> BigInt(step + 64) === 0n) continue;
    head >>= BigInt(step);
    dropped += step;
  }
  return dropped + Math.log2(Number(head));
}

/** The exact number of bits in a natural number. */
export function bitLength(natural: bigint): number {
  if (natural === 0n) return 0;
  const dropped = Math.max(0, Math.floor(log2Of(natural)) - 16);
  return dropped + 32 - Math.clz32(Number(natural >> BigInt(dropped)));
}

/** The number mantissa × 2^shift. */
interface Bound {
  readonly mantissa: bigint;
  readonly shift: number;
}

/** A bound on base^exponent, from below or above, kept to `bits` bits. */
function boundPower(base: number, exponent: number, bits: number, above: boolean): Bound {
  let mantissa = 1n;
  let shift = 0;
  for (const bit of exponent.toString(2)) {
    mantissa *= bit === '1' ? mantissa * BigInt(base) : mantissa;
    const excess = Math.max(0, bitLength(mantissa) - bits);
    mantissa = above ? -(-mantissa >> BigInt(excess)) : mantissa >> BigInt(excess);
    shift = 2 * shift + excess;
  }
  return { mantissa, shift };
}

function isAtLeast(left: Bound, right: Bound): boolean {
  const common = Math.min(left.shift, right.shift);
  return (
    left.mantissa << BigInt(left.shift - common) >= right.mantissa << BigInt(right.shift - common)
  );
}

/** Whether a^m ≥ b^n, for powers that are close but not equal. */
function outgrows(a: number, m: number, b: number, n: number): boolean {
  for (let bits = 128; ; bits *= 2) {
    if (isAtLeast(boundPower(a, m, bits, false), boundPower(b, n, bits, true))) return true;
    if (isAtLeast(boundPower(b, n, bits, false), boundPower(a, m, bits, true))) return false;
  }
}

/** Whether two bases are powers of one integer. */
export function areRelated(a: number, b: number): boolean {
  if (a === b) return true;
  const [small, large] = a < b ? [a, b] : [b, a];
  return large % small === 0 && areRelated(small, large / small);
}

/** The fewest places in base `to` that are as fine: exactly the least d with to^d ≥ from^places. */
export function placesAsFine(places: number, from: number, to: number): number {
  if (places <= 0) return 0;
  const estimate = (places * Math.log2(from)) / Math.log2(to);
  const nearest = Math.round(estimate);
  if (Math.abs(estimate - nearest) > estimate * 1e-14) return Math.ceil(estimate);
  // Between related bases the exact quotient has a denominator of at most 32, so an estimate this
  // near to a whole number is that number.
  return areRelated(from, to) || outgrows(to, nearest, from, places) ? nearest : nearest + 1;
}
