// The example values of other converters' manuals, where test/cases does not have them already.
import { expect, test } from 'vitest';

import { convert, convertDigits, NumeralSystem, parseBigInt } from '../../lib/index.js';

test('BaseConverter', () => {
  expect(convert('*244242', { digits: '24', sign: '*' }, { digits: '24681379', sign: '+' })).toBe(
    '+86',
  );
  expect(NumeralSystem.from('abcd1234').base).toBe(8);
});

test('kit-baseconversion', () => {
  expect(convert('A37334', 16, 10)).toBe('10711860');
  expect(convert('0.1', 3, 10, { precision: 6 })).toBe('0.333333');
  expect(convert('101100011101', '01', 16)).toBe('B1D');
  expect(convert('B1D', { digits: '0123456789abcdef', ignoreCase: true }, 2)).toBe('101100011101');
});

test('power-radix', () => {
  const keys = [...'QWERTYUIOP'];
  expect(convertDigits([100, 10], 256, 10)).toEqual([2, 5, 6, 1, 0]);
  for (const value of [[1, 0], '10', 10]) {
    expect(convert(value, 10, keys)).toBe('WQ');
    expect(NumeralSystem.from(keys).split(convert(value, 10, keys))).toEqual(['W', 'Q']);
  }
  expect(convert(255, 10, { base: 16, lowercase: true })).toBe('ff');
  expect(convert(255, 10, 37)).toBe('6X');
});

test('positional notation', () => {
  const texts = ['7', 'X', 'h', 'X7', 'XX', 'Xh', 'h7', 'hX', 'hh'];
  expect(texts.map((text) => parseBigInt(text, ['7', 'X', 'h']))).toEqual(
    texts.map((_, value) => BigInt(value)),
  );
  expect(convert(189, 10, { base: 17, lowercase: true })).toBe('b2');
  expect(convert(35, 10, { base: 36, lowercase: true })).toBe('z');
  expect([parseBigInt('1001110', 2), parseBigInt('z', 36)]).toEqual([78n, 35n]);
});

test('custom-numbers: whether a text is digits and nothing else', () => {
  const system = NumeralSystem.from('paf');
  const texts = ['af', '-a', 'a.f', ' a'];
  const isDigits = (text) => [...text].every((c) => system.digits.includes(c));
  expect(texts.filter(isDigits)).toEqual(['af']);
  expect(texts.filter((text) => system.isValid(text))).toEqual(texts);
});
