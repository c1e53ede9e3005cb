// Sources that are split, fail, stall or never end.
import { createReadStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';

import { createConverter } from '../../../lib/index.js';
import { activeEngine } from '../../../lib/engine/jobs/active-engine.js';
import { scratchFolder } from '../../support/process.mjs';

const textOf = (bytes) => Buffer.from(bytes).toString();
const { convertUtf8Async } = createConverter(10, 16, { maxDigits: 1000 });
const NEVER = new Promise(() => undefined);

async function* giving(chunks, ending) {
  for (const chunk of chunks) yield Buffer.from(chunk);
  await ending?.();
}

function* endlessly(chunk) {
  for (;;) yield chunk;
}

describe.each([
  ['an async iterable', (chunks) => chunks],
  ['a Node stream', (chunks) => Readable.from(chunks, { objectMode: false })],
  ['a web stream', (chunks) => ReadableStream.from(chunks)],
])('%s', (_, sourceOf) => {
  test('may be split inside any symbol', async () => {
    const bytes = Buffer.from(' −👍🏽👍❤️\n');
    const converter = createConverter(['👍', '👍🏽', '❤️'], 10, { maxDigits: 3 });
    for (let cut = 0; cut <= bytes.length; cut++) {
      const chunks = giving([bytes.subarray(0, cut), bytes.subarray(cut)]);
      expect(textOf(await converter.convertUtf8Async(sourceOf(chunks)))).toBe('-11');
    }
  });

  test('that is empty has no digit', async () => {
    await expect(convertUtf8Async(sourceOf(giving([])))).rejects.toMatchObject({
      code: 'INVALID_NUMBER',
    });
  });

  test('that fails gives its error, and no partial result', async () => {
    const broken = new Error('The line is down');
    const source = sourceOf(giving(['25'], () => Promise.reject(broken)));
    await expect(convertUtf8Async(source)).rejects.toBe(broken);
  });

  test('that stalls is left at the signal, with its memory', async () => {
    const stopper = new AbortController();
    const stall = () => (setTimeout(() => stopper.abort('enough')), NEVER);
    const source = sourceOf(giving(Array(200).fill('7'.repeat(2 ** 16)), stall));
    const call = createConverter(10, 16).convertUtf8Async(source, { signal: stopper.signal });
    await expect(call).rejects.toBe('enough');
    expect(activeEngine().memory.ledger.reserved()).toBe(0);
  });

  test('with a digit too many is refused before it goes on', async () => {
    const source = sourceOf(giving(['7'.repeat(1000), '7'], () => NEVER));
    await expect(convertUtf8Async(source)).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringMatching(/1,000 digits; raise maxDigits/),
    });
  });

  test.each(['7', ' ', 'x', '1_'])('of %j without end is refused', async (text) => {
    const source = sourceOf(giving(endlessly(text.repeat(999))));
    await expect(convertUtf8Async(source)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  });
});

describe('a Node stream', () => {
  test('is left open by a refusal, with no listener of ours, and can be drained', async () => {
    const stream = new PassThrough();
    const listeners = () => stream.eventNames().map((name) => stream.listenerCount(name));
    const before = listeners();
    stream.write('7'.repeat(2000));
    await expect(convertUtf8Async(stream)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
    expect([stream.destroyed, listeners()]).toEqual([false, before]);
    expect((await stream.end('rest').toArray()).join('')).toBe('rest');
  });

  test('that is short overtakes long ones, which take turns', async () => {
    const { convertUtf8Async: convert } = createConverter(10, 10);
    const streams = Array.from({ length: 9 }, () => new PassThrough());
    const calls = streams.map((stream) => convert(stream));
    const ends = [];
    streams.forEach((stream, index) => stream.on('end', () => ends.push(index)));
    await nextTurn();
    const short = streams.pop();
    for (const stream of streams) {
      for (let chunk = 0; chunk < 14; chunk++) stream.write(Buffer.alloc(2 ** 16, '0'));
      stream.end('5');
    }
    short.end('7');
    expect((await Promise.all(calls)).map(textOf).join('')).toBe('555555557');
    expect(ends.indexOf(8)).toBeLessThan(3);
  });

  test('that is closed before its end gives no result', async () => {
    const stream = new PassThrough();
    stream.write('25');
    const call = convertUtf8Async(stream);
    await nextTurn();
    stream.destroy();
    await expect(call).rejects.toMatchObject({ message: expect.stringMatching(/before its end/) });
  });

  test('of a file converts, and one that cannot be opened rejects', async () => {
    const path = join(scratchFolder(), 'number');
    await expect(convertUtf8Async(createReadStream(path))).rejects.toMatchObject({
      code: 'ENOENT',
    });
    writeFileSync(path, '255\n');
    expect(textOf(await convertUtf8Async(createReadStream(path)))).toBe('FF');
  });

  test('of strings is refused', async () => {
    await expect(convertUtf8Async(Readable.from(['255']))).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
  });
});

test('empty chunks without end let the event loop turn', async () => {
  const signal = AbortSignal.timeout(20);
  await expect(convertUtf8Async(giving(endlessly('')), { signal })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('a refusal cancels a web stream, and ends an iterator', async () => {
  const cancel = vi.fn();
  const pull = (controller) => controller.enqueue(Buffer.alloc(999, '7'));
  const stream = new ReadableStream({ pull, cancel });
  const chunks = giving(endlessly('7'.repeat(999)));
  for (const source of [stream, chunks]) await expect(convertUtf8Async(source)).rejects.toThrow();
  expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
  expect(await chunks.next()).toMatchObject({ done: true });
});

test('promises may come from another realm', async () => {
  const reads = [{ value: Buffer.from('255'), done: false }, { done: true }];
  const foreign = runInNewContext('(value) => Promise.resolve(value)');
  const reader = { read: () => foreign(reads.shift()), cancel: foreign, releaseLock: vi.fn() };
  expect(textOf(await convertUtf8Async({ getReader: () => reader }))).toBe('FF');
});

test('a handler on Request and Response', async () => {
  const request = new Request('http://localhost/', { method: 'POST', body: '255' });
  expect(await new Response(await convertUtf8Async(request.body)).text()).toBe('FF');
});
