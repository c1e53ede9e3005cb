// A bad line reaches every kind of reader, after the lines before it.
import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { describe, expect, test } from 'vitest';

import { createConvertStream, createTableStream } from '../../../lib/index.js';
import { CLI, start } from '../../support/process.mjs';

test.each([4, 7, 100_000])(
  'a reader of %i bytes at a time gets the error',
  { timeout: 20_000 },
  async (size) => {
    const stream = createConvertStream(10, 16);
    let text = '';
    stream.on('readable', () => {
      for (let data; (data = stream.read(size));) text += data;
    });
    stream.end('255\n255\nx\n');
    const [error] = await once(stream, 'error');
    expect([error.line, text]).toEqual([3, size === 4 ? 'FF\nF' : '']);
  },
);

test.each([
  ['lines', () => createConvertStream(10, 16)],
  ['a table', () => createTableStream(10, 16, { fields: [1], columnSeparator: ',' })],
])('a slow destination has written the %s before a bad one', async (_, create) => {
  let text = '';
  const slow = new Writable({
    construct: (done) => setTimeout(done, 30),
    write(chunk, encoding, done) {
      text += chunk;
      setTimeout(done, 5);
    },
  });
  const input = Readable.from([...Array(10).fill('255\n'.repeat(100)), 'x\n']);
  await expect(pipeline(input, create(), slow)).rejects.toMatchObject({ line: 1001 });
  expect(text).toBe('FF\n'.repeat(1000));
});

test('a destination that nobody reads does not hold the error back', async () => {
  const input = Readable.from(['255\n', '255\n', 'x\n']);
  const unread = new PassThrough({ readableHighWaterMark: 1, writableHighWaterMark: 100 });
  await expect(pipeline(input, createConvertStream(10, 16), unread)).rejects.toMatchObject({
    line: 3,
  });
});

describe.each([
  ['lines', () => createConvertStream(10, 16)],
  ['a table', () => createTableStream(10, 16, { fields: [1] })],
])('a long chunk of %s', (_, create) => {
  test('that fails stops the stream without waiting for more input', async () => {
    const stream = create();
    const output = [];
    stream.on('data', (chunk) => output.push(chunk)).write(`${'255\n'.repeat(20_000)}x\n255\n`);
    const [error] = await once(stream, 'error');
    expect([error.line, output.join('')]).toEqual([20_001, 'FF\n'.repeat(20_000)]);
  });

  test('may be changed, or taken away, as soon as its write has settled', async () => {
    const stream = create();
    const output = stream.toArray();
    for (let round = 0; round < 20; round++) {
      const chunk = new TextEncoder().encode('255\n'.repeat(20_000));
      await new Promise((resolve) => stream.write(chunk, resolve));
      structuredClone(chunk.fill(0), { transfer: [chunk.buffer] });
    }
    stream.end();
    expect((await output).join('') === 'FF\n'.repeat(400_000)).toBe(true);
  });
});

test('the command stops at a bad line in a long chunk, though its input stays open', async () => {
  const { child, ended } = start(process.execPath, [CLI, '--to', '16']);
  child.stdin.on('error', () => undefined).write(`${'255\n'.repeat(10_000)}x\n`);
  expect(await ended).toMatchObject({ status: 1, stdout: 'FF\n'.repeat(10_000) });
});
