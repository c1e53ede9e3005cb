import { expect, test } from 'vitest';

import { bitLength, log2Of } from '../../../lib/foundation/math/logarithm.js';

test('the length of a BigInt, on both sides of each way to find it', () => {
  const lengths = [1, 64, 1000, 2 ** 14, 2 ** 15, 2 ** 15 + 64, 37_000, 2 ** 20, 5e6];
  for (const bits of lengths.flatMap((length) => [length, length + 1, length + 2])) {
    const power = 1n << BigInt(bits);
    expect([power - 1n, power].map(bitLength)).toEqual([bits, bits + 1]);
    expect(log2Of(3n * power)).toBeCloseTo(bits + Math.log2(3), 8);
  }
});
