// The option `bytes`, with which values spell bytes.
import { base58 } from '@scure/base';
import { expect, test } from 'vitest';

import { convert, formatColumn, parseColumn, RadixNumber, systems } from '../../../lib/index.js';
import { columnOf, textsOf } from '../../support/calls.mjs';
import { codeOf, failure } from '../../support/errors.mjs';
import { seeded } from '../../support/random.mjs';

const bytes = { bytes: true };
const hexOf = (key) => Buffer.from(key).toString('hex');

test.each([1, 7, 8, 9, 32, 64, 200, 1000])(
  'a column of %i bytes goes through encode and decode',
  (byteWidth) => {
    const next = seeded(byteWidth);
    const keys = [0, 0, 1, 2, 9, byteWidth].map((zeros) =>
      Buffer.from(Array.from({ length: byteWidth }, (_, index) => (index < zeros ? 0 : next(256)))),
    );
    const data = Buffer.concat(keys);
    for (const [system, spell] of [
      [systems.base58, base58.encode],
      [systems.hexLower, hexOf],
      [systems.rfc4648Base64, (key) => key.toString('base64')],
    ]) {
      const column = formatColumn({ data, byteWidth }, system, bytes);
      expect(textsOf(column)).toEqual(keys.map(spell));
      expect(hexOf(parseColumn(column, system, { byteWidth }, bytes).data)).toBe(hexOf(data));
      expect(keys.map((key) => convert(spell(key), system, systems.hexLower, bytes))).toEqual(
        keys.map(hexOf),
      );
    }
  },
);

test.each([4096, 4097])('a packed system implies it, at %i bytes', (byteWidth) => {
  const data = Buffer.alloc(byteWidth, 0xa5).fill(0, 0, 3);
  const column = formatColumn({ data, byteWidth }, systems.rfc4648Base64url);
  expect(textsOf(column)).toEqual([data.toString('base64url')]);
  expect(hexOf(parseColumn(column, systems.rfc4648Base64url, { byteWidth }).data)).toBe(
    hexOf(data),
  );
});

test('the bytes of a column are taken as they stand', () => {
  const layout = { byteWidth: 2, endian: 'little', signed: true };
  const column = formatColumn({ data: Uint8Array.of(0, 255), ...layout }, 16, {
    ...bytes,
    prefix: true,
  });
  expect(textsOf(column)).toEqual(['0x00FF']);
  expect([...parseColumn(column, 16, layout, bytes).data]).toEqual([0, 255]);
});

test('a value of another length does not fit a column', () => {
  const parse = (texts, options) =>
    parseColumn(columnOf(texts), systems.base58, { byteWidth: 2 }, { ...bytes, ...options });
  expect(failure(() => parse(['15Q', '5Q']))).toMatchObject({ code: 'INVALID_NUMBER', item: 1 });
  expect(failure(() => parse(['115Q']))).toMatchObject({ code: 'OVERFLOW', item: 0 });
  const { data, validity } = parse(['5Q', '15Q', '0'], { onError: 'null' });
  expect([[...data], validity[0] & 7]).toEqual([[0, 0, 0, 255, 0, 0], 0b010]);
});

test('an array of digits spells bytes too, and a number does not', () => {
  expect(convert(Uint8Array.of(0, 255), 256, systems.base58, bytes)).toBe('15Q');
  expect(convert([0, 0, 15, 15], 16, systems.base58, bytes)).toBe('15Q');
  expect(codeOf(() => convert([15], 16, systems.base58, bytes))).toBe('INVALID_NUMBER');
  for (const value of [-1, 0.5, RadixNumber.from(1)])
    expect(codeOf(() => convert(value, 10, 16, bytes))).toBe('INVALID_ARGUMENT');
});

test.each([
  ['123', 'INVALID_NUMBER', 2],
  ['-12', 'INVALID_DIGIT', 0],
  [' 0x12.3', 'INVALID_DIGIT', 5],
  ['12_34', 'INVALID_DIGIT', 2],
])('%j is no hex dump', (text, code, index) => {
  expect(failure(() => convert(text, 16, systems.base58, bytes))).toMatchObject({ code, index });
});

test('the limits hold for the digits and for the bytes', () => {
  expect(convert('0000', 16, 16, { ...bytes, maxDigits: 4 })).toBe('0000');
  expect(codeOf(() => convert('111', systems.base58, 16, { ...bytes, maxDigits: 5 }))).toBe(
    'LIMIT_EXCEEDED',
  );
});
