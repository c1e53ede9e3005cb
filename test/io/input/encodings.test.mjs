// Input that is not UTF-8. The bytes here come from the tables of the WHATWG standard.
import { join } from 'node:path';
import { expect, test } from 'vitest';

import { createConvertStream } from '../../../lib/index.js';
import { inChild, ROOT } from '../../support/process.mjs';
import { inAnyChunks, table } from '../../support/streams.mjs';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le').toString('latin1');
const sound = (output) => ({ output, reports: [] });

test.each([
  [undefined, '\x80\x81\x92\x9f\xff'],
  ['windows-1252', '\x80\x81\x92\x9f\xff'],
  ['utf-8', '\xef\xbf\xbd\xc3\xa9'],
  ['shift_jis', '\x81\xe0\x83\x7c\x95\x5c'],
  ['big5', '\xa4\x51\xb3\x5c\xa4\x7c'],
  ['gb18030', '\xa1\xa1\x81\x7c\x81\x5c\x95\x32\x82\x36'],
  ['euc-jp', '\xb0\xa1\x8e\xb1'],
  ['iso-2022-jp', '\x1b$B$"0|%\\\x1b(B'],
])('in %s, a cell that is not converted keeps its bytes', async (encoding, cell) => {
  for (const text of [
    (id) => `id|a\n${id}|${cell}`,
    (id) => `[{"${cell}":"${cell}","id":"${id}"}]`,
  ])
    expect(await inAnyChunks(latin1(text(255)), () => table({ encoding }))).toEqual(
      sound(text('FF')),
    );
});

test('so it does in UTF-16, though it has U+FFFD or the bytes of a separator', async () => {
  const saved = (id) => utf16(`id,a\n${id},\ufffd\u2c0a🌕`);
  expect(await inAnyChunks(latin1(saved(255)), table)).toEqual(sound(saved('FF')));
});

test.each([
  [
    { encoding: 'windows-1252', fields: ['€'], columnSeparator: '†' },
    '0Œ',
    '0š',
    'a\x86\x80\nx\x86\x8c0\n',
    'a\x86\x80\nx\x86\x9a0\n',
  ],
  [{ encoding: 'shift_jis', fields: ['表'] }, 10, 16, '{"\x95\x5c":255}', '{"\x95\x5c":"FF"}'],
  [{ encoding: 'windows-949', fields: ['똠'] }, 10, 16, '\x8c\x63\n255\n', '\x8c\x63\nFF\n'],
  [{ encoding: 'gb18030' }, 10, '0€', 'id\n2\n', 'id\n\xa2\xe30\n'],
  [{ encoding: 'iso-2022-jp' }, 10, '0一', 'id\n3', 'id\n\x1b$B0l0l\x1b(B'],
])(
  'names, separators and digits are read and written with %j',
  async (options, from, to, input, output) => {
    expect(await inAnyChunks(latin1(input), () => table(options, from, to))).toEqual(sound(output));
  },
);

test.each([
  [
    'shift_jis',
    'id,a\r\n255,\x95\x5c\r\n1,x\xff\n2,y\n',
    'id,a\r\nFF,\x95\x5c\r\n',
    /INVALID_NUMBER Line 3, column 4: .*not shift_jis/,
  ],
  ['utf-8', 'id,a\n255,"\n\xe9"\n', 'id,a\n', /Line 3, column 1: .*not utf-8/],
  ['gbk', 'id,a\n255,x\n1,\x81', 'id,a\nFF,x\n', /Line 3, column 3: .*not gbk/],
  [
    undefined,
    utf16('id,a\n255,x\n1,\ud800x\n'),
    utf16('id,a\nFF,x\n'),
    /Line 3, column 3: .*not utf-16le/,
  ],
  [
    'euc-jp',
    'id,a\n1,\x8f\xb0\xa1\n',
    'id,a\n',
    /UNREPRESENTABLE Line 2, column 3: '丂' cannot be written/,
  ],
])(
  'text that is malformed in %s, or cannot be written again, has its line',
  async (encoding, input, output, message) => {
    const open = () => table({ encoding, onError: 'empty' });
    expect(await inAnyChunks(latin1(input), open)).toEqual({
      ...sound(output),
      error: expect.stringMatching(message),
    });
  },
);

test.each([
  ['windows-1252', '0🌕'],
  ['shift_jis', '0¥'],
])('a result that %s would lose or change is refused', async (encoding, to) => {
  expect(await inAnyChunks('id\n0\n1\n', () => table({ encoding }, 10, to))).toMatchObject({
    output: 'id\n0\n',
    error: expect.stringMatching(/^UNREPRESENTABLE Line 3/),
  });
});

test.each([
  ['Parquet', 'PAR1\x15\x04'],
  ['a workbook', 'PK\x03\x04\x14\0,\xff;\n'],
  ['zstd', '\x28\xb5\x2f\xfd\x24'],
  ['UTF-16 with no mark', utf16('id,a\n255,x\n').slice(2)],
])('%s is refused, with one message', async (_, start) => {
  for (const open of [table, () => table({ fields: [1] }), () => createConvertStream(36, 10)]) {
    const { error } = await inAnyChunks(latin1(start), open);
    expect(error.match(/Save a workbook as CSV.*?encoding: 'utf-16le'/g)).toHaveLength(1);
  }
});

test('the library is loaded only for input that needs it', () => {
  const loaded = inChild(
    async (radix, file) => {
      const loaded = [];
      for (const encoding of ['utf8', 'utf16le']) {
        const stream = radix.createTableStream(10, 16, { fields: ['é'] });
        await stream.end(Buffer.from('\ufeffé\n255\n', encoding)).toArray();
        loaded.push(file in require.cache);
      }
      return loaded;
    },
    { parameters: [join(ROOT, 'dist/encodings.js')] },
  );
  expect(loaded).toEqual([false, true]);
});
