// Missing values in lines and tables, and the words and results that could pass for them.
import { describe, expect, test } from 'vitest';

import { createConvertStream, createTableStream, formatColumn } from '../../../lib/index.js';
import { textsOf } from '../../support/calls.mjs';
import { codeOf } from '../../support/errors.mjs';
import { seeded } from '../../support/random.mjs';
import { inAnyChunks, outcomeOf } from '../../support/streams.mjs';

describe('nulls', () => {
  const nulls = ['\\N', 'NULL', '-1', '∅'];
  const outputOf = async (input, open, options) => {
    const { output, ...rest } = await inAnyChunks(input, () => open(36, 10, { nulls, ...options }));
    expect(rest).toEqual({ reports: [] });
    return Buffer.from(output, 'latin1').toString();
  };

  test('lines are copied, with the space and the quotes around them', async () => {
    const copied = '\\N\nNULL\n NULL\nNULL\u00a0\n"NULL"\n-1\n∅\n';
    expect(await outputOf(`Z\n${copied}null\nNULL0\n`, createConvertStream)).toBe(
      `35\n${copied}1112745\n40058820\n`,
    );
    expect(await outputOf('Z\nNULL\n', createConvertStream, { asText: true })).toBe(
      '"=""35"""\nNULL\n',
    );
  });

  test('cells are copied, in place or alone', async () => {
    const table = 'n,id\n1,Z\n2,NULL\n3,"\\N"\n4,\n';
    expect(await outputOf(table, createTableStream, { fields: ['id'] })).toBe(
      table.replace('Z', '35'),
    );
    expect(await outputOf(table, createConvertStream, { column: 2, skip: 1 })).toBe(
      'n,id\n35\nNULL\n\\N\n\n',
    );
    expect(await outputOf('[1,-1,"NULL","\\\\N"]', createTableStream, { fields: ['*'] })).toBe(
      '["1",-1,"NULL","\\\\N"]',
    );
  });

  test.each(['NULL', [5], ['a\nb'], new Array(65).fill('a')].map((given) => [given]))(
    '%j are none',
    (given) => {
      expect(codeOf(() => createConvertStream(10, 16, { nulls: given }))).toBe('INVALID_ARGUMENT');
    },
  );
});

/** The error, if any, of these values in each format. It must be the same in all. */
async function errorOf(values, from, to, options) {
  const lines = (line) => [Buffer.from(values.map((value) => `${line(value)}\n`).join(''))];
  const table = (fields) => createTableStream(from, to, { fields, ...options });
  const outcomes = [
    await outcomeOf(lines(String), createConvertStream(from, to, options)),
    await outcomeOf(
      lines((value) => `${value},a`),
      createConvertStream(from, to, { column: 1, ...options }),
    ),
    await outcomeOf(
      lines((value) => `"${value}",a`),
      table([1]),
    ),
    await outcomeOf(
      lines((id) => JSON.stringify({ id })),
      table(['id']),
    ),
  ];
  const [error, ...others] = outcomes.map(({ error }) =>
    error?.replace(/, column \d+(, field [^:]+)?/, ''),
  );
  expect(others).toEqual([error, error, error]);
  expect(outcomes.flatMap(({ reports }) => reports)).toEqual([]);
  return error;
}

const ordinary = Array(3000).fill('5421');

describe('a word for a missing value that is also a number', () => {
  test.each([
    ...['NULL', 'null', 'None', 'NA', 'nan', '-nan', ' NaN '].map((word) => [word, 36]),
    ['undefined', 'base58'],
    ['N/A', 'base64Number'],
    ['NULL', 'rfc4648Base64'],
  ])('%j in %s is refused unless nulls is given', async (word, from) => {
    const values = [...ordinary, word];
    expect(await errorOf(values, from, 10)).toBe(
      `INVALID_NUMBER Line 3001: '${word.trim()}' may be a missing value or a number. ` +
        `For a missing value, use nulls: ['${word.trim()}']; for a number, nulls: []`,
    );
    for (const nulls of [[], [word], ['\\N']])
      expect(await errorOf(values, from, 10, { nulls })).toBeUndefined();
  });

  test.each([36, 'base58', 62])('random IDs in %s are not', async (system) => {
    const next = seeded(1);
    for (const byteWidth of [8, 16]) {
      const data = new Uint8Array(5000 * byteWidth).map(() => next(256));
      const ids = textsOf(formatColumn({ data, byteWidth }, system));
      expect(await errorOf(ids, system, 'uuid')).toBeUndefined();
    }
  });
});

test.each([
  ['1112745', 36, { nulls: ['NULL'] }, /'NULL' is one of the nulls/],
  ['-1.0', 10, { nulls: ['-1'] }, /'-1' is one of the nulls/],
  ['0', 'spreadsheetColumn', {}, /is empty/],
])('the result of %s in %s would read back as missing', async (value, to, options, cause) => {
  const error = await errorOf([...ordinary, value], 10, to, options);
  expect(error).toMatch(/^UNREPRESENTABLE Line 3001/);
  expect(error).toMatch(cause);
});

describe('an exponent that stands for the last digits of a long value', () => {
  test.each(['1.23457E+18', '1e11', '-1.5E+11', '1.2345678901234568e+21', '１E+18'])(
    '%s is refused unless exponents are asked for',
    async (value) => {
      const values = [...ordinary, value];
      expect(await errorOf(values, 10, 36, { asText: false })).toMatch(
        /^INEXACT Line 3001.*spreadsheet.*exponent: true$/,
      );
      expect(await errorOf([value.replace('-', '')], 10, 36, { exponent: true })).toBeUndefined();
    },
  );

  test('other exponents pass', async () => {
    const values = ['3e3', '1e+05', '9.9e10', '1.234567890123E+12', '0E+18', '1e-30'];
    expect(await errorOf(values, 10, 16)).toBeUndefined();
    expect(await errorOf(['1E18', '0x1p60'], 16, 10)).toBeUndefined();
  });

  test('a decimal comma makes no difference', async () => {
    const stream = createConvertStream({ base: 10, separator: ',' }, 16);
    expect((await outcomeOf([Buffer.from('1,23457E+18\n')], stream)).error).toMatch(/^INEXACT/);
  });
});
