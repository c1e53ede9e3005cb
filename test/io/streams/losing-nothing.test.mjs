// Tables as people have them: very wide, between spaces, padded, or bound for a spreadsheet.
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';

import { createConvertStream } from '../../../lib/index.js';
import { StopFinder } from '../../../lib/io/tables/records/stop-finder.ts';
import { inAnyChunks, outcomeOf, table } from '../../support/streams.mjs';

const sound = (output) => ({ output, reports: [] });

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

describe('a result that is a formula', () => {
  test.each([
    [
      'id\n-16\n255\n-255\n-254\n',
      16,
      /Line 4, column 1, field 'id': .*'-FF'.*asText: true.*asText: false$/,
    ],
    ['id\n0\n"1"\n', '0=', /Line 3, column 2.*'='/],
    ...[...'@＝＋－＠'].map((mark) => ['id\n0\n1\n', `0${mark}`, /Line 3.*formula/]),
  ])('is refused in %j toward %j, unless asText is false', async (input, to, message) => {
    expect((await inAnyChunks(input, () => table({}, 10, to))).error).toMatch(message);
    const { output, error } = await inAnyChunks(input, () => table({ asText: false }, 10, to));
    expect([output.split('\n').length, error]).toEqual([input.split('\n').length, undefined]);
  });

  test('passes in JSON, with its guard, or as a plain negative decimal', async () => {
    expect(await inAnyChunks('{"id":-255}', table)).toEqual(sound('{"id":"-FF"}'));
    expect(await inAnyChunks('id\n-255', () => table({ asText: true }))).toEqual(
      sound('id\n"=""-FF"""'),
    );
    expect(await inAnyChunks('id\n-F.8', () => table({}, 16, 10))).toEqual(sound('id\n-15.5'));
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
  ['quotes that are plain text', (size) => `id\ta\n${'1\t"a\n2\tb\n'.repeat(size)}`, table],
  ['one that no other follows', (size) => `id\ta\n1\t"a\n${'2\tb\n'.repeat(size)}`, table],
  ['each line a link to the next', (size) => `id\ta\tb\n${'1\ta"\t"b\n'.repeat(size)}`, table],
  ['escapes', (size) => `id,a\n${'1,"\\\\\\"\n"\n'.repeat(size)}`, () => table({ escape: '\\' })],
  [
    'escapes without quotes',
    (size) => `id,a\n1,${'\\,\\\n'.repeat(size)}`,
    () => table({ escape: '\\', quote: false }),
  ],
  ['values one after another', (size) => '{\n"id":"1"}'.repeat(size), table],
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
