// Lines and cells that may not be what they seem.
import { describe, expect, test } from 'vitest';

import { createConvertStream, createTableStream } from '../../../lib/index.js';
import { inAnyChunks, table } from '../../support/streams.mjs';

const READERS = [
  ['', (from, options) => createConvertStream(from, 10, options)],
  [',x', (from, options) => createConvertStream(from, 10, { column: 1, ...options })],
  [',x', (from, options) => createTableStream(from, 10, { fields: [1], ...options })],
];

describe.each(READERS)('a header that is a number, in reader %#', (rest, open) => {
  const through = (values, from, options) =>
    inAnyChunks(values.map((value) => `${value && value + rest}\n`).join(''), () =>
      open(from, options),
    );

  test.each([
    ['id', 36],
    ['"Key"', 36],
    [' CODE ', 36],
    ['userId', 62],
  ])('%j is refused unless skip is given', async (word, base) => {
    expect((await through(['', word, 'z'], base)).error).toMatch(
      /Line 2.* skip: 2; for a number, skip: 0$/,
    );
    expect((await through([word, 'z'], base, { skip: 1 })).output).toMatch(/^\D+\n(35|61)/);
    expect((await through([word, 'z'], base, { skip: 0 })).output).toMatch(/^\W?\d+\D+(35|61)/);
  });

  test('is a number below another, as is any other word', async () => {
    expect((await through(['zz', 'id'], 36)).output).toBe(
      `1295\n661\n`.replaceAll('\n', open === READERS[2][1] ? ',x\n' : '\n'),
    );
  });
});

test('below a header that is found by its names, and in JSON, id is a number', async () => {
  expect((await inAnyChunks('id\nid\n', () => table({}, 36, 10))).output).toBe('id\n661\n');
  expect((await inAnyChunks('[[0,"id"]]', () => table({ fields: [1] }, 36, 10))).output).toBe(
    '[[0,"661"]]',
  );
});

describe("a point in a table that is separated by ';'", () => {
  const through = (value, from = 10, separator = ';') =>
    inAnyChunks(`id${separator}a\n${value}${separator}x\n`, () => table({}, from, 10));

  test.each(['1.234', '-12.500', '" 999.000 "'])('may set thousands apart in %s', async (value) => {
    expect((await through(value)).error).toMatch(/Line 2.*thousands.*group: .*separator: '\.'/);
    const alone = () => createConvertStream(10, 10, { column: 1 });
    expect((await inAnyChunks(`${value};x\n`, alone)).error).toMatch(/thousands/);
  });

  test.each([
    ['1.5', 10, '1.5'],
    ['0.125', 10, '0.125'],
    ['1234.567', 10, '1234.567'],
    ['1.2345', 10, '1.2345'],
    ['1.800', 16, '1.5'],
    ['1.234', { base: 10, separator: '.' }, '1.234'],
    ['1.234', { base: 10, separator: ',', group: { size: 3, symbol: '.' } }, '1234'],
  ])('does not in %s, from %j', async (value, from, result) => {
    expect((await through(value, from)).output).toBe(`id;a\n${result};x\n`);
  });

  test('nor between commas', async () => {
    expect((await through('1.234', 10, ',')).output).toBe('id,a\n1.234,x\n');
  });
});

test.each([
  ['(3 rows)', /footer/],
  ['# made today, by hand', /comment/],
  ['#made today', /comment/],
  ['```', /fence/],
  ['----+---', /rule/],
])('the line %j is named for what it is', async (line, cause) => {
  for (const [first, open] of [
    ['255', () => createConvertStream(10, 16)],
    ['id,a', table],
    ['a,id', table],
    ['{"id":1}', table],
  ]) {
    const { error } = await inAnyChunks(`${first}\n${line}\n`, open);
    expect(error).toMatch(/^INVALID_NUMBER Line 2, column 1: The line is /);
    expect(error).toMatch(cause);
  }
});

test('a record that starts with # and lacks the field is a comment', async () => {
  expect((await inAnyChunks('a,id\n#x\n', table)).error).toMatch(/Line 2.*is a comment/);
});

test.each([
  ['{"id":1}', { asText: true }, /asText is for CSV/],
  ['[{"id":1}]', { columnSeparator: ',' }, /columnSeparator is for CSV/],
  ['{"id":1}', { escape: '\\' }, /escape is for CSV/],
  ['id\n1', { optional: true }, /is for JSON/],
])('%s has no use for %j', async (input, options, message) => {
  expect(await inAnyChunks(input, () => table(options))).toMatchObject({
    output: '',
    error: expect.stringMatching(message),
  });
});
