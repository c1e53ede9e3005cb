import { describe, expect, test } from 'vitest';

import { convert, DigitString, systems } from '../../../lib/index.js';
import { codeOf, failure } from '../../support/errors.mjs';

describe('lenient forms', () => {
  test.each([
    ['\ufeff 12\u00a0\t\n', 10, '12'],
    ['+5', 10, '5'],
    ['−5', 10, '-5'],
    ['-0XfF', 16, '-255'],
    ['0o17', 8, '15'],
    ['0b11', 2, '3'],
    ['1_000.000_1', 10, '1000.0001'],
    ['.5', 10, '0.5'],
    ['5.', 10, '5'],
    ['1E-7', 10, '0.0000001'],
    ['1.e+2', 10, '100'],
    ['0.(3)e1', 10, '3.333333'],
  ])('%j is read, but not strictly', (text, base, expected) => {
    expect(convert(text, base, 10)).toBe(expected);
    expect(codeOf(() => convert(text, base, 10, { strict: true }))).toMatch(
      /^INVALID_(DIGIT|NUMBER)$/,
    );
  });

  test('give way to the symbols of the system', () => {
    expect(convert(' x ', ' x', 10)).toBe('2');
    expect(convert('B_', systems.base64urlNumber, 10)).toBe('127');
    expect(convert('−a', '−a', 10)).toBe('1');
    expect(convert('0x1', { base: 16, separator: 'x' }, 10)).toBe('0.0625');
    expect(convert('1e5', { base: 10, separator: 'e' }, 10)).toBe('1.5');
    expect(convert('\n\0', 256, 10)).toBe('2560');
  });
});

test.each([
  ['1e+1', 16, '16'],
  ['1ee-1', 16, '1.875'],
  ['1.(8)e+1', 16, '24.533333'],
  ['1e5', 16, '485'],
  ['11e-1', 2, '1.5'],
])('with exponent: true, %s in base %i is %s', (text, base, expected) => {
  expect(convert(text, base, 10, { exponent: true })).toBe(expected);
});

test.each([
  ['1__0', 10, 1],
  ['_1', 10, 0],
  ['1_', 10, 1],
  ['1_.5', 10, 1],
  ['1._5', 10, 2],
  ['1_x', 10, 2],
  ['--1', 10, 1],
  ['+-1', 10, 1],
  ['- 1', 10, 1],
  ['1e', 10, 1],
  ['1e5x', 10, 3],
  ['e5', 10, 0],
  ['1e1', 8, 1],
  ['1(3)', 10, 1],
  ['0.(3)4', 10, 5],
  ['0.(3x)', 10, 4],
  ['1\u0131', 10, 1],
  ['1\ud800', 10, 1],
  ['1:60', systems.sexagesimal, 2],
  ['1:001', systems.sexagesimal, 2],
  ['1::2', systems.sexagesimal, 1],
  ['#0001#1024', 1024, 5],
  ['#001', 1024, 0],
  ['12-3U', systems.base32Crockford, 4],
])('%j in %j has a bad digit at %i', (text, system, index) => {
  expect(failure(() => convert(text, system, 10))).toMatchObject({ code: 'INVALID_DIGIT', index });
});

test.each([' ', '.', '+', '-.', '0x', '1..', '0.()', '0.(3', '0.(3).'])(
  '%j is no number',
  (text) => {
    expect(codeOf(() => convert(text, 16, 10))).toBe('INVALID_NUMBER');
  },
);

test('exponent: false switches exponents off in base 10', () => {
  expect(codeOf(() => convert('1e3', 10, 2, { exponent: false }))).toBe('INVALID_DIGIT');
});

test('ignored characters are skipped anywhere', () => {
  expect(convert('~-~1~.~5~e~1~', { base: 10, ignore: '~' }, 10)).toBe('-15');
  expect(convert('on🙂enil', { digits: ['nil', 'one'], ignore: ['🙂'] }, 10)).toBe('2');
});

test('a message shows what cannot be seen, and never a long input', () => {
  expect(failure(() => convert('1\u200b2', 10, 2)).message).toContain('U+200B');
  expect(
    failure(() => convert(`${'1'.repeat(1e5)}x${'y'.repeat(1e5)}`, 10, 2)).message.length,
  ).toBeLessThan(200);
  expect(
    failure(() => convert('1', 10, 2, { rounding: 'x'.repeat(1e5) })).message.length,
  ).toBeLessThan(300);
});

test('a hexadecimal float must show that it is one', () => {
  expect(['0x12P4', '12.P4', '12P+4'].map((text) => convert(text, 16, 10))).toEqual([
    '288',
    '288',
    '288',
  ]);
  expect(convert('12P4', 16, 10, { exponent: true })).toBe('288');
  expect(failure(() => convert('12P4', 16, 10))).toMatchObject({ code: 'INVALID_DIGIT', index: 2 });
  expect(systems.hex.isValid('12P4')).toBe(false);
});

// The last size is past the short path.
test.each([1, 2, 30, 5000])(
  'a bigint of %i digits is read whole, and counted exactly',
  (maxDigits) => {
    const bound = 10n ** BigInt(maxDigits);
    for (const value of [0n, bound / 10n, bound - 1n, 1n - bound]) {
      expect(convert(value, 10, 'hexLower', { maxDigits })).toBe(value.toString(16));
      expect(DigitString.from(value, 10, { maxDigits }).toString()).toBe(String(value));
    }
    expect(() => convert(bound, 10, 16, { maxDigits })).toThrow(/^The input is over the limit/);
  },
);
