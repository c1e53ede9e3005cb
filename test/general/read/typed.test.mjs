// Text as people type it.
import { expect, test } from 'vitest';

import { convert, parseBigInt, RadixNumber, systems } from '../../../lib/index.js';
import { codeOf, failure } from '../../support/errors.mjs';

test('the decimal digits of every script that the runtime writes', () => {
  const texts = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) =>
      (1234567890).toLocaleString('en', { numberingSystem, useGrouping: false }),
    )
    .filter((text) => /^\p{Nd}+$/u.test(text));
  expect(texts.length).toBeGreaterThan(50);
  for (const text of texts) expect(parseBigInt(text, 10), text).toBe(1234567890n);
});

test.each([
  ['-٢.٥', 10, '-2.5'],
  ['１e-２', 10, '0.01'],
  ['０x１f', 16, '31'],
  ['१:०१', systems.sexagesimal, '61'],
  ['❤⭐', '⭐❤️', '2'],
  ['❤️⭐️', '⭐❤️', '2'],
  ['1⃣0⃣', '0️⃣1️⃣', '2'],
  ['e\u0301a', 'aé', '2'],
  ['éa', 'ae\u0301', '2'],
  ['e\u0301e', 'eé', '2'],
  ['각가'.normalize('NFD'), '가각', '2'],
])('%s is read, but not strictly', (text, system, expected) => {
  expect(convert(text, system, 10)).toBe(expected);
  expect(RadixNumber.from(text, system).to(10).toString()).toBe(expected);
  expect(codeOf(() => convert(text, system, 10, { strict: true, exponent: true }))).toBe(
    'INVALID_DIGIT',
  );
});

test('also across the windows of a long text', () => {
  expect(convert(`a${'e\u0301'.repeat(70_000)}`, 'aé', 16)).toBe('F'.repeat(17_500));
  expect(convert('٧'.repeat(70_000), 8, 2)).toBe('1'.repeat(210_000));
});

test('the symbols of the system come first', () => {
  expect(convert('❤❤️', '❤❤️', 10)).toBe('1');
  expect(convert('e\u0301', ['e', '\u0301', 'é'], 10)).toBe('1');
  expect(convert('٠1', '01٠', 10)).toBe('7');
});

test.each([
  ['٨', 8, 0],
  ['²', 10, 0],
  ['۰', '01٠', 0],
  ['A\u030a', ['\u00c5', '\u212b'], 0],
  ['e\u0301e\u0301x', 'aé', 4],
  ['𝟙𝟙x', 10, 4],
])('%s is ambiguous or foreign, at its own index', (text, system, index) => {
  expect(failure(() => convert(text, system, 10))).toMatchObject({ code: 'INVALID_DIGIT', index });
});
