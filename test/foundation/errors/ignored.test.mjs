// No argument and no option is dropped in silence.
import { describe, expect, test } from 'vitest';

import {
  convert,
  convertDigits,
  createConverter,
  DigitString,
  formatBigInt,
  formatColumn,
  NumeralSystem,
  parseBigInt,
  parseColumn,
  RadixNumber,
  systems,
} from '../../../lib/index.js';
import { columnOf } from '../../support/calls.mjs';
import { codeOf, failure } from '../../support/errors.mjs';

const TAKE_ANY_COUNT = /^(constructor|toJSON|gcd|lcm|integer|toSpliced|trim.*)$/;

describe.each([
  ['RadixNumber', RadixNumber, RadixNumber.from(1)],
  ['DigitString', DigitString, DigitString.from('1')],
  ['NumeralSystem', NumeralSystem, systems.hex],
])('%s', (_, type, instance) => {
  test('refuses a fifth argument in every method', () => {
    const calls = [
      [type, type],
      [type.prototype, instance],
    ].flatMap(([owner, receiver]) =>
      Object.entries(Object.getOwnPropertyDescriptors(owner))
        .filter(([name, { value }]) => typeof value === 'function' && !TAKE_ANY_COUNT.test(name))
        .map(([name]) => [name, () => receiver[name](...Array(4), 'more')]),
    );
    expect(calls.length).toBeGreaterThan(5);
    for (const [name, call] of calls)
      expect(failure(call).message).toMatch(new RegExp(`^${name} takes .* also given 'more'`));
  });
});

test.each([
  () => RadixNumber.from(5).factorial({ maxDigits: 1 }),
  () => RadixNumber.from(5).and(1, 2),
  () => RadixNumber.from(5).sqrt(undefined, 5),
  () => DigitString.from('5').compare(1, 16),
  () => NumeralSystem.from(16, { lowercase: true }),
  () => systems.hex.isValid('0xff', { strict: true }),
  () => convertDigits([1], 10, 2, { width: 8 }),
  () => createConverter(10, 2).convert('1', { width: 8 }),
  () => createConverter(10, 2).convertUtf8(Buffer.from('1'), { width: 8 }),
  () => parseBigInt('1', 10, { precision: 2 }),
  () => parseBigInt('1', 10, { prefix: true }),
  () => parseColumn(columnOf(['1']), 10, Int32Array, { width: 2 }),
  () => formatBigInt(1n, 10, { exponent: true }),
  () => formatColumn(Int32Array.of(1), 10, { strict: true }),
])('%s is refused', (call) => {
  expect(codeOf(call)).toBe('INVALID_ARGUMENT');
});

test('a number after an operand names both things that it may mean', () => {
  expect(failure(() => RadixNumber.from(1).add(77, 8)).message).toMatch(
    /\{ precision: 8 \}.*RadixNumber.from\(text, 8\)/,
  );
});

test('a bigint is refused unless its source is decimal, and a number is a spelling', () => {
  const inBatch = (from) => createConverter(from, 10).convertMany(Array(50).fill(11n));
  for (const from of [16, 2, -10, '9876543210', { base: 10, kind: 'complement', width: 4 }]) {
    for (const call of [
      () => convert(11n, from, 10),
      () => inBatch(from),
      () => RadixNumber.from(11n, from),
      () => DigitString.from(11n, from),
    ])
      expect(failure(call).message).toMatch(/formatBigInt or fromBigInt.*String\(value\)/);
  }
  expect([convert(255n, 'decimal', 16), convert(255, 16, 10)]).toEqual(['FF', '597']);
});
