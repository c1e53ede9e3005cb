// JSON documents, `*` in paths, and records that lack a field.
import { once } from 'node:events';
import { expect, test, vi } from 'vitest';

import { FieldsHead } from '../../../lib/io/tables/fields-head.ts';
import { inAnyChunks, outcomeOf, table } from '../../support/streams.mjs';

const through = (input, fields, options) =>
  inAnyChunks(input, () => table({ fields: [fields].flat(), ...options }));

test.each([
  ['id', '[{"id":255},null,{"id":"16"}]', '[{"id":"FF"},null,{"id":"10"}]'],
  ['id', '\r\n [\r\n\t{ "id" : 255 }\r\n]\r\n', '\r\n [\r\n\t{ "id" : "FF" }\r\n]\r\n'],
  ['id', '{"a": 1,\n"id": 255}', '{"a": 1,\n"id": "FF"}'],
  ['id', '[]', '[]'],
  ['*', '[255, "16", null]', '["FF", "10", null]'],
  ['*', '[[255],{"a":16}]', '[["FF"],{"a":"10"}]'],
  ['a.*.id', '{"a":[\n{"id":255}\n,{"id":16}]}', '{"a":[\n{"id":"FF"}\n,{"id":"10"}]}'],
  ['a.*.*', '{"a":{"*":[255],"b.c":[],"d":null}}', '{"a":{"*":["FF"],"b.c":[],"d":null}}'],
  ['a.*', '{"a.*":255}', '{"a.*":"FF"}'],
  ['a.*', '{"a":[]}\n{"a":null}\n{"a":[255]}', '{"a":[]}\n{"a":null}\n{"a":["FF"]}'],
  [
    ['a.*.x', 'a.1.y'],
    '[{"a":[{"x":10,"y":10},{"x":10,"y":10}]}]',
    '[{"a":[{"x":"A","y":10},{"x":"A","y":"A"}]}]',
  ],
  [['a.0', 'a.*'], '[{"a":[255]}]', '[{"a":["FF"]}]'],
  [1, '[[255,255]]', '[[255,"FF"]]'],
])('%j in %j', async (fields, input, output) => {
  expect(await through(input, fields)).toEqual({ output, reports: [] });
});

test.each([
  [2, '{0a1b},255\n', '{0a1b},FF\n'],
  [2, '{"a":1}\t255\n', '{"a":1}\tFF\n'],
  [2, '[{"a":1}]\t255\n', '[{"a":1}]\tFF\n'],
  [2, '[1],255\n', '[1],FF\n'],
  ['id', '[name],id\nx,255\n', '[name],id\nx,FF\n'],
  ['id', '{name},id\nx,255\n', '{name},id\nx,FF\n'],
  ['id', '[2024-01-31] Export\nid\n255\n', '[2024-01-31] Export\nid\nFF\n'],
])('field %j of %j is in CSV', async (fields, input, output) => {
  expect(await through(input, fields)).toEqual({ output, reports: [] });
});

test('JSON Lines keeps its leniency, also after a first line that is cut short', async () => {
  const input = '{"id":\n{"id":255,"a":1}\n{"a":NaN,"b":"\t\\q","c":[,],"id":016}\n';
  expect(await through(input, 'id', { onError: 'empty' })).toEqual({
    output: '\n{"id":"FF","a":1}\n{"a":NaN,"b":"\t\\q","c":[,],"id":"10"}\n',
    reports: [expect.stringMatching(/^Line 1, column 7: This is not JSON/)],
  });
});

test.each([
  ['', /Line 1, column 1: .*cut short/],
  ['[\n{"id":255},\n{"id":', /Line 3, column 7: .*cut short/],
  ['[{"id":1,"é":"é', /Line 1, column 16: .*cut short/],
  ['[{"id":1,"a":tr', /cut short/],
  ['[{"id":1},\r\n]', /Line 2, column 1: .*needs a value, but there is ']'/],
  ['[{"id":1,"a":NaN}]', /column 14: .*there is 'NaN'/],
  ['[{"id":01}]', /there is '01'/],
  ['[{"id":1,"a":"\\u12g4"}]', /column 19: .*a sound escape/],
  ['[{"id":1,"a":"x\ny"}]', /closing quote.*the line ends/],
  ['[{"id":1,“a”:2}]', /a key in quotes, but there is '“'/],
  ['{"id":1},\n{"id":2}', /Line 1, column 9: .*another record, or the end of the input/],
])('%j stops the stream, whatever onError says', async (input, message) => {
  const { error } = await through(input, 'id', { format: 'json', onError: 'empty' });
  expect(error).toMatch(message);
  expect(error).toMatch(/^INVALID_NUMBER/);
});

test.each([
  ['indented', '{\n  "id": 255\n}\n{\n  "id": 16\n}\n'],
  ['on one line', '{"id":255}{"id":16} {"id":255}'],
  ['on the lines of JSON Lines', '{"id":255}\n{"id":16} {"id":255}\n'],
  ['as pages of a list', '[{"id":255},{"id":16}]\n[{"id":16}][]'],
])('values that follow one another are each a record: %s', async (_, input) => {
  const output = input.replaceAll('255', '"FF"').replaceAll('16', '"10"');
  expect(await through(input, 'id')).toEqual({ output, reports: [] });
});

test('a line that has too much for one scan is converted whole, or left out whole', async () => {
  const line = (id, end) => `{"id":[${Array(400_000).fill(id)}]${end}\n`;
  const short = (id) => `{"id":[${id}]}\n`;
  const input = short(16) + line(255, '}') + line(255, '') + line(255, '}') + short(16);
  const { output, reports } = await outcomeOf(
    [input],
    table({ fields: ['id.*'], onError: 'empty' }),
  );
  const converted = line('"FF"', '}');
  expect(output === `${short('"10"')}${converted}\n${converted}${short('"10"')}`).toBe(true);
  expect(reports).toEqual([expect.stringMatching(/^Line 3, column 1600008: .*the line ends/)]);
});

test('each record of a line that lacks its field is reported', async () => {
  const input = `{"a":[${Array(5000).fill('{}')}]}\n`;
  const { output, reports } = await outcomeOf(
    [input],
    table({ fields: ['a.*.id'], onError: 'empty' }),
  );
  expect([output === input, reports.length]).toEqual([true, 5000]);
  expect(reports.at(-1)).toMatch(/^Line 1, column 15004: /);
});

test('blank lines before a document are passed at once, and counted', async () => {
  const steps = vi.spyOn(FieldsHead.prototype, 'next');
  const { error } = await outcomeOf([`${' \r\n\n'.repeat(50_000)}[{"id":"x"}]`], table());
  expect(error).toMatch(/Line 100001, column 9/);
  expect(steps.mock.calls.length).toBeLessThan(50);
  steps.mockRestore();
});

test('a fence of Markdown after a document is named', async () => {
  const { error } = await outcomeOf(['```json\n[{"id":1}]\n```\n'], table({ skip: 1 }));
  expect(error).toMatch(/Line 3, column 1: .*fence of Markdown/);
});

test('nesting ends at 10,000', async () => {
  const nested = (depth) => `[{"id":1,"a":${'['.repeat(depth - 2)}${']'.repeat(depth - 2)}}]`;
  expect((await outcomeOf([nested(10_000)], table())).error).toBeUndefined();
  expect((await outcomeOf([nested(10_001)], table())).error).toMatch(
    /^LIMIT_EXCEEDED Line 1, column 10012: .*10,000 deep/,
  );
});

test('a record that lacks a field, or has no number there, is reported at its start and kept', async () => {
  const input = '[\n {"é":1,\n  "b":16},\n {"id":[1],"b":"x"}, 7]';
  const { output, reports } = await through(input, ['id', 'b'], { onError: 'empty' });
  expect(Buffer.from(output, 'latin1').toString()).toBe(
    input.replace('16', '"10"').replace('x', ''),
  );
  expect(reports).toEqual([
    "Line 2, column 2: There is no field 'id': the record has 'é', 'b'. If a record may lack it, use optional: true",
    "Line 4, column 8: The field 'id' must be a number or a string, but is an array. For its elements, use 'id.*'",
    expect.stringMatching(/^Line 4, column 17, field 'b': 'x'/),
    expect.stringMatching(/^Line 4, column 22: There is no field 'id'\./),
  ]);
});

test('each value of `*` must have the rest of the path', async () => {
  expect((await through('{"a":[{"id":1},{"b":2}]}', 'a.*.id')).error).toMatch(
    /column 16: There is no field 'a.\*.id': the record has 'b'/,
  );
  expect((await through('[{"id":1}]', '*.id')).error).toMatch(/try 'id'/);
});

test('an optional field may be missing, and one that is always missing gets one warning', async () => {
  const input = '{"a":255,"n":null}\n{"l":[{}]}\n{"e":[]}\n';
  expect(await through(input, ['a', 'b', 'n.x', 'l.*.x', 'e.*.x'], { optional: true })).toEqual({
    output: input.replace('255', '"FF"'),
    reports: ["No record has the field 'b'", "No record has the field 'l.*.x'"],
  });
});

test('a document on one line is answered as it comes', async () => {
  const stream = table();
  stream.write(`[${'{"id":255},'.repeat(20_000)}`);
  expect(String((await once(stream, 'data'))[0])).toMatch(/^\[\{"id":"FF"\},/);
  stream.destroy();
});

test('a string that is not converted may be longer than a record, and a value may not', async () => {
  const long = Array(17).fill('7'.repeat(2 ** 20));
  const { output } = await outcomeOf(['{"a":"', ...long, '","id":255}'], table());
  expect(output === `{"a":"${long.join('')}","id":"FF"}`).toBe(true);
  expect((await outcomeOf(['[{"id":"', ...long], table())).error).toMatch(
    /^LIMIT_EXCEEDED Line 1, column 8/,
  );
});
