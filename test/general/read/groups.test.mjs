// Marks among digits that may be meant as something else: a comma or a dot, and an underscore.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { convert, createConverter, parseBigInt, RadixNumber } from '../../../lib/index.js';
import { expectInEveryCall } from '../../support/calls.mjs';
import { codeOf, failure } from '../../support/errors.mjs';
import { runs } from '../../support/seed.mjs';

const group = (symbol, size = 3) => ({ base: 10, group: { size, symbol } });
const COMMAS = group(',');
const DOTS = { ...group('.'), separator: ',' };

describe('the last group after a comma or a dot', () => {
  test('passes if it is full', async () => {
    const pairs = [
      ['1,234', '1234'],
      ['12,34,567', '1234567'],
      ['-1,234.5', '-1234.5'],
      ['15', '15'],
    ];
    await expectInEveryCall(pairs, COMMAS, 10);
    await expectInEveryCall([['1.234,5', '1234.5']], DOTS, 10, { strict: true });
    expect([convert('1,2345', group(',', 4), 10), convert('1 5', group(' '), 10)]).toEqual([
      '12345',
      '15',
    ]);
  });

  test.each([
    ['1,5', COMMAS, 1],
    ['1.5', group('.'), 1],
    ['1.50', DOTS, 1],
    ['1,2345', COMMAS, 1],
    ['1,234,56.7', COMMAS, 5],
    ['1.234,567', COMMAS, 5],
    ['1,234.567', DOTS, 5],
    ['$1,5', { ...COMMAS, prefix: '$' }, 2],
    [`1,${'5'.repeat(200_000)}`, COMMAS, 1],
    [`${'123,'.repeat(50_000)}4`, COMMAS, 199_999],
  ])('is refused otherwise: case %#', (text, system, index) => {
    for (const call of [
      () => convert(text, system, 10),
      () => convert(text, system, 10, { strict: true }),
      () => createConverter(system, 10).convertMany(Array(20).fill(text)),
      () => createConverter(system, 10).convertUtf8(Buffer.from(text)),
      () => parseBigInt(text, system),
      () => RadixNumber.from(text, system),
    ])
      expect(failure(call)).toMatchObject({
        code: 'INVALID_NUMBER',
        index,
        message: expect.stringMatching(/separator: '[,.]'.*ignore: '[,.]'/),
      });
  });

  test('is judged as a regular expression judges it', () => {
    const { convertMany } = createConverter({ ...COMMAS, ignore: ' ' }, 10);
    const texts = fc.sample(
      fc.string({ unit: fc.constantFrom(...'1234567,,. '), minLength: 1, maxLength: 12 }),
      runs(5000),
    );
    const expected = texts
      .map((text) => text.replaceAll(' ', ''))
      .map(
        (text) =>
          /^(?=.*\d)(\d*|(\d+,)+\d{3})(\.\d*)?$/.test(text) && Number(text.replaceAll(',', '')),
      );
    const results = convertMany(texts, { onError: 'collect' });
    expect(results.map((result) => !result.code && Number(result))).toEqual(expected);
  });
});

test('an underscore groups digits up to base 16, and is foreign above', async () => {
  expect(convert('dead_beef', 16, 10)).toBe('3735928559');
  for (const from of [17, 36, 62, 'base58'])
    expect(codeOf(() => createConverter(from, 10).convertMany(Array(20).fill('3_5')))).toBe(
      'INVALID_DIGIT',
    );
  expect(failure(() => convert('t3_5k2xq9', 36, 10)).message).toMatch(/prefix.*ignore/);
  await expectInEveryCall([['1_0', '36']], { base: 36, ignore: '_' }, 10);
});
