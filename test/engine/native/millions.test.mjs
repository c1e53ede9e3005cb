import { describe, expect, test } from 'vitest';

import { convert, engineInfo, formatBigInt, parseBigInt } from '../../../lib/index.js';
import { randomText } from '../../support/random.mjs';

// Before and after the third wide level; four and five pieces at the top; a power that is too long
// to cache. V8 writes hex in linear time, and the residue checks that.
describe.runIf(engineInfo().simd !== 'none')('millions of digits', () => {
  const PRIME = 2n ** 127n - 1n;
  const residueOf = (text) =>
    text
      .match(/.{1,100}/g)
      .reduce((sum, part) => (sum * 10n ** BigInt(part.length) + BigInt(part)) % PRIME, 0n);

  test.each([11e6, 13e6, 22e6, 29e6, 37e6])('%i of them, on one thread and on three', (length) => {
    const text = randomText(length);
    const value = parseBigInt(text, 10);
    expect(value % PRIME).toBe(residueOf(text));
    const hex = value.toString(16);
    for (const threads of [1, 3]) {
      expect(convert(text, 10, 'hexLower', { threads }) === hex).toBe(true);
      expect(formatBigInt(value, 10, { threads }) === text).toBe(true);
    }
  });
});
