// What would fill V8's heap is refused, and the process goes on.
import { describe, expect, test } from 'vitest';

import { CLI, inChild, run } from '../../support/process.mjs';

const isNative = process.env.RADIX_GMP_ENGINE === 'native';

async function outcome(radix, source) {
  const { convertMany } = radix.createConverter(10, 16);
  let code = 'done';
  try {
    await eval(source)(radix);
  } catch (error) {
    ({ code } = error);
  }
  // A collection that V8 began before the refusal keeps the results, which so small a heap cannot bear.
  globalThis.gc?.();
  // They are garbage now, and must not count against this.
  return [code, convertMany(Array(1e5).fill('123456789012345')).length];
}

const underSmallHeap = (work) =>
  inChild(outcome, {
    flags: ['--expose-gc', '--max-old-space-size=160'],
    parameters: [String(work)],
  });

const many = (to, options, count, value, batchOptions) =>
  `(radix) => radix.createConverter(10, ...${JSON.stringify([to, options])})
    .convertMany(Array(${count}).fill(${JSON.stringify(value)}), ${JSON.stringify(batchOptions)})`;

test.each([
  ['long results', many(16, { width: 1e5 }, 4000, 7)],
  [
    'long results, async',
    (radix) => radix.createConverter(10, 16, { width: 1e5 }).convertManyAsync(Array(4000).fill(7)),
  ],
  ['padded results', many(2, { width: 1000 }, 4e5, 7)],
  ['short results', many(2, {}, 5e6, '1234567890')],
  ['results of two bytes a unit', many('0●', {}, 4e6, '1234567890')],
  ['results that are joined from parts', many(2, {}, 5e6, '-1234567890')],
  ['collected errors', many(2, {}, 6e5, 'x', { onError: 'collect' })],
  [
    'copies of arrays',
    (radix) => radix.createConverter(10, 2).convertManyAsync(Array(4e5).fill(Array(100).fill(1))),
  ],
  [
    'the values of an iterable',
    (radix) => radix.createConverter(10, 2).convertMany(radix.sequence(10)),
  ],
  ['an array of digits', (radix) => radix.convertDigits(new Uint8Array(4.1e6).fill(255), 256, 2)],
  ['the symbols of a text', (radix) => radix.systems.decimal.split('7'.repeat(3.3e7))],
  ['a bigint', (radix) => radix.fromBytes(new Uint8Array(1.3e8).fill(1))],
  ['a power', (radix) => radix.RadixNumber.from(3, 10, { maxExpansion: Infinity }).pow(6e8)],
  [
    'an alphabet',
    (radix) =>
      radix.NumeralSystem.from(
        Array.from({ length: 1800 }, (_, value) => `${value}`.padEnd(999, 'x')),
      ),
  ],
  [
    'a line',
    async (radix) => {
      const chunks = Array(4000).fill(Buffer.alloc(2 ** 16, '7'));
      await require('node:stream')
        .Readable.from(chunks)
        .pipe(radix.createConvertStream(10, 16))
        .toArray();
    },
  ],
])('%s', (_, work) => {
  expect(underSmallHeap(work)).toEqual(['OUT_OF_MEMORY', 1e5]);
});

test('batches that fit go on for ever', () => {
  const work = (radix) => {
    const values = Array(2e5).fill('12345678');
    for (let round = 0; round < 20; round++) radix.createConverter(10, 2).convertMany(values);
  };
  expect(underSmallHeap(work)).toEqual(['done', 1e5]);
});

test.each([
  [5e6, 'OUT_OF_MEMORY'],
  [1.4e6, 'done'],
])("a worker's own limit counts: %i values are %s", (count, expected) => {
  const main = (_, length) => {
    const source = `
      let code = 'done';
      try {
        require('radix-gmp').createConverter(10, 2).convertMany(Array(${length}).fill('1234567890'));
      } catch (error) {
        ({ code } = error);
      }
      require('node:worker_threads').parentPort.postMessage(code);`;
    const { Worker } = require('node:worker_threads');
    const resourceLimits = { maxOldGenerationSizeMb: 160 };
    return require('node:events').once(
      new Worker(source, { eval: true, resourceLimits }),
      'message',
    );
  };
  expect(inChild(main, { parameters: [count] })).toEqual([expected]);
});

test.each([
  ['short results', many(2, {}, 1.6e6, '1234567890')],
  ['padded results', many(2, { width: 1000 }, 1e5, 7)],
  ['collected errors', many(2, {}, 5e4, 'x', { onError: 'collect' })],
])('%s may take most of the heap', (_, work) => {
  expect(underSmallHeap(work)).toEqual(['done', 1e5]);
});

test('long results count only where they are on the heap', () => {
  const work = (radix) =>
    radix.createConverter(10, 16, { width: 5e6 }).convertMany(Array(40).fill(7));
  expect(underSmallHeap(work)).toEqual([isNative ? 'done' : 'OUT_OF_MEMORY', 1e5]);
});

describe("in someone else's process", () => {
  test('what the host holds is no reason to refuse, or to collect garbage', () => {
    const main = (radix) => {
      // 80% of the heap, in pieces that are quick to collect.
      const held = Array.from({ length: 205 }, () => Array(2 ** 17).fill(0));
      let collections = 0;
      globalThis.gc = () => collections++;
      const { convertMany, convert } = radix.createConverter(10, 16);
      for (let round = 0; round < 2000; round++) convertMany(Array(100).fill('123456789012'));
      const results = convertMany(Array(1e5).fill('255'));
      return [held.length, results.length, convert('7'.repeat(3e5)).length, collections];
    };
    expect(inChild(main, { flags: ['--max-old-space-size=256'] })).toEqual([205, 1e5, 249_145, 0]);
  });

  test("the JS engine's budget does not shrink with what the host holds", () => {
    const main = (radix) => {
      const held = Array.from({ length: 140 }, () => Array(2 ** 17).fill(0));
      return [held.length, radix.convert('f'.repeat(6e6), 16, 8).length];
    };
    expect(inChild(main, { flags: ['--max-old-space-size=256'] })).toEqual([140, 8e6]);
  });

  test("V8's flags may be frozen", () => {
    const flags = ['--freeze-flags-after-init', '--max-old-space-size=160'];
    const work = many(2, {}, 5e6, '1234567890');
    expect(inChild(outcome, { flags, parameters: [work] })).toEqual(['OUT_OF_MEMORY', 1e5]);
    expect(run(process.execPath, [...flags, CLI, '--to', '16'], { input: '255\n' })).toEqual({
      status: 0,
      stdout: 'FF\n',
      stderr: '',
    });
  });

  test('the limit that Bun reports does not count', () => {
    const main = (radix) => {
      radix.engineInfo();
      require('node:v8').getHeapStatistics = () => ({ heap_size_limit: 2 ** 20 });
      process.versions.bun = '1';
      return radix.createConverter(10, 2).convertMany(Array(1e6).fill('255')).length;
    };
    expect(inChild(main)).toBe(1e6);
  });
});
