import fc from 'fast-check';
import { expect, test } from 'vitest';

import { DigitString, RadixNumber, sequence, systems } from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { anyKind, longestRun } from '../../support/kinds.mjs';
import { runs } from '../../support/seed.mjs';

function first(count, iterable) {
  const iterator = iterable[Symbol.iterator]();
  return Array.from({ length: count }, () => iterator.next().value);
}

test('it is every value in turn, filtered, and its count is their number', () => {
  const bound = fc.bigInt({ min: -150n, max: 250n });
  const small = fc.integer({ min: 1, max: 4 });
  const anyOptions = fc.record(
    { start: bound, end: bound, minLength: small, extra: fc.nat(3), maxRun: small },
    { requiredKeys: ['start', 'end'] },
  );
  fc.assert(
    fc.property(
      anyKind(fc.integer({ min: 2, max: 5 }), fc.integer({ min: 1, max: 6 })),
      anyOptions,
      ({ kind, system, write }, given) => {
        const { start, end, maxRun } = given;
        const isFixed = /omplement/.test(kind);
        const minLength = isFixed ? undefined : given.minLength;
        const maxLength =
          isFixed || given.extra === undefined ? undefined : (minLength ?? 1) + given.extra;
        const expected = [];
        for (let value = start; value < end; value++) {
          const text = write(value, minLength);
          const digits = [...(text ?? '').replace('-', '')];
          const fits = digits.length >= (minLength ?? 1) && !(digits.length > maxLength);
          if (fits && !(longestRun(digits) > maxRun)) expected.push(text);
        }
        const counter = sequence(system, { start, end, minLength, maxLength, maxRun });
        expect([...counter]).toEqual(expected);
        expect(counter.count).toBe(BigInt(expected.length));
      },
    ),
    { numRuns: runs(1500) },
  );
});

test("custom-numbers' gears", () => {
  expect([...sequence('paf', { maxLength: 2 })].slice(0, 5)).toEqual(['p', 'a', 'f', 'ap', 'aa']);
  expect(first(2, sequence('paf', { start: 'paf', maxLength: 2 }))).toEqual(['af', 'fp']);
  const padded = sequence('paf', { minLength: 2, maxLength: 3 });
  expect([first(4, padded), padded.count, [...padded].length]).toEqual([
    ['pp', 'pa', 'pf', 'ap'],
    27n,
    27,
  ]);
});

test('other systems, with their delimiters and groups', () => {
  expect(first(2, sequence(systems.spreadsheetColumn))).toEqual(['A', 'B']);
  expect(first(2, sequence(systems.spreadsheetColumn, { minLength: 0 }))).toEqual(['', 'A']);
  expect([...sequence(1, { start: -2, maxRun: 2 })]).toEqual(['-11', '-1', '0', '1', '11']);
  expect(first(2, sequence(systems.sexagesimal, { start: 3599 }))).toEqual(['59:59', '1:00:00']);
  const grouped = sequence(
    { base: 10, group: { size: 3, symbol: ',' } },
    { start: 2n * 10n ** 19n - 1n },
  );
  expect(first(2, grouped)).toEqual(['19,999,999,999,999,999,999', '20,000,000,000,000,000,000']);
  expect(grouped.count).toBe(Infinity);
});

test('it jumps over long runs, and counts without visiting', () => {
  const alternating = sequence(2, { minLength: 200, maxLength: 201, maxRun: 1 });
  expect([...alternating]).toEqual(['01'.repeat(100), '10'.repeat(100), `${'10'.repeat(100)}1`]);
  expect(sequence(10, { minLength: 300, maxLength: 300, maxRun: 1 }).count).toBe(10n * 9n ** 299n);
  expect(first(1, sequence(10, { start: '5'.repeat(100_000), maxRun: 1 }))).toEqual([
    `56${'01'.repeat(49_999)}`,
  ]);
});

test.each([
  ['INVALID_ARGUMENT', 10, { minLength: 3, maxLength: 2 }],
  ['INVALID_ARGUMENT', 10, { maxRun: 0 }],
  ['INVALID_ARGUMENT', 10, { start: 1.5 }],
  ['INVALID_ARGUMENT', 10, { step: 2 }],
  ['INVALID_DIGIT', 10, { end: 'x' }],
  ['UNREPRESENTABLE', '-|', { start: -1 }],
  ['LIMIT_EXCEEDED', 10, { minLength: 1e12 }],
  ['LIMIT_EXCEEDED', 62, { maxLength: 4e8 }],
  ['LIMIT_EXCEEDED', 10, { maxLength: 5000, maxRun: 2 }],
])('%s for %j with %j', (code, system, options) => {
  expect(codeOf(() => sequence(system, options).count)).toBe(code);
});

test('a bound may be a number of another system, but no fraction', () => {
  const bounds = { start: DigitString.from('0A', 16), end: RadixNumber.from('1100', 2) };
  expect([...sequence(10, bounds)]).toEqual(['10', '11']);
  expect(codeOf(() => sequence(10, { start: RadixNumber.from('1.5') }))).toBe('INEXACT');
});
