import { once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';

import { convert, createConvertStream } from '../../../lib/index.js';
import { codeOf } from '../../support/errors.mjs';
import { randomText, seeded } from '../../support/random.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { pick } from '../../support/shapes.mjs';
import { bytewise, table } from '../../support/streams.mjs';

const hex = (text) => BigInt(text).toString(16).toUpperCase();

const pump = (chunks, stream) => buffer(Readable.from(chunks, { objectMode: true }).pipe(stream));

/** The outcome must be the same in one chunk and byte by byte. */
async function through(input, open) {
  const outcome = (chunks) =>
    pump(chunks, open()).then(String, ({ code, line, message }) => ({ code, line, message }));
  const whole = await outcome([Buffer.from(input)]);
  expect(await outcome(bytewise(input))).toEqual(whole);
  return whole;
}

function cutAnywhere(next, bytes) {
  const most = pick(next, [2, 20, 3000]);
  const chunks = [];
  for (let start = 0; start < bytes.length; start += chunks.at(-1).length)
    chunks.push(bytes.subarray(start, start + next(most + 1)));
  return chunks;
}

test('seeded tables are read as csv-parse reads them, wherever they are cut', async () => {
  const next = seeded(SEED);
  for (let run = 0; run < RUNS; run++) {
    const delimiter = pick(next, [',', ';', '\t', '|']);
    const lineBreak = pick(next, ['\n', '\r\n', '\r']);
    const width = 2 + next(4);
    const columns = [...new Set([next(width), next(width)])];
    const scraps = [...',;\t|" \n\raé🌕7', '\r\n', '""', '255'];
    const anyText = () => Array.from({ length: next(6) }, () => pick(next, scraps)).join('');
    const rows = Array.from({ length: next(pick(next, [4, 40, 400])) }, () =>
      Array.from({ length: width }, (_, column) => {
        const value = columns.includes(column)
          ? pick(next, [randomText(1 + next(45), undefined, next(1e9)), '', '0'])
          : anyText();
        return {
          value,
          isQuoted: /["\r\n]/.test(value) || value.includes(delimiter) || next(5) === 0,
        };
      }),
    );
    const header = Array.from({ length: width }, (_, column) => `name ${column}`);
    const ending = pick(next, ['', lineBreak]);
    const spell = (change) =>
      [
        header,
        ...rows.map((row) =>
          row.map(({ value, isQuoted }, column) => {
            const text = columns.includes(column) && value !== '' ? change(value) : value;
            return isQuoted ? `"${text.replaceAll('"', '""')}"` : text;
          }),
        ),
      ]
        .map((cells) => cells.join(delimiter))
        .join(lineBreak) + ending;
    const input = Buffer.from(spell(String));
    const byName = next(2) === 0;
    // Between tabs, these cells may fit the table without their quotes too.
    const quote = delimiter === '\t' || undefined;
    const options = byName
      ? { fields: columns.map((column) => header[column]), quote }
      : { fields: columns.map((column) => column + 1), skip: 1, quote };

    const output = String(await pump(cutAnywhere(next, input), table(options)));
    const records = parse(input, { delimiter, record_delimiter: lineBreak }).slice(1);
    const converted = records.map((cells) =>
      cells.map((cell, column) => (columns.includes(column) && cell ? hex(cell) : cell)),
    );
    expect(parse(output, { delimiter, record_delimiter: lineBreak })).toEqual([
      header,
      ...converted,
    ]);
    expect(output).toBe(spell(hex));

    const alone = await pump(
      cutAnywhere(next, input),
      createConvertStream(10, 16, { column: columns[0] + 1, skip: 1, quote }),
    );
    expect(String(alone)).toBe(
      [header.join(delimiter), ...converted.map((cells) => cells[columns[0]]), ''].join('\n'),
    );
  }
});

describe.each(['"', '\\', ',', '\t', '\n', 'é'])('a result with %j', (symbol) => {
  const rows = ['4096', '4660', '65535'];
  const csv = `id,a\n${rows.map((id) => `${id},x\n`).join('')}`;
  const json = `[${rows.map((id) => `{"id":${id}},{"id":"${id}"}`)}]`;

  test.each([
    ['a digit', { digits: `${symbol}123456789ABCDEF` }],
    ['a delimiter', { base: 16, delimiter: symbol }],
    ['a group symbol', { base: 16, group: { size: 2, symbol } }],
    ["a layout's symbol", { base: 16, layout: { groups: [2, 2], symbol } }],
  ])('as %s is read back from the table', async (_, system) => {
    const expected = rows.map((id) => convert(id, 10, system));
    expect(expected[0]).toContain(symbol);
    const written = (input, encoding) =>
      pump([Buffer.from(input)], table({ encoding }, 10, system));
    const idsOf = (records) => records.map(({ id }) => id);
    for (const encoding of ['utf-8', 'latin1']) {
      const text = (await written(csv, encoding)).toString(encoding);
      expect(idsOf(parse(text, { columns: true }))).toEqual(expected);
    }
    expect(idsOf(JSON.parse(await written(json)))).toEqual(expected.flatMap((id) => [id, id]));
  });
});

test("a layout's symbol in the input is read as the table's escapes say", async () => {
  const system = { base: 16, layout: { groups: [2, 2], symbol: '\\' } };
  const open = () => table({}, system, 10);
  expect(await through('{"id":"00\\\\ff"}\n', open)).toBe('{"id":"255"}\n');
  expect(await through('{"id":"00\\ff"}\n', open)).toMatchObject({ line: 1 });
});

test.each([
  ['nothing', '', {}, ''],
  ['a header alone', 'id', {}, 'id'],
  ['a byte-order mark', '\ufeffid,a\n255,x', {}, '\ufeffid,a\nFF,x'],
  ['spaces around a value', 'a, id \nx, 255 \ny, "16"\n', {}, 'a, id \nx, FF \ny, "10"\n'],
  ['empty rows', '\n;;\nid;a\n\n255;x\n;;;\n \n"";\n', {}, '\n;;\nid;a\n\nFF;x\n;;;\n \n"";\n'],
  [
    'a title with the name among its words',
    'Sorted by id\nid\n255\n',
    {},
    'Sorted by id\nid\nFF\n',
  ],
  ['a title with an open quote', '"Best of\nid,a\n255,x\n', {}, '"Best of\nid,a\nFF,x\n'],
  ['an exact name before a loose one', 'ID,id\n255,255\n', {}, 'ID,id\n255,FF\n'],
  ['a name and a number', 'a,b,id\n16,17,255\n', { fields: ['id', 1, 3] }, 'a,b,id\n10,17,FF\n'],
  ['a line that names the separator', 'sep=:\nid:a,b\n255:1,2\n', {}, 'sep=:\nid:a,b\nFF:1,2\n'],
  ['which is no record', 'sep=;\na;b\n1,5;255\n', { fields: [2], skip: 1 }, 'sep=;\na;b\n1,5;FF\n'],
  [
    'a line break in the header',
    '"a\nb",id\nx,255\n',
    { fields: [2], skip: 1 },
    '"a\nb",id\nx,FF\n',
  ],
  [
    'a later record that settles the separator',
    'a;7;b,255,1\nc,16,2\n',
    { fields: [2] },
    'a;7;b,FF,1\nc,10,2\n',
  ],
  ['a long separator', 'a::id\nx:y::255\n', { columnSeparator: '::' }, 'a::id\nx:y::FF\n'],
  ['columns between spaces', '  7   255\n 10    16 \n', { fields: [2] }, '  7   FF\n 10    10 \n'],
  [
    'quotes within a cell',
    'a,id\n5" disk,255\n"Big" Joe,16\n',
    {},
    'a,id\n5" disk,FF\n"Big" Joe,10\n',
  ],
  [
    'quotes that hold nothing, or a separator',
    'a,id,b\n"","255",","\n"x"y,"16","z"\n',
    {},
    'a,id,b\n"","FF",","\n"x"y,"10","z"\n',
  ],
  ['a guard in quotes', 'id\n"=""255"""\n=""\n', {}, 'id\n"FF"\n=""\n'],
  ['guarded results', 'id\n-255\n"16"\n\n', { asText: true }, 'id\n"=""-FF"""\n"=""10"""\n\n'],
  [
    'one too long for a formula',
    'id\n1\n',
    { asText: true, width: 256 },
    `id\n'${'0'.repeat(255)}1\n`,
  ],
  ['braces that are not JSON', '{a},255\n', { fields: [2], format: 'csv' }, '{a},FF\n'],
])('%s', async (_, input, options, output) => {
  expect(await through(input, () => table(options))).toBe(output);
});

test('a result is quoted where it has to be', async () => {
  const grouped = { base: 10, group: { size: 3, symbol: ',' } };
  expect(await through('id,a\n1234,x\n"1234",y\n12,z\n', () => table({}, 10, grouped))).toBe(
    'id,a\n"1,234",x\n"1,234",y\n12,z\n',
  );
  expect(await through('id,a\n"1,234",x\n', () => table({}, grouped, 10))).toBe('id,a\n"1234",x\n');
  expect(await through('id\n5\n', () => table({}, 10, '"\n'))).toBe('id\n"\n""\n"\n');
  expect(await through('id\n"\n""\n"\n', () => table({}, '"\n', 10))).toBe('id\n"5"\n');
});

test.each([
  ['id,a\n1,x\n2,"y\n3,z\n', {}, 3, /quote .* not closed/],
  ['a,id\n"x,1\ny "z",2\n', {}, 2, /quote .* not closed/],
  ['a,id\n"x\ny",1\nz\n', {}, 4, /no field 2/],
  ['a,id,b\nx,1,5,y\n', {}, 2, /4 fields.* has 3/],
  ['a,id\n"x\r\ny",1x\n', {}, 3, /column 5, field 'id': 'x'/],
  ['Title\nname,key\n', {}, 2, /no field 'id'.*'name', 'key'/],
  ['Id,ID\n1,2\n', {}, 1, /1 and 2 are both named/],
  ['Export\n[{"id": 1}]', {}, 1, /JSON starts below other text.*skip: 1/],
  ['1,5;2\n3,5;4\n', { fields: [1] }, 1, /ambiguous/],
  ['id\n1,5\n', { fields: [1], skip: 1 }, 2, /','/],
  ['a;7;b,255,1\n', { fields: [2] }, 1, /ambiguous.*columnSeparator: ';' or columnSeparator: ','/],
])('%j is refused', async (input, options, line, message) => {
  expect(await through(input, () => table(options))).toEqual({
    code: expect.stringMatching(/^INVALID/),
    line,
    message: expect.stringMatching(message),
  });
});

test.each([
  ['in a batch', '255', 'FF'],
  ['one by one', '1e2', '64'],
])('a reader gets the records before a bad one, and none of that: %s', async (_, value, result) => {
  const rows = (cell) => `id,a,b\n${`${cell},x,"${cell}"\n`.repeat(12_000)}`;
  const received = [];
  const reading = async () => {
    for await (const chunk of table({ fields: ['id', 'b'] }).end(`${rows(value)}1,x,"y"\n`))
      received.push(chunk);
  };
  await expect(reading()).rejects.toMatchObject({ line: 12_002 });
  expect(received.join('') === rows(result)).toBe(true);
});

test("onError: 'empty' empties a bad cell, and the line of a bad record", async () => {
  const input = 'id,a\r\n1x,p\r\n"2\r\n",q,r\r\n255,s\r\n"3,t\r\n16,u';
  for (const chunks of [[input], bytewise(input)]) {
    const [stream, lines] = [table({ onError: 'empty' }), []];
    stream.on('lineError', ({ line }) => lines.push(line));
    expect(String(await pump(chunks, stream))).toBe('id,a\r\n,p\r\n\r\nFF,s\r\n\r\n10,u');
    expect(lines).toEqual([2, 3, 6]);
  }
});

test.each([
  ['an open quote', 'id,a\n1,"', 'x\n', table],
  ['one in a column alone', '1,a\n2,"', 'x\n', () => createConvertStream(10, 16, { column: 1 })],
  ['a line', 'id,a\n1,', 'x', table],
  ['a line of JSON', '{"id":1}\n{"a":"', 'x', table],
])('%s without end is refused at 16 MiB', async (_, start, repeated, open) => {
  const stream = open().resume();
  stream.write(start + repeated.repeat((2 ** 24 + 9) / repeated.length));
  expect((await once(stream, 'error'))[0]).toMatchObject({ code: 'LIMIT_EXCEEDED', line: 2 });
});

test('a column alone keeps what it has always taken', async () => {
  const column =
    (options, from = 10) =>
    () =>
      createConvertStream(from, 16, { column: 1, ...options });
  expect(await through('255\n\n16;x\n17;y;z\n', column())).toBe('FF\n\n10\n11\n');
  expect(await through('Export, 2024\r\n1;255\r\n', column({ column: 2, skip: 1 }))).toBe(
    'Export, 2024\nFF\n',
  );
  expect(
    await through('price, net\n1,5\n', column({ skip: 1 }, { base: 10, separator: ',' })),
  ).toBe('price, net\n1.8\n');
  expect(await through('7,5\t255\n', column({ column: 2 }))).toBe('FF\n');
  expect(await through('7,5\t255\n', column())).toMatchObject({
    message: expect.stringContaining('ambiguous'),
  });
  const long = `${'0'.repeat(2 ** 24)}255`;
  expect(String(await pump([`${long},x\n`], column()()))).toBe('FF\n');
});

describe('a table goes out as it was saved', () => {
  const text = (id) => `név;id\r\nöt;${id}\r\n`;
  test.each([
    ['UTF-16', (given) => Buffer.from(`\ufeff${given}`, 'utf16le'), {}],
    [
      'UTF-16 big-endian, without a mark',
      (given) => Buffer.from(given, 'utf16le').swap16(),
      { encoding: 'utf-16be' },
    ],
    [
      'a code page that is named',
      (given) => Buffer.from(given, 'latin1'),
      { encoding: 'windows-1252' },
    ],
    ['one that is not', (given) => Buffer.from(given, 'latin1'), {}],
    [
      'one of two bytes',
      (given) => Buffer.from(given.replace(/[éö]/g, '\x83\x7c'), 'latin1'),
      { encoding: 'shift_jis' },
    ],
  ])('%s', async (_, save, options) => {
    expect(await pump(bytewise(save(text(255))), table(options))).toEqual(save(text('FF')));
  });
});

describe('gzip', () => {
  const rows = Array.from({ length: 100_000 }, (_, index) => String(index));
  const packed = gzipSync(`id\n${rows.join('\n')}\n`);

  test('is unpacked, in any chunks and in several members', async () => {
    expect(String(await pump([packed], table()))).toBe(`id\n${rows.map(hex).join('\n')}\n`);
    expect(
      await through(Buffer.concat([gzipSync('255\n'), gzipSync('16\n')]), () =>
        createConvertStream(10, 16),
      ),
    ).toBe('FF\n10\n');
  });

  test.each([packed.subarray(0, -20), Buffer.concat([packed, Buffer.from('255\n')])])(
    'that is damaged is refused',
    async (bytes) => {
      await expect(pump([bytes], table())).rejects.toThrow(/gzipped input is damaged/);
    },
  );
});

describe('JSON Lines', () => {
  test('seeded records change only at their paths', async () => {
    const next = seeded(SEED);
    const anyString = () =>
      Array.from({ length: next(9) }, () => pick(next, [...'"\\{}[],: \n7é🌕', 'id'])).join('');
    const anyValue = (depth) =>
      pick(next, [
        anyString,
        () => next(99) / 4,
        () => null,
        () => true,
        ...(depth < 3
          ? [() => [anyValue(depth + 1)], () => ({ id: anyValue(depth + 1), [anyString()]: 1 })]
          : []),
      ])();
    for (let run = 0; run < RUNS / 4; run++) {
      const records = Array.from({ length: 1 + next(60) }, () => ({
        a: anyValue(0),
        user: { b: anyValue(0), id: '@' },
        key: '@',
        c: anyValue(0),
      }));
      const template = records
        .map((record) => JSON.stringify(record, null, pick(next, [0, 1])).replaceAll('\n', ' '))
        .join(pick(next, ['\n', '\r\n\n']));
      const values = [];
      const input = template.replaceAll('"@"', () => {
        values.push(randomText(1 + next(40), undefined, next(1e9)));
        return next(2) === 0 ? values.at(-1) : `"${values.at(-1)}"`;
      });
      const output = await pump(
        cutAnywhere(next, Buffer.from(input)),
        table({ fields: ['key', 'user.id'] }),
      );
      expect(String(output)).toBe(template.replaceAll('"@"', () => `"${hex(values.shift())}"`));
    }
  });

  test.each([
    ['{"a": null}\n{"a": {"b": ""}}', 'a.b', '{"a": null}\n{"a": {"b": ""}}'],
    ['{"a.b": 255}', 'a.b', '{"a.b": "FF"}'],
    ['{"a": [1, 255]}', 'a.1', '{"a": [1, "FF"]}'],
    ['{"\\u0069d": "\\u003255", "id": -16.0}', 'id', '{"\\u0069d": "FF", "id": "-10"}'],
    [
      `{"a": ${'['.repeat(1e3)}${']'.repeat(1e3)}, "id": 1}`,
      'id',
      `{"a": ${'['.repeat(1e3)}${']'.repeat(1e3)}, "id": "1"}`,
    ],
  ])('case %#', async (input, field, output) => {
    expect(await through(input, () => table({ fields: [field] }))).toBe(output);
  });

  test('a result is escaped', async () => {
    expect(await through('{"id": 5, "id": "5"}', () => table({}, 10, '"\\'))).toBe(
      '{"id": "\\\\\\"\\\\", "id": "\\\\\\"\\\\"}',
    );
  });

  test.each([
    ['{"key": 1}', /no field 'id': the record has 'key'/],
    ['{"id": true}', /must be a number or a string/],
    ['{"id": [1]}', /must be a number or a string/],
    ['{"id": 1', /not JSON.*the line ends/],
    ['{"id": 1} 2', /not JSON/],
    ['{"a": "x, "id": 1}', /not JSON/],
    ['{"id": "1}', /not closed/],
    ['255', /one object a line/],
  ])('%s is refused', async (line, message) => {
    expect(await through(`{"id": 1}\n${line}\n`, () => table({}, 36))).toEqual({
      code: 'INVALID_NUMBER',
      line: 2,
      message: expect.stringMatching(message),
    });
  });
});

test.each([
  { fields: undefined },
  { fields: [] },
  { fields: 'id' },
  { fields: [0] },
  { fields: [' '] },
  { format: 'xml' },
  { column: 1 },
  { columnSeparator: '"' },
  { format: 'jsonl', asText: true },
  { format: 'json', columnSeparator: ',' },
  { format: 'csv', optional: true },
  { format: 'json', quote: false },
  { quote: "'" },
  { escape: '' },
  { escape: ',' },
  { escape: 'é' },
])('%j is refused', (options) => {
  expect(codeOf(() => table(options))).toBe('INVALID_ARGUMENT');
});

test('a result is quoted if it has any character of a long separator', async () => {
  const open = () => table({ columnSeparator: '::' }, 10, { digits: '0:' });
  expect(await through('id::a\n1::x\n0::y\n', open)).toBe('id::a\n":"::x\n0::y\n');
});
