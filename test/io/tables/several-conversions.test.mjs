// Fields with conversions of their own.
import { expect, test } from 'vitest';

import { convert, createTableStream } from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { cli } from '../../support/process.mjs';
import { seeded } from '../../support/random.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { anyInteger, pick } from '../../support/shapes.mjs';
import { inAnyChunks, outcomeOf, table } from '../../support/streams.mjs';

/** Among them are some that the addon runs, and some that it leaves to the general path. */
const SYSTEMS = [2, 10, 16, 36, 'base58', '🌑🌕', '"x', { base: 60, delimiter: ':' }, -2];
const OPTIONS = [
  {},
  { plusSign: true },
  { decimalShift: -3, precision: 2 },
  { threads: 1 },
  { strict: true },
];

const csvCell = (text) => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
const FORMATS = [
  (rows) =>
    [Object.keys(rows[0]), ...rows.map(Object.values)]
      .map((cells) => `${cells.map(csvCell)}\n`)
      .join(''),
  (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join(''),
  (rows) => JSON.stringify(rows, null, 1),
];

test('each field gives what convert gives, in CSV, JSON Lines and JSON', async () => {
  const next = seeded(SEED);
  for (let run = 0; run < RUNS / 2; run++) {
    const fields = ['a', 'b', 'c', 'd'].slice(next(3)).map((field) => ({
      field,
      from: pick(next, SYSTEMS),
      to: pick(next, SYSTEMS.slice(0, -1)),
      ...pick(next, OPTIONS),
    }));
    const rowOf = (value) =>
      Object.fromEntries([['other', '255'], ...fields.map((given) => [given.field, value(given)])]);
    const rows = Array.from({ length: pick(next, [1, 5, 300]) }, () =>
      rowOf(({ from }) => convert(String(anyInteger(next)), 10, from)),
    );
    const results = rows.map((row) =>
      rowOf(({ field, from, to, ...options }) => convert(row[field], from, to, options)),
    );
    const spell = pick(next, FORMATS);
    const stream = createTableStream(10, 16, {
      fields: fields.toReversed(),
      asText: false,
      nulls: [],
    });
    const { output, error } = await outcomeOf([spell(rows)], stream);
    expect(error).toBeUndefined();
    // A cell keeps the quotes that it had.
    const plain = (text) => text.replaceAll('"', '');
    expect(plain(Buffer.from(output, 'latin1').toString())).toBe(plain(spell(results)));
  }
});

test('what a field leaves out comes from the stream', async () => {
  const fields = [
    'a',
    { field: 'b', to: 2, from: undefined },
    { field: 3, from: 16, significantDigits: 1 },
  ];
  const { output } = await inAnyChunks('a,b,c\n10.5,2.5,1F\n', () =>
    table({ fields, width: 3, precision: 0 }),
  );
  expect(output).toBe('a,b,c\n00A,010,010\n');
});

test.each([
  ['a,b\n1,1\n1,2\n', 3],
  ['{"a":1,"b":1}\n{"a":1,"b":2}\n', 2],
  ['[{"a":1,"b":2}]', 1],
  ['[{"a":1}]', 1],
])('an error in %j names the field', async (input, line) => {
  const stream = table({ fields: ['a', { field: 'b', from: 2 }] });
  await expect(stream.end(input).toArray()).rejects.toMatchObject({
    line,
    field: 'b',
    message: expect.stringContaining("field 'b'"),
  });
});

test.each([
  ['id,a\n1,2\n', ['id', { field: 1, to: 2 }]],
  ['{"id":1}\n', ['*', { field: 'id', to: 2 }]],
])(
  'one value of %j cannot have two conversions, but may be named twice',
  async (input, [one, other]) => {
    expect((await inAnyChunks(input, () => table({ fields: [one, other] }))).error).toMatch(
      /two conversions/,
    );
    expect(
      (await inAnyChunks(input, () => table({ fields: [one, { ...other, to: 16 }] }))).error,
    ).toBeUndefined();
  },
);

test.each([
  [[{ from: 16 }], 'INVALID_ARGUMENT'],
  [[{ field: 'a', form: 16 }], 'INVALID_ARGUMENT'],
  [[{ field: 'a', skip: 1 }], 'INVALID_ARGUMENT'],
  [[{ field: 'a', to: 'aa' }], 'INVALID_SYSTEM'],
  [['a', { field: 'a', width: 2 }], 'INVALID_ARGUMENT'],
  [[null], 'INVALID_ARGUMENT'],
])('the fields %j are refused at once', (fields, code) => {
  expect(codeOf(() => table({ fields }))).toBe(code);
});

test('on the command line, each part starts from the defaults, and flags about the file hold for all', () => {
  const words =
    '--field a --field d -f 16 --width 4 --next --field b --null - --next -t 2 --field c';
  expect(cli(words.split(' '), { input: 'a,b,c,d\n10,0x10,10,-\n' }).stdout).toBe(
    'a,b,c,d\n0016,16,1010,-\n',
  );
});

test.each([
  ['--field a -f 16 --field b -f 2', /--from is given twice.*--next/],
  ['--field a --next -t 2', /needs its own --field/],
  ['--next --field a', /needs its own --field/],
  ['--field a --skip 1 --next --field b --skip 1', /--skip is given twice\n/],
  ['--field a --next --field b --width 0', /In field 'b': width/],
])('%s is a usage error', (words, message) => {
  expect(cli(words.split(' '), { input: 'a,b\n1,1\n' })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
