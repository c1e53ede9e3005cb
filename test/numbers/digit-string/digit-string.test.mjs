import { inspect } from 'node:util';

import fc from 'fast-check';
import { expect, test } from 'vitest';

import { DigitString, systems } from '../../../lib/index.js';
import { anyDigits } from '../../support/arbitraries.mjs';
import { codeOf } from '../../support/errors.mjs';
import { anyKind, longestRun } from '../../support/kinds.mjs';
import { randomText } from '../../support/random.mjs';
import { valueOfDigits } from '../../support/reference.mjs';

const of = (text, system) => DigitString.from(text, system);

test('it behaves as the array of its digits, units first', () => {
  const anyRow = fc
    .constantFrom(2, 10, 256, 1000)
    .chain((base) => fc.tuple(fc.constant(base), anyDigits(base, 1, 40), anyDigits(base, 1, 3)));
  fc.assert(
    fc.property(
      anyRow,
      fc.integer({ min: -45, max: 45 }),
      fc.integer({ min: -45, max: 45 }),
      ([base, array, others], place, end) => {
        const digits = of(array.toReversed(), base);
        const same = (edited, expected) =>
          expect([...edited]).toEqual(expected.length > 0 ? expected : [0]);
        const [digit] = others;
        same(digits, array);
        same(digits.values('highest'), array.toReversed());
        same(digits.toReversed(), array.toReversed());
        same(digits.slice(place, end), array.slice(place, end));
        same(
          digits.mask([place, end]),
          array.map((value, index) =>
            [place, end].some((kept) => kept === index || kept === index - array.length)
              ? value
              : 0,
          ),
        );
        same(
          digits.shift(place),
          place < 0 ? array.slice(-place) : [...Array(place).fill(0), ...array],
        );
        same(
          digits.rotate(place),
          array.map((_, index) => array.at((index - place) % array.length)),
        );
        if (place <= array.length)
          same(
            digits.toSpliced(place, Math.abs(end), ...others),
            array.toSpliced(place, Math.abs(end), ...others),
          );
        if (array.at(place) !== undefined)
          same(digits.with(place, digit), array.with(place, digit));

        expect([digits.length, digits.at(place), digits.includes(digit)]).toEqual([
          array.length,
          array.at(place),
          array.includes(digit),
        ]);
        expect(digits.nonZeroCount()).toBe(array.filter(Boolean).length);
        expect(digits.digitSum()).toBe(BigInt(array.reduce((sum, value) => sum + value)));
        expect(digits.longestRun()).toBe(
          longestRun(array.map((value) => String.fromCodePoint(0x4e00 + value))),
        );
        expect(digits.trailingRun(digit)).toBe(
          [...array, -1].findIndex((value) => value !== digit),
        );
        expect(digits.toBigInt()).toBe(valueOfDigits(array.toReversed(), base));
        same(digits, array);
      },
    ),
  );
});

test('successor and predecessor keep the width, in every kind', () => {
  fc.assert(
    fc.property(
      anyKind(fc.integer({ min: 2, max: 5 }), fc.constant(9)),
      fc.bigInt({ min: -130n, max: 130n }),
      ({ system, write }, value) => {
        const digits = of(write(value, 4), system);
        expect(digits.successor().toString()).toBe(write(value + 1n, digits.length));
        expect(digits.predecessor().toString()).toBe(write(value - 1n, digits.length));
        expect(DigitString.fromBigInt(value, system).toString()).toBe(write(value));
      },
    ),
  );
});

test.each([
  [() => of('10').predecessor().predecessor(), '08'],
  [() => of('9').successor().successor(), '11'],
  [() => of('98').successor({ maxRun: 1 }), '101'],
  [() => of('198').successor({ maxRun: 1 }), '201'],
  [() => of('0000').successor({ maxRun: 2 }), '0010'],
  [() => of('0003').successor({ maxRun: 2 }), '0010'],
  [() => of('55555').successor({ maxRun: 2 }), '55600'],
  [() => of('99899').successor({ maxRun: 2 }), '100100'],
  [() => of('5000').toReversed(), '0005'],
  [() => of('9').padStart(4), '0009'],
  [() => of('0009').trimStart(), '9'],
  [() => of('000').trim(), '0'],
  [() => of('1210321').trim(1, '2'), '03'],
  [() => of('-1200').trimEnd(), '-12'],
  [() => of('-12').with(4, 7), '-70012'],
  [() => of('-12').mask([]), '00'],
  [() => of([1, 0, 2, 1], 'Z123456789abcdef'), '1Z21'],
  [() => of('557771').longestRun(), '3'],
  [() => of('34BBB', 'ABC3456789').trailingRun(), '3'],
  [() => [...of('aF', 16).symbols('highest')], 'A,F'],
  [() => of('111111', 1).toSpliced(0, 2).toBigInt(), '4'],
  [() => [of('111', 1).shift(-1), of('11', 1).padStart(3), of('111', 1).mask([0])], '11,011,001'],
  [() => of('+-', systems.balancedTernary).shift(1), '+-0'],
  [() => of('AZ', systems.spreadsheetColumn).digitSum(), '27'],
  [() => JSON.stringify([of('007')]), '["007"]'],
  [() => inspect(of('0F', 16)), 'DigitString(0F, base 16)'],
])('%s gives %s', (edit, expected) => {
  expect(String(edit())).toBe(expected);
});

test('every digit of a long number is read from one conversion', () => {
  const text = randomText(200_000);
  const digits = DigitString.fromBigInt(BigInt(text));
  expect(
    Array.from({ length: digits.length }, (_, place) => digits.at(-1 - place)).join('') === text,
  ).toBe(true);
});

test.each([
  ['INVALID_NUMBER', () => of('1.5')],
  ['INVALID_DIGIT', () => of('1').with(0, 10)],
  ['INVALID_DIGIT', () => of('1').includes('x')],
  ['INVALID_DIGIT', () => of([1, 0, 1], 1)],
  ['UNREPRESENTABLE', () => of('111', 1).shift(1)],
  ['UNREPRESENTABLE', () => of('11', 1).with(0, 0)],
  ['UNREPRESENTABLE', () => of('11', 1).with(3, 1)],
  ['UNREPRESENTABLE', () => of('11', 1).toSpliced(1, 0, 0)],
  ['UNREPRESENTABLE', () => of('111', 1).mask([0, 2])],
  ['UNREPRESENTABLE', () => of('011', 1).rotate(1)],
  ['UNREPRESENTABLE', () => of('011', 1).toReversed()],
  ['UNREPRESENTABLE', () => of('011', 1).padStart(4, '1')],
  ['INVALID_ARGUMENT', () => of('1').with(-2, 0)],
  ['INVALID_ARGUMENT', () => of('1').at(0.5)],
  ['INVALID_ARGUMENT', () => of('1').values('middle')],
  ['INVALID_ARGUMENT', () => of('1').mask(0)],
  ['LIMIT_EXCEEDED', () => of('1').shift(1e12)],
  ['LIMIT_EXCEEDED', () => of('1').with(1e12, 1)],
  ['UNREPRESENTABLE', () => of('A', systems.spreadsheetColumn).padStart(2)],
  ['UNREPRESENTABLE', () => of('-', '-|').predecessor()],
  ['OVERFLOW', () => of('01', { base: 2, kind: 'complement', width: 2 }).successor()],
])('%s for %s', (code, action) => {
  expect(codeOf(action)).toBe(code);
});
