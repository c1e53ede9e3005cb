import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';

import { createConverter, createConvertStream } from '../../../lib/index.js';
import { resolveSystem } from '../../../lib/system/resolve.js';
import { codeOf } from '../../support/errors.mjs';
import { randomText, seeded } from '../../support/random.mjs';
import { SAVED_FORMS } from '../../support/saved-forms.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { anyOptions, anyText, outcomeOf, pick, SYSTEMS } from '../../support/shapes.mjs';
import { bytewise } from '../../support/streams.mjs';

const through = (chunks, ...parameters) =>
  text(Readable.from(chunks).pipe(createConvertStream(...parameters)));

test.each(SAVED_FORMS)('%s gives the same lines, however it is cut up', async (_, save) => {
  const bytes = save('🌕🌑\n\n-🌕.🌕\n🌕🌕🌕\n');
  for (const chunks of [[bytes], bytewise(bytes)])
    expect(await through(chunks, '🌑🌕', 10)).toBe('2\n\n-1.5\n7\n');
});

test('strings may be written, even cut inside a character', async () => {
  expect(await through('🌕🌑\n🌕'.split(''), '🌑🌕', 10)).toBe('2\n1\n');
});

test.each([
  ['', ''],
  ['\n', '\n'],
  ['\n\n1\n\n', '\n\n1\n\n'],
  ['1\n\n', '1\n\n'],
  ['7', '7\n'],
])('%j gives %j', async (input, output) => {
  expect(await through([Buffer.from(input)], 10, 16)).toBe(output);
});

test('many lines of every length keep their order, and their numbers', async () => {
  const values = Array.from({ length: 20_000 }, (_, index) =>
    randomText(index % 5000 === 7 ? 70_000 : 1 + (index % 60), undefined, index),
  );
  const input = Buffer.from(values.join('\n'));
  const expected = values.map((value) => `${BigInt(value).toString(36).toUpperCase()}\n`).join('');
  expect((await through([input], 10, 36)) === expected).toBe(true);
  await expect(through([input, '\n12x'], 10, 36)).rejects.toMatchObject({
    code: 'INVALID_DIGIT',
    line: 20_001,
    column: 3,
  });
});

test('any lines give what their values give one by one, however they end and are cut up', async () => {
  const next = seeded(SEED);
  for (let run = 0; run < RUNS / 2; run++) {
    const [from, to, options] = [
      pick(next, SYSTEMS),
      pick(next, [2, 10, 36, -3, '🌑🌕']),
      { exponent: true, ...anyOptions(next) },
    ];
    const converter = outcomeOf(() => createConverter(from, to, options));
    if (converter.code) continue;
    const lines = Array.from({ length: pick(next, [5, 50, 700]) }, () =>
      anyText(next, from)
        .replace(/[\r\n"'\ufeff]/g, '')
        .toWellFormed(),
    );
    const lineBreak = pick(next, ['\n', '\r\n', '\r']);
    const bytes = Buffer.from(lines.map((line) => line + lineBreak).join(''));
    const cuts = [0, next(bytes.length), next(bytes.length)].sort((a, b) => a - b);
    const chunks = cuts.map((start, index) => bytes.subarray(start, cuts[index + 1]));
    const expected = lines.map((line) => outcomeOf(() => `${converter.convert(line)}\n`));
    const stream = createConvertStream(from, to, {
      ...options,
      onError: 'empty',
      encoding: 'utf-8',
      nulls: [],
    });
    const failed = [];
    stream.on('lineError', ({ line }) => failed.push(line - 1));
    const isBlank = (index) => resolveSystem(from).isBlank(lines[index]);
    expect(await text(Readable.from(chunks).pipe(stream))).toBe(
      expected.map((result, index) => (result.code || isBlank(index) ? '\n' : result)).join(''),
    );
    expect(failed).toEqual(
      [...lines.keys()].filter((index) => expected[index].code && !isBlank(index)),
    );
  }
});

test('a reader gets every line before a bad one', async () => {
  const received = [];
  const reading = async () => {
    for await (const chunk of createConvertStream(10, 16).end(`${'255\n'.repeat(50_000)}x\n1\n`))
      received.push(chunk, await sleep(1));
  };
  await expect(reading()).rejects.toMatchObject({ line: 50_001 });
  expect(received.join('')).toBe('FF\n'.repeat(50_000));
});

test("onError: 'empty' goes on, and tells of each failure", async () => {
  const stream = createConvertStream('🌑🌕', 10, { onError: 'empty', maxDigits: 10 });
  const failures = [];
  stream.on('lineError', ({ line, column, code }) => failures.push([line, column, code]));
  expect(await text(stream.end(`🌕\n🌕🌕x\n${'🌕'.repeat(2e6)}\n🌕🌑`))).toBe('1\n\n\n2\n');
  expect(failures).toEqual([
    [2, 3, 'INVALID_DIGIT'],
    [3, 1, 'LIMIT_EXCEEDED'],
  ]);
});

test('a line without end is refused without waiting for one', async () => {
  const stream = createConvertStream(10, 2, { maxDigits: 10 });
  stream.write('1'.repeat(2e6));
  expect((await once(stream, 'error'))[0].code).toBe('LIMIT_EXCEEDED');
});

test('it stops converting while nobody reads, even within one chunk', async () => {
  const stream = createConvertStream(10, 2, { exponent: true });
  stream.write('1e9000\n'.repeat(5000));
  await once(stream, 'readable');
  await sleep(100);
  expect(stream.readableLength).toBeLessThan(2e5);
  stream.destroy();
});

test.each([
  ['later', () => AbortSignal.timeout(1)],
  ['before it is made', () => AbortSignal.abort()],
])('a signal that aborts %s destroys it', async (_, makeSignal) => {
  const stream = createConvertStream(10, 2, { signal: makeSignal() });
  expect((await once(stream, 'error'))[0].name).toBe('AbortError');
});

describe('an ambiguous file is refused with the option that settles it', () => {
  test.each([
    ['id\n255\n', /Line 1, column 1.*skip: 1/, { skip: 1 }, 'id\nFF\n'],
    ['7;255\n8;"16"\n', /column 2.*column: 1/, { column: 2 }, 'FF\n10\n'],
    ['"a,""b",255\n', /column: 2/, { column: 2 }, 'FF\n'],
    ['  7   255\n', /column: 1/, { column: 2 }, 'FF\n'],
    ['7,5\t255\n', /column: 2/, { column: 2, columnSeparator: '\t' }, 'FF\n'],
    ['255\xa0\n', /not UTF-8.*encoding: 'windows-1252'/, { encoding: 'windows-1252' }, 'FF\n'],
  ])('%j', async (content, message, options, output) => {
    const bytes = Buffer.from(content, 'latin1');
    await expect(through([bytes], 10, 16)).rejects.toThrow(message);
    expect(await through([bytes], 10, 16, options)).toBe(output);
  });

  test('a missing column, UTF-32, and digits that would break a line', async () => {
    await expect(through(['1;2\n3\n'], 10, 16, { column: 2 })).rejects.toThrow(
      /Line 2.*no column 2/,
    );
    await expect(through([Buffer.from('fffe000031000000', 'hex')], 10, 16)).rejects.toThrow(
      /another encoding/,
    );
    await expect(through(['10\n'], 10, 256)).rejects.toMatchObject({ code: 'UNREPRESENTABLE' });
  });
});

test.each([
  { skip: -1 },
  { column: 0 },
  { columnSeparator: ',' },
  { encoding: 'klingon' },
  { onError: 'collect' },
  { lines: 1 },
])('%j is refused', (options) => {
  expect(codeOf(() => createConvertStream(10, 2, options))).toBe('INVALID_ARGUMENT');
});
