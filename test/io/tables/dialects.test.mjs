// Quotes and escapes as databases and spreadsheets write them.
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';

import { createConvertStream } from '../../../lib/index.js';
import { seeded } from '../../support/random.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { pick } from '../../support/shapes.mjs';
import { inAnyChunks, outcomeOf, table } from '../../support/streams.mjs';

const hex = (text) => BigInt(text).toString(16).toUpperCase();
const column = (options) => createConvertStream(10, 16, { column: 1, ...options });

const doubled = (text) => `"${text.replaceAll('"', '""')}"`;
const backslashed = (text) => `"${text.replace(/["\\]/g, '\\$&')}"`;
const whereNeeded = (quoted) => (text, delimiter) =>
  /["\\\r\n]/.test(text) || text.includes(delimiter) ? quoted(text) : text;
const bare = (text, delimiter) => text.replace(/[\r\n]/g, '').replaceAll(delimiter, '');

/** Our options, those of csv-parse, the separators, and how a cell of free text is written. */
const DIALECTS = {
  'RFC 4180': [{ quote: true }, {}, ',;|\t', whereNeeded(doubled)],
  'no quotes': [{ quote: false }, { quote: false }, ',;|\t', bare],
  backslashes: [{ escape: '\\', quote: true }, { escape: '\\' }, ',;|\t', whereNeeded(backslashed)],
  'plain quotes between tabs': [{}, { quote: false }, '\t', bare],
  'real quotes between tabs': [{}, {}, '\t', whereNeeded(doubled)],
};

test.each(Object.entries(DIALECTS))(
  '%s: as csv-parse reads it, at every split',
  async (_, [ours, theirs, delimiters, write]) => {
    const next = seeded(SEED);
    for (let run = 0; run < RUNS / 4; run++) {
      const [delimiter, lineBreak] = [pick(next, [...delimiters]), pick(next, ['\n', '\r\n'])];
      const [width, rows] = [2 + next(3), 1 + next(5)];
      const id = next(width);
      const anyText = () =>
        Array.from({ length: next(5) }, () => pick(next, [...'"""\\\n\r aé7', delimiter])).join('');
      const anyRow = () => {
        const cells = Array.from({ length: width }, (_, index) =>
          index === id ? '#' : write(anyText(), delimiter),
        );
        // By default, lines that all have the table's width are rows.
        const lines = cells
          .join(delimiter)
          .split(/[\r\n]/)
          .filter(Boolean);
        const readsTwoWays =
          /[\r\n]/.test(cells.join()) && lines.every((line) => line.split('\t').length === width);
        return readsTwoWays && ours.quote === undefined ? anyRow() : cells;
      };
      const header = Array.from({ length: width }, (_, index) => (index === id ? 'id' : 'a'));
      const template = [header, ...Array.from({ length: rows }, anyRow)]
        .map((cells) => cells.join(delimiter))
        .join(lineBreak);
      const input = Buffer.from(
        template.replaceAll('#', () => 10 + next(9999)) + pick(next, ['', lineBreak]),
      );

      const read = (bytes) => parse(bytes, { delimiter, record_delimiter: lineBreak, ...theirs });
      const expected = read(input).map((cells, row) =>
        row > 0 ? cells.with(id, hex(cells[id])) : cells,
      );
      const whole = await outcomeOf([input], table(ours));
      expect(whole.error, JSON.stringify(String(input))).toBeUndefined();
      expect(read(Buffer.from(whole.output, 'latin1'))).toEqual(expected);
      for (let split = 1; split < input.length; split++)
        expect(
          await outcomeOf([input.subarray(0, split), input.subarray(split)], table(ours)),
        ).toEqual(whole);
      const alone = await outcomeOf([input], column({ column: id + 1, skip: 1, ...ours }));
      expect(alone.output.split('\n').slice(1, -1), JSON.stringify(String(input))).toEqual(
        expected.slice(1).map((cells) => cells[id]),
      );
    }
  },
);

test.each([
  ['a quote in the header', 'id\t"a\n255\tb"\n', {}],
  ['in one that is skipped', '"a\tid\nb"\t255\n', { fields: [2], skip: 1 }],
  ['after a comma in that', 'id\ta,"b\n255\tc"\n', { fields: [1], skip: 1 }],
  ['in the first row', '"a\t255\nb\t255\nc"\t255\n', { fields: [2] }],
  ['in the only row', '255\t"a', { fields: [1] }],
  ['quotes around a tab of the table', '"a\tb"\t255\nc\td\t255\n', { fields: [3] }],
  ['a cell whose lines each fit another width', 'id\ta\n255\t"a\t\nb\tc"\n', {}],
  ['quotes around the only row', 'a\tb\tc\n"a\t255\tc"', { fields: [2], skip: 1 }],
  ['an empty line among the rows', 'id\ta\n255\t"a\n\n255\tb"\n', {}],
  ['a separator at the end of each row', 'id\ta\n255\t"a\t\n\n255\tb"\t\n', {}],
  [
    "MySQL's escapes without quotes",
    'a\tid\nx\\\ty\\\nz\\\\\t255\n',
    { quote: false, escape: '\\' },
  ],
  ['a path that ends with a backslash', 'a,id\n"C:\\",255\n', {}],
  ['escapes that hide nothing', 'a,id\n"a \\"b\\" c",255\n', {}],
])('every row is converted, with %s', async (_, input, options) => {
  expect(await inAnyChunks(input, () => table(options))).toEqual({
    output: input.replaceAll('255', 'FF'),
    reports: [],
  });
});

test('quote: true joins lines between tabs too', async () => {
  const { output } = await inAnyChunks('id\ta\n255\t"a\n255\tb"\n', () => table({ quote: true }));
  expect(output).toBe('id\ta\nFF\t"a\n255\tb"\n');
});

test('a plain quote may have no other within the limit on a record', async () => {
  const rows = (id) => `id\ta\n${id}\t"a\n${`${id}\t${'b'.repeat(2 ** 12)}\n`.repeat(5000)}`;
  expect((await outcomeOf([rows(255)], table())).output === rows('FF')).toBe(true);
});

test.each([
  ['id,a\n1,"b\n2,c\n', table, /Line 2, column 3: .*not closed.*quote: false/],
  ['id,a\n1,"b \\""\n2,"c"\n', table, /Line 2.*escape: '\\\\'/],
  ['"a \\"b\\",7,c",255\n', () => column({ column: 2 }), /Line 1.*escape: '\\\\'/],
  ['1\ta\n2\t"b\n3\n4\tc"\td\n', column, /Line 2.*quote: false.*quote: true/],
  ['id\ta\n1\t"b\n2\n3\t"c\n', table, /Line 3.*has 1 field/],
  ['id,"a\n1,b\n', table, /Line 1.*quote in the header.*quote: false/],
  ['id,a\n1,b\n2,c,\n', table, /Line 3.*has 3 fields/],
  ['id,a\n1,b,\n2,c\n', table, /Line 3.*first record ends with a separator/],
  ['id,a\n1,b,,\n', table, /Line 2.*has 4 fields/],
  ['id,a\n1,b\n', () => table({ quote: false }, 10, '0,'), /Line 2.*needs quotes/],
])('%j is refused', async (input, open, message) => {
  expect((await inAnyChunks(input, open)).error).toMatch(message);
});

test.each([
  [{ escape: '\\' }, '"\\', 'id,a\n"\\\\\\"",x\n'],
  [{ escape: '\\', asText: true }, 2, 'id,a\n"=\\"10\\"",x\n'],
  [{ quote: false }, '"1', 'id,a\n1",x\n'],
  [{ quote: false, asText: true }, 2, 'id,a\n="10",x\n'],
])('a result is written as %j asks, and is read back', async (options, to, output) => {
  expect((await inAnyChunks('id,a\n2,x\n', () => table(options, 10, to))).output).toBe(output);
  const back = await inAnyChunks(output, () => table({ ...options, asText: false }, to, 10));
  expect(back.output).toMatch(/^id,a\n"?2"?,x\n$/);
});
