// The powers by which native/core/short/lanes.h converts an integer in vector lanes.

import { NUMBER_BITS } from '../bounds.js';

const VECTORS = 5;
const LIMBS = 4 * VECTORS;
const GROUPS = 4 * VECTORS;
/** A pair of digits must fit 12 bits. Below base 8, carries take too many rounds. */
const [LEAST_TARGET, MOST_BASE] = [8, 64];

/** This goes through BigInt, because `**` on a `number` need not be exact. */
const power = (base: number, exponent: number): number => Number(BigInt(base) ** BigInt(exponent));

type LanePowers = [powers: Float64Array, vectors: Uint8Array];

/** Tables that no value fits, for conversions that do not use the lanes. */
const noPowers = (): LanePowers => [
  new Float64Array(GROUPS * LIMBS),
  new Uint8Array(4 * GROUPS + 8),
];

/** A group has `perGroup` digits of base `from`. */
function lanePowers(from: number, perGroup: number, to: number): LanePowers {
  const [powers, vectors] = noPowers();
  const [factor, radix] = [power(from, perGroup), power(to, 4)];
  powers[LIMBS - 1] = 1;
  for (let row = LIMBS; row < powers.length; row += LIMBS) {
    for (let index = row + LIMBS - 1, carry = 0; index >= row; index--) {
      const product = (powers[index - LIMBS] ?? 0) * factor + carry;
      carry = Math.floor(product / radix);
      powers[index] = product - carry * radix;
    }
  }
  const mostGroups = Math.min(GROUPS, Math.floor(2 ** NUMBER_BITS / factor / radix));
  const sourceSizes = Array.from({ length: VECTORS }, (_, index) => {
    // The most digits whose every value fits so many vectors.
    const bound = BigInt(to) ** BigInt(16 * (index + 1));
    const size = Math.floor((16 * (index + 1) * Math.log2(to)) / Math.log2(from) + 0.5);
    return BigInt(from) ** BigInt(size) <= bound ? size : size - 1;
  });
  for (let count = VECTORS; count > 0; count--)
    vectors.fill(count, 0, Math.min(mostGroups * perGroup, sourceSizes[count - 1] ?? 0) + 1);
  return [powers, vectors];
}

/** The powers for converting bytes, cached by target base, which is all that they depend on. */
const bytePowers: LanePowers[] = [];

export function laneParts(from: number, to: number): ArrayBufferView[] {
  // Hexadecimal is faster to write straight from the binary limbs.
  const applies = to >= LEAST_TARGET && to <= MOST_BASE && to !== 16;
  return [
    Float64Array.of(power(to, 4), 1 / power(to, 4), 1 / (to * to)),
    Uint8Array.of(from, 1, from, 1),
    Uint16Array.of(from * from, 1, to, to * to),
    Uint32Array.of(Math.ceil(2 ** 18 / to)),
    ...(applies && from <= MOST_BASE ? lanePowers(from, 4, to) : noPowers()),
    ...(applies ? (bytePowers[to] ??= lanePowers(256, 2, to)) : noPowers()),
  ];
}
