// A DigitString among JavaScript's operators, locales and clones.
import { isDeepStrictEqual } from 'node:util';

import fc from 'fast-check';
import { expect, test } from 'vitest';

import { DigitString, RadixNumber, systems } from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { runs } from '../../support/seed.mjs';

const of = (text, system) => DigitString.from(text, system);
const COMPLEMENT = { base: 2, kind: 'complement', width: 4 };

test('operators and compare go by value, at any size and in any system', () => {
  const anyValue = fc
    .tuple(
      fc.constantFrom(0n, 2n ** 53n, 10n ** 16n, 10n ** 30n, 7n ** 40n, 10n ** 400n),
      fc.bigInt({ min: -11n, max: 11n }),
      fc.constantFrom(1n, -1n),
    )
    .map(([size, step, sign]) => sign * size + step);
  const anySystem = fc.constantFrom(10, 16, -2, systems.balancedTernary, systems.spreadsheetColumn);
  fc.assert(
    fc.property(anyValue, anyValue, anySystem, anySystem, (a, b, first, second) => {
      const [x, y] = [DigitString.fromBigInt(a, first), DigitString.fromBigInt(b, second)];
      expect([x < y, x <= y, x > y, x < b]).toEqual([a < b, a <= b, a > b, a < b]);
      expect(x.compare(y)).toBe(Math.sign(Number(a - b)));
      expect([x.equals(y), x.isZero()]).toEqual([a === b, a === 0n]);
      expect([x < String(b), x > String(b)]).toEqual([a < b, a > b]);
      expect([Number(x), BigInt(x)]).toEqual([Number(a), a]);
      expect(-x).toBe(Number.isSafeInteger(Number(a)) ? -Number(a) : -a);
    }),
    { numRuns: runs(1000) },
  );
});

test.each([
  [() => of('9') < of('10'), true],
  [() => [of('09') + '', `${of('0F', 16)}`], ['09', '0F']],
  // eslint-disable-next-line eqeqeq -- The loose operator is what is tested.
  [() => [of('09') == '09', of('09') == '9'], [true, false]],
  [() => ['F', 15, 15n, RadixNumber.from(15)].every((other) => of('0F', 16).equals(other)), true],
  [() => of('-00').isZero(), true],
  [() => of('ff', 16).toString({ prefix: true }), '0xFF'],
  [() => of('-00ff', 16).toString({ prefix: true }), '-0x00FF'],
  [() => ['007', '00'].map((text) => of(text).toString({ plusSign: true })), ['+007', '00']],
  [() => [2, 6].map((width) => of('00ff', 16).toString({ width })), ['FF', '0000FF']],
  [() => of('007').toString({ precision: 2, padFraction: true }), '007.00'],
  [() => of('999').toString({ significantDigits: 1, rounding: 'ceil' }), '1000'],
  [() => [of('01', COMPLEMENT).toString({}), of('011', 1).toString({})], ['01', '011']],
  [() => of('12').padStart(5, 7).toString(), '77712'],
  [() => of('7').padStart(3, '9').toString(), '997'],
  [() => of('B', systems.spreadsheetColumn).padStart(3, 'C').toString(), 'CCB'],
  [() => of('12345678901234567891') > '99999999999999999999', false],
  [() => of('1').add(1, { threads: 1 }).toString(), '2'],
  [() => of('1234').toLocaleString('de-DE'), '1.234'],
  [() => of('FFFF', 16).toLocaleString('en-US'), '65,535'],
  [() => of('9'.repeat(402)).toLocaleString('en-US'), Array(134).fill('999').join()],
  [() => [of('FF', 16).toLocaleString(), of('0012').toLocaleString()], ['FF', '0012']],
])('%s gives %j', (compute, expected) => {
  expect(compute()).toEqual(expected);
});

test.each([
  ['INVALID_ARGUMENT', () => of('255').toString(16)],
  ['INVALID_ARGUMENT', () => of('255').toString({ prefix: true })],
  ['INVALID_ARGUMENT', () => of('255').toString({ prefx: true })],
  ['INVALID_ARGUMENT', () => of('255').toLocaleString('no such locale')],
  ['INVALID_ARGUMENT', () => of('12').predecessor({ maxRun: 1 })],
  ['INVALID_ARGUMENT', () => of('1').add(1, { width: 4 })],
  ['INVALID_ARGUMENT', () => of('2').pow(10, 7n)],
  ['INVALID_ARGUMENT', () => of('2').add(77, 8)],
  ['INVALID_ARGUMENT', () => DigitString.fromBigInt(1n, 10, { strict: true })],
  ['OVERFLOW', () => of('255').toString({ width: 2 })],
  ['LIMIT_EXCEEDED', () => of('99').multiply(99, { maxDigits: 3 })],
  [
    'LIMIT_EXCEEDED',
    () => DigitString.from('99', 10, { maxDigits: 3 }).pow(2, { maxDigits: undefined }),
  ],
  ['LIMIT_EXCEEDED', () => of('99').to(2, { maxDigits: 3 })],
  ['LIMIT_EXCEEDED', () => DigitString.fromBigInt(1n, 10, { maxDigits: 3 }).shift(3)],
])('%s for %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});

test('a structured clone is refused with advice, and JSON and deep equality still work', () => {
  expect(() => structuredClone({ code: of('0F', 16) })).toThrow(/DigitString: send its toString/);
  expect(JSON.stringify({ code: of('0F', 16) })).toBe('{"code":"0F"}');
  expect(of('ff', 16)).toStrictEqual(DigitString.fromBigInt(255n, systems.hex));
  expect(of('1')).not.toEqual(of('2'));
  const others = [of('1'), of('2'), of('01'), of('-1'), of('1', 16)];
  expect(others.map((other) => isDeepStrictEqual(of('1'), other))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});
