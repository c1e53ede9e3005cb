// Each kind of alphabet across the vector width, the reading window and the writing threads.
import { describe, expect, test } from 'vitest';

import { convert, NumeralSystem } from '../../../lib/index.js';
import { failure } from '../../support/errors.mjs';
import { randomDigits, randomText } from '../../support/random.mjs';

const range = (count, first) =>
  Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index));

describe.each([
  ['ASCII', { digits: [...'z\0~A5\x7f'] }],
  ['one byte', { digits: [...'zéÿ\0~A5\x80'] }],
  ['every byte', { digits: range(256, 0).reverse() }],
  ['emoji', { digits: range(36, 0x1f600) }],
  ['emoji of mixed length', { digits: ['❤️', '👍🏽', '👍', '⭐', '👨‍👩‍👧', 'x'] }],
  ['a thousand ideographs', { digits: range(1000, 0x4e00) }],
  ['code points far apart', { digits: ['a', '\u{10fffd}', 'ж'] }],
  ['words', { digits: ['nil', 'one', 'two'] }],
  ['delimited', { digits: ['a', 'aa', 'b'], delimiter: ', ' }],
])('%s', (_, spec) => {
  const system = NumeralSystem.from(spec);
  const spell = (digits) => digits.map((digit) => spec.digits[digit]).join(spec.delimiter ?? '');
  const numerals = { base: system.base, delimiter: ' ' };

  test.each([31, 63, 64, 65, 97, 2047, 2048, 2049, 4096, 4097, 65_535, 65_536, 65_537, 140_000])(
    '%i digits',
    (length) => {
      const digits = randomDigits(length, system.base);
      const text = spell(digits);
      expect(convert(digits, system, system) === text).toBe(true);
      const read = convert(text, system, numerals).split(' ');
      expect(
        read.length === length && read.every((digit, index) => Number(digit) === digits[index]),
      ).toBe(true);
    },
  );

  test.each([1, 31, 32, 33, 95, 65_535, 65_536, 70_000])(
    'a foreign symbol after %i digits',
    (position) => {
      const head = spell(randomDigits(position, system.base));
      // Its low byte is a digit of some of these alphabets.
      const error = failure(() =>
        convert(`${head}\u0135${spell(randomDigits(100, system.base))}`, system, 10),
      );
      expect(error).toMatchObject({ code: 'INVALID_DIGIT', index: head.length });
    },
  );
});

// Long windows of Latin-1 are first tried as plain digits.
test.each([2046, 2047, 2048, 65_535, 65_536, 70_000])(
  'a stray Latin-1 character after %i digits',
  (position) => {
    for (const stray of 'x\xb1\xff') {
      for (const after of ['', randomText(3000)]) {
        const error = failure(() => convert(randomText(position) + stray + after, 10, 36));
        expect(error).toMatchObject({ code: 'INVALID_DIGIT', index: position });
      }
    }
  },
);

test.each([65_534, 65_535, 65_536, 65_537])(
  'marks at offset %i, by the edge of a window',
  (offset) => {
    const ones = '1'.repeat(offset);
    expect(convert(`${ones}_2`, 10, 10) === `${ones}2`).toBe(true);
    expect(convert(`${ones}.2`, 10, 10) === `${ones}.2`).toBe(true);
    expect(convert(`${' '.repeat(offset)}7${' '.repeat(offset)}`, 10, 10)).toBe('7');
    expect(failure(() => convert(`${ones}__2`, 10, 10)).index).toBe(offset);
    expect(failure(() => convert(`${ones}🙂1🙂x`, { base: 10, ignore: '🙂' }, 10)).index).toBe(
      offset + 5,
    );
  },
);

test('groups over a long number', () => {
  const plain = randomDigits(200_000, 10).join('');
  const grouped = `${plain.slice(0, 2)},${plain.slice(2).match(/.../g).join(',')}`;
  const system = { base: 10, group: { size: 3, symbol: ',' } };
  expect(convert(`${plain}.12345`, 10, system) === `${grouped}.12345`).toBe(true);
  expect(convert(grouped, system, 10) === plain).toBe(true);
});

test.each([
  ['of mixed length', ['👦', '👧🏽', '👨‍👩‍👧', '🇳🇴', '❤️']],
  ['that start alike', ['👍🏽', '👍🏿', '👍', '👩🏽', '👩‍👩‍👧‍👧', 'x']],
  ['of one byte a unit', ['nil', 'one', 'two', 'three', 'seventeen']],
])('digits %s are read and written in long runs', (_, digits) => {
  const { length: base } = digits;
  for (const length of [7, 8, 9, 4 * base - 1, 4 * base, 40_000]) {
    const figures = randomText(length, '0123456789'.slice(0, base));
    const text = Array.from(figures, (figure) => digits[figure]).join('');
    expect(convert(figures, base, digits, { width: length }) === text).toBe(true);
    expect(convert(text, digits, base) === figures).toBe(true);
    const cut = `${text}${digits[1].slice(0, -1)}?${text}`;
    expect(() => convert(cut, digits, base)).toThrow(
      expect.objectContaining({ code: 'INVALID_DIGIT' }),
    );
  }
});

test.each([2 ** 20 - 1, 2 ** 20 + 1])(
  'text may take the place of the bits of %i digits',
  (length) => {
    const hex = `F${randomText(length - 1, '0123456789ABCDEF')}`;
    const bits = BigInt(`0x${hex}`).toString(2);
    const results = [
      convert(`-${hex}`, 16, 2, { prefix: true }),
      convert(`${hex}.8`, 16, 2),
      convert(`1.${hex}1`, 16, 2),
      convert(hex, 16, 'o|'),
    ];
    const expected = [
      `-0b${bits}`,
      `${bits}.1`,
      `1.${bits}0001`,
      bits.replaceAll('0', 'o').replaceAll('1', '|'),
    ];
    expect(results.map((text, index) => text === expected[index])).not.toContain(false);
  },
);

test('runs in base 256, of every byte and with what is none', () => {
  const bytes = Buffer.from(randomDigits(5000, 256)).fill(255, 0, 1).fill(255, 700, 800);
  const [text, hex] = [bytes.toString('latin1'), bytes.toString('hex').toUpperCase()];
  expect([convert(text, 256, 16), convert(hex, 16, 256)]).toEqual([hex, text]);
  expect(failure(() => convert(`${text}\u0141${text}`, 256, 16)).index).toBe(5000);
});
