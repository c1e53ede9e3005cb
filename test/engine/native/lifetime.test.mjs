// The addon's threads, and the life of the process and its workers.
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';

import { createConverter } from '../../../lib/index.js';
import { activeEngine } from '../../../lib/engine/jobs/active-engine.js';
import { Job } from '../../../lib/engine/jobs/job.js';
import { DEFAULT_SETTINGS } from '../../../lib/system/settings.js';
import { inChild, IS_LINUX, scratchFolder } from '../../support/process.mjs';
import { randomText } from '../../support/random.mjs';

test('a job keeps the process alive, and an idle pool does not', () => {
  expect(inChild(async (radix) => (await radix.convertAsync('9'.repeat(1e6), 10, 36)).length)).toBe(
    642_549,
  );
});

test('the process may exit in mid-job', () => {
  const main = (radix) => {
    const onProgress = () => (console.log('"exited"'), process.exit(0));
    return Promise.all(
      [1, 2, 3].map(() => radix.convertAsync('9'.repeat(2e7), 10, 36, { onProgress })),
    );
  };
  expect(inChild(main)).toBe('exited');
});

test.runIf(IS_LINUX)("jobs run on a bounded pool, and need none of libuv's threads", () => {
  const main = async (radix) => {
    const files = require('node:fs');
    require('node:child_process').execFileSync('mkfifo', [process.env.FIFO]);
    // This holds libuv's one thread until the other end is opened.
    const opening = files.promises.open(process.env.FIFO);
    const threads = () => files.readdirSync('/proc/self/task').length;
    const before = threads();
    await Promise.all(
      Array.from({ length: 40 }, () => radix.convertAsync('9'.repeat(1e6), 10, 36)),
    );
    const added = threads() - before;
    files.closeSync(files.openSync(process.env.FIFO, 'w'));
    await (await opening).close();
    return added;
  };
  const env = {
    RADIX_GMP_THREADS: '2',
    UV_THREADPOOL_SIZE: '1',
    FIFO: join(scratchFolder(), 'fifo'),
  };
  expect(inChild(main, { env })).toBeLessThanOrEqual(3);
});

test.each(['avx512', 'none'])(
  'workers convert, and may be terminated at any time (up to %s)',
  (simd) => {
    const main = async (radix) => {
      const { once } = require('node:events');
      const { Worker } = require('node:worker_threads');
      const source = `const radix = require(${JSON.stringify(process.cwd())});
      radix.convertAsync('9'.repeat(50000), 10, 16).then((text) => {
        for (const length of [3e6, 3e6, 3e6, 1e4, 1e4]) radix.convertAsync('9'.repeat(length), 10, 36);
        const { convertUtf8Async, convertColumnAsync } = radix.createConverter(10, 36);
        convertUtf8Async(Buffer.alloc(3e6, '9'));
        convertColumnAsync(radix.formatColumn(new Uint32Array(5e5).fill(1e9), 10));
        radix.createConvertStream(10, 36).end(Buffer.alloc(2e7, '123456789\\n')).resume();
        radix.convertAsync('9e2999999', 10, 36);
        require('node:worker_threads').parentPort.postMessage(text === (10n ** 50000n - 1n).toString(16).toUpperCase());
      });`;
      const results = [];
      for (const delay of [0, 2, 10, 40]) {
        const worker = new Worker(source, { eval: true });
        results.push(...(await once(worker, 'message')));
        await new Promise((resolve) => setTimeout(resolve, delay));
        await worker.terminate();
      }
      // Their memory comes back once their tasks have stopped.
      radix.engineInfo();
      const addon = require(Object.keys(require.cache).find((path) => path.endsWith('.node')));
      while (addon.reserved() > 0) await new Promise((resolve) => setTimeout(resolve, 10));
      return results;
    };
    expect(inChild(main, { env: { RADIX_GMP_SIMD: simd } })).toEqual([true, true, true, true]);
  },
);

// Elsewhere, the system's allocator decides when freed pages leave the process.
test.runIf(IS_LINUX)('an abort frees the memory of the job', () => {
  const main = async (radix) => {
    radix.engineInfo();
    const addon = require(Object.keys(require.cache).find((path) => path.endsWith('.node')));
    // The bytes stay, since collecting them would free as much as the job takes, and hide it.
    const text = (globalThis.bytes = Buffer.alloc(6e7, '7')).toString('latin1');
    const stopper = new AbortController();
    const before = process.memoryUsage.rss();
    let during = 0;
    const onProgress = () => ((during = process.memoryUsage.rss()), stopper.abort());
    await radix.convertAsync(text, 10, 36, { signal: stopper.signal, onProgress }).catch(() => 0);
    while (addon.reserved() > 0) await new Promise((resolve) => setTimeout(resolve, 10));
    return (process.memoryUsage.rss() - before) / (during - before);
  };
  expect(inChild(main)).toBeLessThan(0.25);
});

test('long results are freed in a loop that never lets the event loop turn', () => {
  const main = (radix) => {
    const text = Buffer.alloc(2e6, 'f').toString('latin1');
    for (let round = 0; round < 150; round++) radix.convert(text, 16, 2);
    return process.memoryUsage.rss();
  };
  expect(inChild(main)).toBeLessThan(4e8);
});

test.each([
  ['a string', (converter, text, options) => converter.convertAsync(text, options)],
  [
    'a string with an exponent',
    (converter, text, options) => converter.convertAsync(`${text}e0`, options),
  ],
  ['bytes', (converter, text, options) => converter.convertUtf8Async(Buffer.from(text), options)],
])('an aborted job on %s holds no memory, and spoils no later job', async (_, call) => {
  const converter = createConverter(10, 16);
  const text = randomText(60_000);
  const expected = BigInt(text).toString(16).toUpperCase();
  for (let round = 0; round < 100; round++) {
    const stopper = new AbortController();
    const onProgress = () => setImmediate(() => stopper.abort());
    await call(converter, '9'.repeat(60_000), { signal: stopper.signal, onProgress }).catch(
      () => 0,
    );
    expect(converter.convert(text) === expected).toBe(true);
  }
  await vi.waitFor(() => expect(activeEngine().memory.ledger.reserved()).toBe(0), 60_000);
});

test('a job keeps the shared slab until its cancelled task has stopped', async () => {
  const jobOf = () => new Job(activeEngine(), DEFAULT_SETTINGS);
  const [aborted, next, later] = [jobOf(), jobOf(), jobOf()];
  const { buffer } = aborted.allocate(10, 10);
  aborted.cancelledTask = Promise.resolve();
  aborted.end();
  expect(next.allocate(10, 10).buffer === buffer).toBe(false);
  await Promise.resolve();
  expect(later.allocate(10, 10).buffer === buffer).toBe(true);
  for (const job of [next, later]) job.end();
});

test('one task reads, converts and spells a text, and others do columns, lines and tables', () => {
  const main = async (radix) => {
    radix.engineInfo();
    const addon = require(Object.keys(require.cache).find((path) => path.endsWith('.node')));
    let calls = [];
    for (const name of ['start', 'run', 'scan', 'write']) {
      const real = addon[name];
      addon[name] = (...given) => (calls.push(name), real(...given));
    }
    const { convertAsync, convertUtf8Async, convertColumnAsync } = radix.createConverter(
      10,
      '🌑🌕',
    );
    const text = `-3.${'14159'.repeat(20_000)}`;
    const column = radix.formatColumn(new Uint32Array(4000).fill(1e9), 10);
    const lines = Buffer.alloc(60_000, '12345\n');
    const seen = [];
    for (const work of [
      () => convertAsync(text),
      () => convertUtf8Async(Buffer.from(text)),
      () => convertUtf8Async(new Blob([text]).stream()),
      () => convertColumnAsync(column),
      () => radix.createConvertStream(10, 36).end(lines).toArray(),
      () =>
        radix
          .createTableStream(10, 36, { fields: [1] })
          .end(lines)
          .toArray(),
    ]) {
      calls = [];
      await work();
      seen.push([...new Set(calls)].join());
    }
    return seen;
  };
  expect(inChild(main)).toEqual(Array(6).fill('start'));
});
