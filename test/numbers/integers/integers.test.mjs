import fc from 'fast-check';
import { expect, test } from 'vitest';

import { RadixNumber } from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { of, special } from '../../support/numbers.mjs';
import { randomText } from '../../support/random.mjs';
import { abs, gcd } from '../../support/reference.mjs';

const integer = (value) => RadixNumber.fromBigInt(BigInt(value), 7);
const upTo = (count) => Array.from({ length: count + 1 }, (_, index) => index);
const modulo = (value, modulus) => ((value % modulus) + modulus) % modulus;

test('agree with BigInt and with their definitions', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt(), fc.integer({ min: 1, max: 40 }), (a, b, small) => {
      const [x, k] = [integer(a), BigInt(small)];
      const results = [
        x.gcd(b),
        x.and(b),
        x.or(b),
        x.xor(b),
        x.not(),
        x.shiftLeft(k),
        x.shiftRight(k),
      ];
      expect(results.map((result) => result.toBigInt())).toEqual([
        gcd(a, b),
        a & b,
        a | b,
        a ^ b,
        ~a,
        a << k,
        a >> k,
      ]);
      expect(x.lcm(b).toBigInt() * gcd(a, b)).toBe(abs(a * b));
      const bits = abs(a).toString(2);
      expect([x.bitCount(), x.testBit(small)]).toEqual([
        bits.replaceAll('0', '').length,
        ((a >> k) & 1n) === 1n,
      ]);
      expect(x.lowestSetBit()).toBe([...bits].reverse().indexOf('1'));
      expect(x.bitLength()).toBe(upTo(300).find((length) => BigInt.asIntN(length + 1, a) === a));
      const root = x.abs().integerRoot(small).toBigInt();
      expect(root ** k <= abs(a) && (root + 1n) ** k > abs(a)).toBe(true);
      if (b === 0n) return;
      expect(x.modPow(small, b).toBigInt()).toBe(modulo(a ** k, b));
      if (gcd(a, b) === 1n) expect(modulo(x.modInverse(b).toBigInt() * a, b)).toBe(modulo(1n, b));
      else expect(codeOf(() => x.modInverse(b))).toBe('DOMAIN');
    }),
  );
});

test.each([250, 400, 2400, 2600, 9000])('gcd, inverse and roots at %i digits', (length) => {
  const [a, b, common] = [length, length - 7, length >> 1].map((count) =>
    BigInt(randomText(count)),
  );
  const own = gcd(a, b);
  expect(
    integer(a * common)
      .gcd(b * common)
      .toBigInt() ===
      own * common,
  ).toBe(true);
  expect(
    (integer(a / own)
      .modInverse(b / own)
      .toBigInt() *
      (a / own)) %
      (b / own),
  ).toBe(1n);
  for (const degree of [2n, 3n, 17n]) {
    expect(
      [0n, -1n].map(
        (offset) =>
          integer(a ** degree + offset)
            .integerRoot(degree)
            .toBigInt() - a,
      ),
    ).toEqual([0n, -1n]);
  }
});

test("the gcd of two Fibonacci numbers, Euclid's worst case, is the one at the gcd of their indices", () => {
  expect(of(600_000).fibonacci().gcd(of(599_400).fibonacci()).equals(of(600).fibonacci())).toBe(
    true,
  );
});

test('factorials, binomials, Fibonacci and Lucas numbers follow their recurrences', () => {
  for (const n of [...upTo(40), 3000]) {
    expect(
      integer(n + 1)
        .factorial()
        .equals(
          integer(n)
            .factorial()
            .multiply(n + 1),
        ),
    ).toBe(true);
    expect(
      integer(n)
        .doubleFactorial()
        .multiply(integer(n - 1).doubleFactorial())
        .equals(integer(n).factorial()),
    ).toBe(true);
    for (const index of [n, -n]) {
      const [before, at, after] = [index - 1, index, index + 1].map((value) =>
        integer(value).fibonacci(),
      );
      expect([
        before.add(at).equals(after),
        before.add(after).equals(integer(index).lucas()),
      ]).toEqual([true, true]);
      for (const k of [1, 2, 7, 1400])
        expect(
          integer(index)
            .binomial(k)
            .add(integer(index).binomial(k - 1))
            .equals(integer(index + 1).binomial(k)),
        ).toBe(true);
    }
  }
});

test("Ackermann's function follows its definition", () => {
  const slowly = (m, n) => (m === 0 ? n + 1 : slowly(m - 1, n === 0 ? 1 : slowly(m, n - 1)));
  for (const m of upTo(3))
    for (const n of upTo(4)) expect(integer(m).ackermann(n).toNumber()).toBe(slowly(m, n));
  expect([of(4).ackermann(2).toBigInt(), of(5).ackermann(0).toBigInt()]).toEqual([
    2n ** 65_536n - 3n,
    65_533n,
  ]);
});

test.each([
  [() => of(3).upArrow(2, 3), '7625597484987'],
  [() => of(2).upArrow(3, 3), '65536'],
  [() => of(2).upArrow(10n ** 30n, 2), '4'],
  [() => of(0).upArrow(2, 10n ** 30n), '1'],
  [() => of(-5).binomial(-7), '15'],
  [() => of(5).binomial(-1), '0'],
  [() => of('1e30').binomial(1), `1${'0'.repeat(30)}`],
  [() => of(0).factorial(), '1'],
  [() => of(-27).integerRoot(3), '-3'],
  [() => of(99).integerRoot(10n ** 400n), '1'],
  [() => of(3).modPow(-2, 7), '4'],
  [() => of(-5).shiftRight(10n ** 30n), '-1'],
  [() => special('1.5').factorial(), 'NaN'],
])('%s is %s', (compute, text) => {
  expect(compute().toString()).toBe(text);
});

test.each([
  ['DOMAIN', () => of('1.5').gcd(2)],
  ['DOMAIN', () => of(2).and('0.5')],
  ['DOMAIN', () => of(-1).factorial()],
  ['DOMAIN', () => of(-4).integerRoot()],
  ['DOMAIN', () => of(2).modPow(2, 0)],
  ['DOMAIN', () => of('0.5').bitLength()],
  ['LIMIT_EXCEEDED', () => of('1e12').factorial()],
  ['LIMIT_EXCEEDED', () => of('1e400').doubleFactorial()],
  ['LIMIT_EXCEEDED', () => of('1e12').binomial('5e11')],
  ['LIMIT_EXCEEDED', () => of('1e400').binomial('5e399')],
  ['LIMIT_EXCEEDED', () => of('-1e12').fibonacci()],
  ['LIMIT_EXCEEDED', () => of(5).ackermann(5)],
  ['LIMIT_EXCEEDED', () => of(4).ackermann(3)],
  ['LIMIT_EXCEEDED', () => of(3).upArrow(3, 3)],
  ['LIMIT_EXCEEDED', () => of(1).shiftLeft('1e12')],
  ['LIMIT_EXCEEDED', () => of(3).modPow('1e99999', of('1e99999').add(1))],
  ['LIMIT_EXCEEDED', () => RadixNumber.randomBits(1e12)],
  ['INVALID_ARGUMENT', () => RadixNumber.randomRange(2, 1)],
])('%s for %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});

// By chance alone, this fails once in more than 10^20 runs.
test('random integers cover their range, and nothing else', () => {
  const seen = (draw) => [...new Set(upTo(500).map(() => draw().toNumber()))].sort((a, b) => a - b);
  expect(seen(() => RadixNumber.randomRange(-2, 2))).toEqual([-2, -1, 0, 1, 2]);
  expect(seen(() => RadixNumber.randomBits(3))).toEqual(upTo(7));
  expect(Math.abs(RadixNumber.randomBits(2e6).bitCount() - 1e6)).toBeLessThan(1e4);
});
