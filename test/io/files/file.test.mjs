import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';

import { convertFile } from '../../../lib/index.js';
import { IS_POSIX, scratchFolder } from '../../support/process.mjs';
import { randomText } from '../../support/random.mjs';
import { SAVED_FORMS } from '../../support/saved-forms.mjs';

function files(content) {
  const folder = scratchFolder();
  const [input, output] = [join(folder, 'in'), join(folder, 'out')];
  writeFileSync(input, content);
  return { folder, input, output };
}

async function converted(content, ...parameters) {
  const { input, output } = files(content);
  await convertFile(input, pathToFileURL(output), ...parameters);
  return readFileSync(output, 'utf8');
}

const digits = randomText(150_000);
const wrapped = `${digits.replace(/.{10}/g, '$& ').replace(/(.{54}) /g, '$1\n')}`;
const inHex = `${BigInt(digits).toString(16).toUpperCase()}\n`;

test.each(SAVED_FORMS)('%s, in lines and blocks, gives the same number', async (_, save) => {
  expect((await converted(save(wrapped), 10, 16)) === inHex).toBe(true);
});

test('signs, fractions, headers and emoji', async () => {
  expect(await converted('Half\r\nof it\r\n-\r\n0.\r\n5 0', 10, '🌑🌕', { skip: 2 })).toBe(
    '-🌑.🌕\n',
  );
  expect(await converted(`x${'🌕'.repeat(50_000)}`, { digits: '🌑🌕', ignore: 'x' }, 16)).toBe(
    `${'F'.repeat(12_500)}\n`,
  );
});

test("bc's line continuations, also where a window of text ends", async () => {
  for (const lineBreak of ['\n', '\r\n']) {
    for (const first of [68, 65_534, 65_535, 65_536])
      expect(
        (await converted(
          `${digits.slice(0, first)}\\${lineBreak}${digits.slice(first)}`,
          10,
          16,
        )) === inHex,
      ).toBe(true);
  }
  await expect(converted('1\\2', 10, 16)).rejects.toMatchObject({ column: 2 });
  await expect(converted('1\\\n2', 10, 16, { strict: true })).rejects.toMatchObject({ column: 2 });
});

test('gzip is unpacked', async () => {
  expect((await converted(gzipSync(wrapped), 10, 16)) === inHex).toBe(true);
});

describe('a listing with counters', () => {
  const listed = (spell) =>
    digits
      .match(/.{50}/g)
      .map((line, index) => spell(line.replace(/.{10}\B/g, '$& '), 50 * index))
      .join('\r\n');

  test.each([
    ['after a colon', (line, before) => `${line}  : ${before + 50}`],
    [
      'in brackets, on some lines',
      (line, before) =>
        before % 100 === 0 ? line : `${line} [${(before + 50).toLocaleString('en')}]`,
    ],
    ['after a space', (line, before) => `${line} ${before + 50}`],
    ['in front', (line, before) => `${String(before).padStart(8, '0')}: ${line}`],
    ['as line numbers', (line, before) => `  ${before / 50 + 1}\t${line}`],
  ])('%s', async (_, spell) => {
    expect(
      (await converted(`Title\n${listed(spell)}`, 10, 16, { counters: true, skip: 1 })) === inHex,
    ).toBe(true);
  });

  test.each([
    (line, before) => `${line}  ${before + 50}`,
    (line, before) => `${before / 50 + 1} ${line}`,
  ])('that only spaces set apart is refused, unless counters is given: %#', async (spell) => {
    const listing = listed(spell).slice(0, 5000);
    await expect(converted(listing, 10, 10)).rejects.toThrow(/counters: true.*counters: false/);
    expect(await converted(listing, 10, 10, { counters: false })).toBe(
      `${listing.replace(/\s/g, '')}\n`,
    );
  });

  test('so is a short one whose last line has none, but not blocks that rise by chance', async () => {
    const listing = '3.\n14159 26535 10\n89793 23846 20\n26433 83279\n';
    await expect(converted(listing, 10, 10)).rejects.toThrow(/counters: true/);
    expect(await converted('1 234 567\n', 10, 10)).toBe('1234567\n');
    expect(await converted('10 99 31\n12 05 33\n15', 10, 10)).toBe('10993112053315\n');
  });

  test('never loses a block of digits for one', async () => {
    await expect(converted(wrapped, 10, 16, { counters: true })).rejects.toThrow(
      /no rising counter/,
    );
    const unfinished = `${listed((line, before) => `${line} ${before + 50}`)}\n1234567890 1234567890`;
    await expect(converted(unfinished, 10, 16, { counters: true })).rejects.toMatchObject({
      line: 3001,
      column: 12,
    });
  });
});

test('the name of the output is kept to: .gz is gzipped, and .xlsx is refused', async () => {
  const path = join(scratchFolder(), 'number');
  writeFileSync(path, '255');
  await convertFile(path, `${path}.gz`, 10, 16);
  expect(String(gunzipSync(readFileSync(`${path}.gz`)))).toBe('FF\n');
  await expect(convertFile(path, `${path}.xlsx`, 10, 16)).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
  });
});

test('white space that means something is not dropped', async () => {
  expect(await converted('a a\n', ' a', 10)).toBe('5\n');
  await expect(converted('1 2\n3\n', { base: 60, delimiter: ' ' }, 10)).rejects.toMatchObject({
    line: 1,
    column: 4,
  });
});

test.each(['\n', '\r\n', '\r'])(
  'a fault is reported with its line and column, after %j',
  async (lineBreak) => {
    const content = `title\n${wrapped}12 3x`.replaceAll('\n', lineBreak);
    await expect(converted(content, 10, 16)).rejects.toThrow(/Line 1, column 1.*skip: 1/);
    await expect(converted(content, 10, 16, { skip: 1 })).rejects.toMatchObject({
      code: 'INVALID_DIGIT',
      line: 3002,
      column: 5,
    });
  },
);

test.runIf(IS_POSIX)('the output may be the input, behind a link, and keeps its mode', async () => {
  const { input, output } = files('255');
  chmodSync(input, 0o640);
  symlinkSync(input, output);
  await convertFile(input, output, 10, 16);
  expect([
    readFileSync(input, 'utf8'),
    statSync(input).mode & 0o777,
    lstatSync(output).isSymbolicLink(),
  ]).toEqual(['FF\n', 0o640, true]);
});

test('a failure or an abort leaves the old output, and nothing else', async () => {
  const { folder, input, output } = files(randomText(400_000));
  writeFileSync(output, 'old');
  await expect(convertFile(input, output, 2, 16)).rejects.toMatchObject({ code: 'INVALID_DIGIT' });
  await expect(convertFile(input, output, 10, 16, { maxDigits: 99 })).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
  await expect(convertFile(join(folder, 'none'), output, 10, 16)).rejects.toMatchObject({
    code: 'ENOENT',
  });
  await expect(convertFile(folder, output, 10, 16)).rejects.toMatchObject({ code: 'EISDIR' });
  await expect(convertFile(null, output, 10, 16)).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
  });
  const stopper = new AbortController();
  await expect(
    convertFile(input, output, 10, 16, {
      signal: stopper.signal,
      onProgress: () => stopper.abort(),
    }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect([readdirSync(folder), readFileSync(output, 'utf8')]).toEqual([['in', 'out'], 'old']);
});
