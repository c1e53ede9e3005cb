import fc from 'fast-check';

import { RadixNumber } from '../../lib/index.js';
import { gcd, timesPower } from './reference.mjs';

export const of = (value, system, options) => RadixNumber.from(value, system, options);
export const special = (value) => of(value, 10, { specialValues: true });

export function lowest([n, d]) {
  const common = gcd(n, d) * (d < 0n ? -1n : 1n);
  return [n / common, d / common];
}

export const ratioOf = (number) => [number.numerator(), number.denominator()];

/** A number in some base, with or without a point and a denominator, and its value. */
export const anyNumber = (integers = fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n })) =>
  fc
    .tuple(
      integers,
      fc.integer({ min: -3, max: 12 }),
      fc.constantFrom(2, 3, 10, 10, 16, 58, 1000),
      fc.constantFrom(1n, 1n, 3n, 14n, 1001n),
    )
    .map(([n, scale, base, d]) => ({
      number: RadixNumber.fromUnscaled(n, scale, base).divide(d),
      ratio: timesPower([n, d], base, -scale),
      base,
    }));
