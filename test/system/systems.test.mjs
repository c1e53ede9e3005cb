import { describe, expect, test } from 'vitest';

import { convert, NumeralSystem, systems } from '../../lib/index.js';
import { codeOf, failure } from '../support/errors.mjs';

test.each([
  ['61', 62, 'z'],
  ['62', 63, '>'],
  ['321', 256, '\x01A'],
  ['257', 257, '#001#000'],
  ['4294967295', 2 ** 32, '#4294967295'],
  ['-61.5', systems.sexagesimal, '-1:01.30'],
  ['216000', { base: 60, delimiter: ':', group: { size: 2, symbol: ' ' } }, '1:00 00:00'],
  ['5', { digits: ['a', 'b', 'ab'], delimiter: ' ' }, 'b ab'],
  ['-1.5', { base: 10, sign: 'minus ', separator: ' point ' }, 'minus 1 point 5'],
  ['-1', { base: 10, sign: '+' }, '+1'],
  ['2', '🇩🇪🇫🇷🇪🇸', '🇪🇸'],
])('%s in %j is %j, and reads back', (decimal, system, text) => {
  expect(convert(decimal, 10, system)).toBe(text);
  expect(convert(text, system, 10)).toBe(decimal);
});

test.each(
  [
    NaN,
    2 ** 32 + 1,
    10n,
    null,
    undefined,
    '',
    [],
    ['a', ''],
    ['a', 1],
    {},
    { radix: 2 },
    { base: 3, digits: 'ab' },
    { base: 62, lowercase: true },
    { digits: 'aA', ignoreCase: true },
    { base: 16, sign: 'a' },
    { base: 10, sign: '' },
    { base: 10, sign: '~', separator: '~' },
    { base: 10, sign: '11' },
    { base: 10, group: { size: 0, symbol: ',' } },
    { base: 10, group: { size: 3 } },
    { base: 10, aliases: { O: 'zero' } },
    { base: 10, aliases: { 1: '0' } },
    { base: 10, aliases: { 11: '0' } },
    { base: 10, ignore: '5' },
    { base: 16, ignore: 'f' },
    { base: 60, delimiter: '0' },
    { base: 1024, sign: '#' },
    ['a', 'ab', 'bc'],
    ['a', 'b'.repeat(4097)],
    `a${'\u0301'.repeat(1e5)}b`,
  ].map((system) => [system]),
)('case %# is no system', (system) => {
  expect(codeOf(() => NumeralSystem.from(system))).toBe('INVALID_SYSTEM');
});

test('an ambiguous alphabet is refused with the clash and the cure', () => {
  expect(failure(() => NumeralSystem.from(['a', 'b', 'ab'])).message).toMatch(
    /'a'.*'ab'.*delimiter/,
  );
});

test('a default mark that clashes is switched off', () => {
  expect(codeOf(() => convert('0.5', 10, 'a.'))).toBe('UNREPRESENTABLE');
  expect(codeOf(() => convert('-1', 10, ['a', '-a']))).toBe('UNREPRESENTABLE');
  expect(codeOf(() => convert('1', 10, 64, { plusSign: true }))).toBe('UNREPRESENTABLE');
  expect(codeOf(() => convert('0.1', 10, '()', { precision: 'exact' }))).toBe('UNREPRESENTABLE');
  expect(codeOf(() => convert('-1', 10, { base: 10, sign: null }))).toBe('UNREPRESENTABLE');
});

test('a long string of graphemes is split at the right places', () => {
  const digits = Array.from(
    { length: 5000 },
    (_, index) => `${String.fromCodePoint(0x20000 + index)}${index % 3 ? '\u{e0100}' : ''}`,
  );
  expect(NumeralSystem.from(`a${digits.join('')}`).digits).toEqual(['a', ...digits]);
});

test('a system that is changed between calls is read anew', () => {
  const digits = ['a', 'b'];
  expect(convert('2', 10, digits)).toBe('ba');
  digits.push('c');
  expect(convert('2', 10, digits)).toBe('c');
});

describe('NumeralSystem', () => {
  test('describes its digits', () => {
    expect(NumeralSystem.from(3).digits).toEqual(['0', '1', '2']);
    expect(NumeralSystem.from(1024).digits[127]).toBe('#0127');
    expect(codeOf(() => NumeralSystem.from(2 ** 32).digits)).toBe('LIMIT_EXCEEDED');
    expect(systems.hex.digitValue('f')).toBe(15);
    expect(codeOf(() => systems.hex.digitValue('ff'))).toBe('INVALID_DIGIT');
  });

  test('is still a system when it is cloned, or spread among other fields', () => {
    for (const system of Object.values(systems))
      expect(system.equals(structuredClone(system))).toBe(true);
    expect(convert('255', 10, { ...systems.base58, prefix: 'z' })).toBe('z5Q');
  });

  test('validates and splits text', () => {
    expect(['-1.f', 'g', '', 5].map((text) => systems.hex.isValid(text))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(systems.hex.split('00ff')).toEqual(['0', '0', 'F', 'F']);
    expect(NumeralSystem.from('❤️👍🏽').split('👍🏽❤️')).toEqual(['👍🏽', '❤️']);
    expect(codeOf(() => systems.hex.split('-1'))).toBe('INVALID_NUMBER');
  });

  test('is equal to any other spelling of itself', () => {
    expect(
      [10, '0123456789', { base: 10, sign: '-' }].every((same) => systems.decimal.equals(same)),
    ).toBe(true);
    expect(
      [systems.hexLower, '0123456789ABCDEF', { base: 16, sign: null }].some((other) =>
        systems.hex.equals(other),
      ),
    ).toBe(false);
  });
});
