// A bad line reaches every kind of reader, after the lines before it.
import { once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect, test } from 'vitest';

import { createConvertStream, createTableStream } from '../../lib/index.js';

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
