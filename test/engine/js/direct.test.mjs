// The JS engine on both sides of every size at which its method changes.
import { describe, expect, test, vi } from 'vitest';

import { rebase } from '../../../lib/engine/js/direct/direct.js';
import { LEAF_LIMBS, leafDigits } from '../../../lib/engine/js/direct/leaves.js';
import { rootOf, shapeFor } from '../../../lib/engine/js/direct/shape.js';
import { JsEngine } from '../../../lib/engine/js/js-engine.js';
import {
  DIRECT_BITS,
  DIRECT_BITS_TO_BINARY,
  DIRECT_PRODUCT_BITS,
} from '../../../lib/engine/js/thresholds.js';
import { Remainder } from '../../../lib/foundation/math/remainder.js';
import { finish } from '../../../lib/foundation/runtime/steps.js';
import { randomDigits, seeded } from '../../support/random.mjs';
import { timesPower, valueOfDigits } from '../../support/reference.mjs';
import { residuesOf } from '../../support/residues.mjs';
import { runs, SEED } from '../../support/seed.mjs';

const IS_LONG = process.env.RADIX_LONG_TESTS === '1';
if (IS_LONG) vi.setConfig({ testTimeout: 0 });
const engine = new JsEngine(() => Infinity);
const JOB = { threads: 1 };

const digitsIn = (base, given) => new (base <= 256 ? Uint8Array : Uint32Array)(given);
const countFor = (bits, base) => Math.ceil(bits / Math.log2(base));

function expectScaled(given, from, exponent, to, places) {
  const ratio = timesPower([valueOfDigits(given, from), 1n], from, exponent);
  const [numerator, denominator] = timesPower(ratio, to, places);
  const [quotient, twice] = [numerator / denominator, 2n * (numerator % denominator)];
  const side = twice < denominator ? 'belowHalf' : twice > denominator ? 'aboveHalf' : 'half';

  const length = countFor((given.length + exponent) * Math.log2(from), to) + places;
  const target = digitsIn(to, Math.max(0, length) + 1).fill(1);
  const value = { digits: digitsIn(from, given), base: from, exponent };
  const remainder = finish(engine.scale(value, to, places, target, JOB));
  const isRight =
    target.every((digit) => digit < to) && valueOfDigits([...target], to) === quotient;
  expect([isRight, remainder], String([given.length, from, exponent, to, places])).toEqual([
    true,
    Remainder[twice === 0n ? 'zero' : side],
  ]);
}

describe.each([
  [10, 36, DIRECT_BITS],
  [16, 10, DIRECT_BITS],
  [10, 16, DIRECT_BITS_TO_BINARY],
])('from base %i to %i, around %i bits', (from, to, bits) => {
  const around = (count) => [count - 2, count - 1, count, count + 1];

  test('whole numbers, as digits and as BigInts', () => {
    for (const length of around(countFor(bits, from))) {
      const digits = randomDigits(length, from);
      const numerator = valueOfDigits(digits, from);
      expectScaled(digits, from, 0, to, 0);
      expect(finish(engine.toBigInt(digitsIn(from, digits), from, JOB)) === numerator).toBe(true);
      const target = digitsIn(to, countFor(length * Math.log2(from), to));
      finish(engine.scale({ numerator, denominator: 1n }, to, 0, target, JOB));
      expect(valueOfDigits([...target], to) === numerator).toBe(true);
    }
  });

  test('fractions', () => {
    const half = Math.max(DIRECT_PRODUCT_BITS, bits) / 2;
    const digits = randomDigits(countFor(half, from), from);
    for (const places of around(countFor(half, to)))
      expectScaled(digits, from, -digits.length, to, places);
  });
});

test('any bases, exponents and places, with digits that make ties and long carries', () => {
  // Small ones, perfect powers, both sides of the widest limb, and the largest.
  const BASES = [
    2,
    3,
    7,
    10,
    16,
    36,
    58,
    255,
    256,
    257,
    1000,
    46_337,
    46_351,
    65_536,
    10 ** 9,
    3 ** 20,
    2 ** 32 - 5,
    2 ** 32,
  ];
  const next = seeded(SEED);
  const pick = (choices) => choices[next(choices.length)];
  for (let run = 0; run < (IS_LONG ? 6000 : runs(400)); run++) {
    const [from, to] = [pick(BASES), pick(BASES)];
    const length = countFor(pick([100, 20_000, 70_000]) + next(3000), from);
    const digits = randomDigits(length, from, run);
    const tail = pick([1, next(length) + 1, length, length]);
    digits.fill(pick([0, from - 1, Math.floor(from / 2)]), tail, length - next(2));
    if (next(4) === 0) digits.fill(0, tail).fill(Math.floor(from / 2), tail, tail + 1);
    const exponent = pick([
      0,
      tail - length,
      -length,
      -length - next(50),
      next(countFor(40_000, from)),
    ]);
    const span = countFor(70_000, to);
    const places = pick([0, 0, 1, next(50), next(span), span, -next(span)]);
    expectScaled(digits, from, exponent, to, places);
  }
});

test.each([
  [10, 2, [5], 0],
  [10, 2, [2, 4], 9],
  [10, 7, [5], 0],
  [10, 7, [4], 9],
  [10, 7, [9], 9],
  [3, 10, [1], 1],
  [9, 3, [4], 4],
])(
  'few places of a long fraction from base %i to %i that starts with %j and goes on with %i',
  (from, to, head, filler) => {
    for (const last of [1, from - 1]) {
      const digits = [...head, ...Array(3000).fill(filler), last];
      for (const places of [0, 1, 2, 9]) expectScaled(digits, from, -digits.length, to, places);
    }
  },
);

describe('long numbers', () => {
  function expectRebased(length, from, to, steps = finish) {
    const next = seeded(length);
    const random = new Uint8Array(length).map(() => next(from));
    for (const digits of [random, new Uint8Array(length).fill(from - 1)]) {
      const target = new Uint8Array(countFor(length * Math.log2(from), to));
      steps(rebase(digits, from, target, to));
      expect(residuesOf(target, to)).toEqual(residuesOf(digits, from));
      expect(target.every((digit) => digit < to)).toBe(true);
    }
  }

  // Each level, the change from eight pieces to four, and the top level of two, three and four.
  test.each([2 ** 6, 2 ** 9, 2 ** 12, 2 ** 15, 3 * 2 ** 14, 2 ** 16, 2 ** 17, 3 * 2 ** 16])(
    'of %i limbs, and of a digit more',
    (limbs) => {
      const length = (limbs / LEAF_LIMBS) * leafDigits(10, 36 ** 3);
      for (const more of [0, 1]) expectRebased(length + more, 10, 36);
    },
  );

  /** The least count of digits from `start` on at which the radix or the top level changes. */
  function nextShape(start, from, to) {
    const shapeAt = (length) => String(shapeFor(length * Math.log2(from), from, rootOf(to), false));
    let [low, high] = [start, 8 * start];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      [low, high] = shapeAt(middle) === shapeAt(start) ? [middle, high] : [low, middle];
    }
    return high;
  }

  const STARTS = IS_LONG ? [1.5e6, 3e6, 6e6, 12e6, 24e6] : [5e5];
  const PAIRS = IS_LONG
    ? [
        [10, 36],
        [16, 10],
        [10, 256],
      ]
    : [[10, 36]];

  describe.each(PAIRS)('from base %i to %i', (from, to) => {
    test.each(STARTS)('on both sides of the first change of shape after %i digits', (start) => {
      const length = nextShape(start, from, to);
      for (const less of [1, 0]) expectRebased(length - less, from, to);
    });
  });

  test('two that take turns, step by step, do not disturb each other', () => {
    const [digits, target] = [digitsIn(11, randomDigits(30_000, 11)), new Uint8Array(30_000)];
    const other = rebase(digits, 11, target, 13);
    expectRebased(30_000, 11, 13, (steps) => {
      while (!steps.next().done) other.next();
    });
    finish(other);
    expect(residuesOf(target, 13)).toEqual(residuesOf(digits, 11));
  });
});
