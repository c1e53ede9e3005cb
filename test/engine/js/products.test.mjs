// The transform's products at the very edge of their bound, and the twiddles that it assumes.
import { describe, expect, test, vi } from 'vitest';

import {
  addProducts,
  isExact,
  multiplierFor,
  spectrumOf,
} from '../../../lib/engine/js/direct/multiplier.js';
import { tableOf } from '../../../lib/engine/js/direct/tables.js';
import { twiddlesFor } from '../../../lib/engine/js/direct/twiddles.js';
import { finish } from '../../../lib/foundation/runtime/steps.js';
import { seeded } from '../../support/random.mjs';
import { PRIMES, residuesOf } from '../../support/residues.mjs';

const IS_LONG = process.env.RADIX_LONG_TESTS === '1';
if (IS_LONG) vi.setConfig({ testTimeout: 0 });

/** The radix is even, so that a limb can be all that the bound allows. */
function widestRadix(terms) {
  let radix = 2 ** 16;
  while (!isExact(radix, terms)) radix -= 2;
  return radix;
}

const SIGNS = {
  constant: () => 1,
  alternating: (index) => (index % 2 === 0 ? 1 : -1),
  random: (_, next) => 2 * next(2) - 1,
};

/** `lengths` has those of the two factors of each product. */
function expectExact(block, terms, lengths, signOf) {
  const radix = widestRadix(terms);
  const next = seeded(terms + block);
  const largest = (length) =>
    new Int16Array(length).map((_, index) => signOf(index, next) * (radix / 2 + 1));
  const pairs = lengths.map((pair) => pair.map(largest));
  const result = new Int16Array(Math.max(...lengths.map(([left, right]) => left + right)) + 2);
  // Past its usual size, a block is used only for factors that fill two.
  const multiplier = finish(multiplierFor(radix, block > 2 ** 16 ? 3 * block : block));
  const spectra = (side) => pairs.map((pair) => finish(spectrumOf(multiplier, pair[side])));
  const [lefts, rights] = [spectra(0), spectra(1)];
  expect(lefts[0][0].length).toBe(2 * block);
  finish(addProducts(multiplier, result, lefts, rights));

  const residues = (limbs) => residuesOf(limbs.toReversed(), radix);
  const factors = pairs.map((pair) => pair.map(residues));
  const expected = PRIMES.map(
    (prime, at) =>
      factors.reduce((sum, [left, right]) => sum + left[at] * right[at], 0n) % BigInt(prime),
  );
  expect(residues(result)).toEqual(expected);
  expect(result.every((limb) => Math.abs(limb) <= radix / 2 + 1)).toBe(true);
}

// A number of 2^30 bits, which is the most, needs transforms of 4^12 points.
const BLOCKS = (IS_LONG ? [10, 11, 12] : [3, 4, 5, 6, 7, 8, 9]).map((passes) => 4 ** passes);

describe.each(Object.keys(SIGNS))('the largest limbs, in %s signs,', (signs) => {
  test.each(BLOCKS)('in one block of %i', (block) => {
    expectExact(block, block, [[block, block]], SIGNS[signs]);
  });

  // From 2^16 terms on it is the bound that limits the radix, and not the width of a limb.
  const terms = IS_LONG ? 2 ** 21 : 2 ** 17;

  test.each([2, 8, 32])('in factors of %i blocks', (count) => {
    expectExact(terms / count, terms, [[terms, terms]], SIGNS[signs]);
  });

  test('in the sum of a node of eight pieces', () => {
    const size = terms / 8;
    const lengths = [1, 2, 3, 4, 5, 6, 7].map((exponent) => [size, exponent * size]);
    expectExact(size, terms, lengths, SIGNS[signs]);
  });
});

// Actual errors are far below the worst case, so the products above would not show a laxer rule.
test("the widest radix keeps Percival's bound below one half, with little to spare", () => {
  const EPSILON = 2 ** -53;
  for (let passes = 8; passes <= 13; passes++) {
    const terms = 4 ** passes;
    // Each of three transforms, and the product between them.
    const logOfGrowth =
      3 *
        passes *
        (2 * Math.log1p(EPSILON) +
          Math.log1p(Math.sqrt(5) * EPSILON) +
          Math.log1p(0.75 * EPSILON)) +
      Math.log1p(Math.sqrt(5) * EPSILON);
    const error = terms * (widestRadix(terms) / 2 + 1) ** 2 * Math.expm1(logOfGrowth);
    expect(error).toBeLessThan(0.5);
    expect(error).toBeGreaterThan(0.48);
  }
});

describe('twiddles', () => {
  const ONE = 1n << 120n;

  function arcCotangent(x) {
    let sum = 0n;
    for (let power = ONE / x, odd = 1n; power !== 0n; power /= -x * x, odd += 2n)
      sum += power / odd;
    return sum;
  }

  // Machin's formula, and Taylor's series.
  const TURN = 8n * (4n * arcCotangent(5n) - arcCotangent(239n));

  function cosAndSin(angle) {
    const sums = [0n, 0n];
    for (let term = ONE, index = 0; term !== 0n; term = (term * angle) / ONE / BigInt(++index))
      sums[index % 2] += index % 4 < 2 ? term : -term;
    return sums;
  }

  test('are within 0.75 × 2^-53 of roots of unity', () => {
    const points = BLOCKS.at(-1);
    const table = finish(twiddlesFor(points));
    const next = seeded(points);
    let worst = 0;
    for (let sample = 0; sample < (IS_LONG ? 1e6 : 2e4); sample++) {
      const index = sample < 4096 ? sample : next(points - 1);
      const [cos, sin] = table.subarray(2 * index);
      const steps = Math.round((Math.atan2(sin, cos) / (2 * Math.PI)) * 4 * points);
      const exact = cosAndSin((TURN * BigInt(steps)) / BigInt(4 * points));
      const errors = [cos, sin].map((part, at) => Number(BigInt(part * Number(ONE)) - exact[at]));
      worst = Math.max(worst, Math.hypot(...errors) / Number(ONE >> 53n));
    }
    expect(worst).toBeLessThan(0.75);
  });
});

test('tables are kept up to 12 MiB in all, and large ones not at all', () => {
  const made = [];
  function* making(name) {
    yield made.push(name) && undefined;
    return name;
  }
  const ask = (name, mebibytes) => finish(tableOf([-name], mebibytes * 2 ** 20, making(name)));
  expect([1, 2, 3, 1, 4, 1].map((name) => ask(name, 4))).toEqual([1, 2, 3, 1, 4, 1]);
  expect([5, 5].map((name) => ask(name, 5))).toEqual([5, 5]);
  expect(made).toEqual([1, 2, 3, 4, 1, 5, 5]);
});
