// Tables as people have them: in code pages, very wide, between spaces, padded, or bound for a spreadsheet.
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';

import { createConvertStream } from '../../lib/index.js';
import { StopFinder } from '../../lib/streams/records/stop-finder.ts';
import { inAnyChunks, outcomeOf, table } from '../support/streams.mjs';

const latin1 = (text) => Buffer.from(text, 'latin1');
const sound = (output) => ({ output, reports: [] });

describe('a cell that is not converted keeps its bytes', () => {
  test.each([
    ['windows-1252', '\x80\x81\x92\x9f\xff'],
    ['shift_jis', '\x87\x90\x81\xe0\x83\x7c\x95\x5c\xed\x40\xff'],
    ['big5', '\xa2\xcc\xa4\x51\xb3\x5c\xa4\x7c'],
    ['gb18030', '\xa3\xa0\xa1\xa1\x81\x7c\x81\x5c\x95\x32\x82\x36\x80'],
    ['euc-jp', '\x8f\xb0\xa1'],
    ['iso-2022-jp', '\x1b$B$"%|%\\\x1b(B'],
  ])('in %s', async (encoding, cell) => {
    for (const text of [
      (id) => `a|id\n${cell}|${id}\n`,
      (id) => `[{"${cell}":"${cell}","id":"${id}"}]`,
    ])
      expect(await inAnyChunks(latin1(text(255)), () => table({ encoding }))).toEqual(
        sound(text('FF')),
      );
  });

  test('in UTF-16, with half a pair and half a unit', async () => {
    const saved = (id) =>
      `${Buffer.from(`\ufeffid,a\n${id},\ud800\u2c0a`, 'utf16le').toString('latin1')}x`;
    expect(await inAnyChunks(latin1(saved(255)), table)).toEqual(sound(saved('FF')));
  });
});

test("names, separators and digits are read and written in the table's encoding", async () => {
  const open = () =>
    table({ encoding: 'windows-1252', fields: ['€'], columnSeparator: '†' }, '0Œ', '0š');
  expect(await inAnyChunks(latin1('a\x86\x80\nx\x86\x8c0\n'), open)).toEqual(
    sound('a\x86\x80\nx\x86\x9a0\n'),
  );
  const json = () => table({ encoding: 'shift_jis', fields: ['表'] });
  expect(await inAnyChunks(latin1('{"\x95\x5c":255}'), json)).toEqual(sound('{"\x95\x5c":"FF"}'));
});

test('a bad byte in a value, or a result that cannot be written, has its line', async () => {
  expect(
    await inAnyChunks(latin1('id\n255\n1\xff\n'), () => table({ encoding: 'shift_jis' })),
  ).toMatchObject({
    output: 'id\nFF\n',
    error: expect.stringMatching(/Line 3, column 2: .*not shift_jis/),
  });
  expect(
    await inAnyChunks('id\n0\n1\n', () => table({ encoding: 'windows-1252' }, 10, '0🌕')),
  ).toMatchObject({
    output: 'id\n0\n',
    error: expect.stringMatching(/^UNREPRESENTABLE Line 3/),
  });
});

describe('a space that is given as the separator', () => {
  const spaced = (options) => () => table({ columnSeparator: ' ', onError: 'empty', ...options });

  test.each([
    ['a b id\nx  255\n y 16\nx   y  17\n', {}, 'a b id\nx  FF\n y 10\nx   y  11\n'],
    ['x  255\nx y 16\n', { fields: [3] }, 'x  FF\nx y 10\n'],
    ['a id b\nx ? 1\nx   ?  1\n', {}, 'a id b\nx  1\nx   ""  1\n'],
  ])('loses no cell of %j', async (input, options, output) => {
    expect((await inAnyChunks(input, spaced(options))).output).toBe(output);
  });

  test('nor of a column alone', async () => {
    const column = (options) => () =>
      createConvertStream(10, 16, { columnSeparator: ' ', ...options });
    expect(await inAnyChunks('a b c\nx  255\n', column({ column: 2, skip: 1 }))).toEqual(
      sound('a b c\n\n'),
    );
    expect(await inAnyChunks('x  255\n', column({ column: 3 }))).toEqual(sound('FF\n'));
  });
});

test('a field is found in a wide header, or the limit is named', async () => {
  const wide = (cells, id) => `${','.repeat(cells)}id\n${','.repeat(cells)}${id}\n`;
  expect((await outcomeOf([wide(20_000, 255)], table())).output === wide(20_000, 'FF')).toBe(true);
  expect((await outcomeOf([wide(2 ** 20, 255)], table())).error).toMatch(
    /up to its cell 1,048,576/,
  );
});

test('the search for a header ends, though each line starts a record that goes to the end', async () => {
  const { error } = await outcomeOf(
    [`${`${'a'.repeat(200)}","b,1\n`.repeat(5000)}"\nid\n`],
    table(),
  );
  expect(error).toMatch(/no field 'id'/);
});

test('gzip may be padded with zeros, but with nothing after them', async () => {
  const padded = Buffer.concat([gzipSync('id\n'), gzipSync('255\n'), Buffer.alloc(600)]);
  expect(await inAnyChunks(padded, table)).toEqual(sound('id\nFF\n'));
  const { error } = await inAnyChunks(Buffer.concat([padded, gzipSync('16\n')]), table);
  expect(error).toMatch(/other data follows/);
});

test.each([
  ['PAR1\x15\x04', /Parquet/],
  ['PK\x03\x04\x14\0', /ZIP/],
  ['ARROW1\0\0', /Arrow/],
  ['SQLite format 3\0', /SQLite/],
])('a file that starts with %j is named', async (start, name) => {
  expect((await inAnyChunks(latin1(start), table)).error).toMatch(name);
});

test('text may start as such a file does', async () => {
  expect(await inAnyChunks('PAR1', () => createConvertStream(36, 36))).toEqual(sound('PAR1\n'));
});

describe('a result that is a formula', () => {
  test.each([
    ['id\n-16\n255\n-255\n-254\n', 16, /^Line 4, column 1: .*'-FF'.*asText: true$/],
    ['id\n0\n"1"\n', '0=', /^Line 3, column 2: .*'='/],
    ['id\n1\n', '0@', /'@'/],
  ])('gets one warning in %j', async (input, to, message) => {
    expect((await inAnyChunks(input, () => table({}, 10, to))).reports).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('gets none in JSON, or with its guard', async () => {
    expect((await inAnyChunks('{"id":-255}', table)).reports).toEqual([]);
    expect((await inAnyChunks('id\n-255', () => table({ asText: true }))).reports).toEqual([]);
  });

  test.each([{}, { column: 1 }])(
    'is guarded on lines with %j, and is read back',
    async (options) => {
      const open = (from, to, asText) => () =>
        createConvertStream(from, to, { skip: 1, asText, ...options });
      const output = 'id\n"=""-FF"""\n\n';
      expect(await inAnyChunks('id\n-255\n\n', open(10, 16, true))).toEqual(sound(output));
      expect(await inAnyChunks(output, open(16, 10))).toEqual(sound('id\n-255\n\n'));
    },
  );
});

// Steps of the scanners are counted, since time would depend on the machine.
test.each([
  [
    'quotes that never close',
    (size) => `id,a,b\n${'a","b,1\n'.repeat(size)}`,
    () => table({ onError: 'empty' }),
  ],
  [
    'one key many times',
    (size) => `{${'"id":"x",'.repeat(size)}"a":1}`,
    () => table({ onError: 'empty' }),
  ],
  [
    'lines that end with CR',
    (size) => '255\r'.repeat(size),
    () => createConvertStream(10, 16, { column: 1 }),
  ],
])('ten times the input takes about ten times the steps: %s', async (_, input, open) => {
  const find = vi.spyOn(StopFinder.prototype, 'find');
  const steps = [];
  for (const size of [100, 1000]) {
    expect((await outcomeOf([input(size)], open())).error).toBeUndefined();
    steps.push(find.mock.calls.length);
    find.mockClear();
  }
  find.mockRestore();
  expect(steps[0]).toBeGreaterThan(100);
  expect(steps[1]).toBeLessThan(12 * steps[0]);
});
