// What would fill V8's heap is refused, and the process goes on.
import { totalmem } from 'node:os';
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
    flags: ['--expose-gc', '--max-old-space-size=48'],
    parameters: [String(work)],
  });

test.each([
  ['long results', (radix) => radix.createConverter(10, 10).convertMany(Array(4e4).fill('1e9999'))],
  [
    'long results, async',
    (radix) => radix.createConverter(10, 10).convertManyAsync(Array(4e4).fill('1e9999')),
  ],
  [
    'padded results',
    (radix) => radix.createConverter(10, 2, { width: 1000 }).convertMany(Array(2e5).fill(7)),
  ],
  [
    'short results',
    (radix) => radix.createConverter(10, 2).convertMany(Array(1e6).fill('1234567890')),
  ],
  [
    'collected errors',
    (radix) =>
      radix.createConverter(10, 2).convertMany(Array(6e5).fill('x'), { onError: 'collect' }),
  ],
  [
    'results of two bytes a unit',
    (radix) => radix.createConverter(10, '0●').convertMany(Array(1e6).fill('1234567890')),
  ],
  [
    'results that are joined from parts',
    (radix) => radix.createConverter(10, 2).convertMany(Array(1e6).fill('-1234567890')),
  ],
  [
    'copies of arrays',
    (radix) => radix.createConverter(10, 2).convertManyAsync(Array(1e5).fill(Array(100).fill(1))),
  ],
  [
    'the values of an iterable',
    (radix) => radix.createConverter(10, 2).convertMany(radix.sequence(10)),
  ],
  ['an array of digits', (radix) => radix.convertDigits(new Uint8Array(2e6).fill(255), 256, 2)],
  ['the symbols of a text', (radix) => radix.systems.decimal.split('7'.repeat(1e7))],
  ['the digits of a base', (radix) => radix.NumeralSystem.from(2 ** 20).digits],
  ['a bigint', (radix) => radix.fromBytes(new Uint8Array(6e7).fill(1))],
  ['a power', (radix) => radix.RadixNumber.from(3, 10, { maxExpansion: Infinity }).pow(3e8)],
  [
    'an alphabet',
    (radix) =>
      radix.NumeralSystem.from(
        Array.from({ length: 900 }, (_, value) => `${value}`.padEnd(999, 'x')),
      ),
  ],
  [
    'a line',
    async (radix) => {
      const chunks = Array(2000).fill(Buffer.alloc(2 ** 16, '7'));
      await require('node:stream')
        .Readable.from(chunks)
        .pipe(radix.createConvertStream(10, 16))
        .toArray();
    },
  ],
])('%s', (_, work) => {
  expect(underSmallHeap(work)).toEqual(['OUT_OF_MEMORY', 1e5]);
});

test('errors that an async call collects are counted with their advice', () => {
  const main = (radix) =>
    radix
      .createConverter(10, 2)
      .convertManyAsync(Array(1e5).fill(null), { onError: 'collect' })
      .catch(({ code }) => code);
  expect(inChild(main, { flags: ['--max-old-space-size=48'] })).toBe('OUT_OF_MEMORY');
});

test('batches that fit go on for ever', () => {
  const work = (radix) => {
    const values = Array(2e5).fill('12345678');
    for (let round = 0; round < 20; round++) radix.createConverter(10, 2).convertMany(values);
  };
  expect(underSmallHeap(work)).toEqual(['done', 1e5]);
});

test("a worker's own limit counts", () => {
  const main = () => {
    const source = `
      try {
        require('radix-gmp').createConverter(10, 2).convertMany(Array(2e6).fill('1234567890'));
      } catch (error) {
        require('node:worker_threads').parentPort.postMessage(error.code);
      }`;
    const { Worker } = require('node:worker_threads');
    const worker = new Worker(source, {
      eval: true,
      resourceLimits: { maxOldGenerationSizeMb: 64 },
    });
    return require('node:events').once(worker, 'message');
  };
  expect(inChild(main)).toEqual(['OUT_OF_MEMORY']);
});

test.each([
  [
    'short results',
    (radix) => radix.createConverter(10, 2).convertMany(Array(5e5).fill('1234567890')),
  ],
  [
    'results of one digit',
    (radix) => radix.createConverter(10, 16).convertMany(Array(2e6).fill(7)),
  ],
  [
    'padded results',
    (radix) => radix.createConverter(10, 2, { width: 1000 }).convertMany(Array(3e4).fill(7)),
  ],
  [
    'collected errors',
    (radix) =>
      radix.createConverter(10, 2).convertMany(Array(2e4).fill('x'), { onError: 'collect' }),
  ],
  [
    'symbols that begin alike',
    (radix) =>
      radix.NumeralSystem.from(
        Array.from({ length: 900 }, (_, value) => `${value}`.padStart(999, 'x')),
      ),
  ],
])('%s may take most of the heap', (_, work) => {
  expect(underSmallHeap(work)).toEqual(['done', 1e5]);
});

test('long results count only where they are on the heap', () => {
  const work = (radix) =>
    radix.createConverter(10, 16, { width: 5e6 }).convertMany(Array(13).fill(7));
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
    const flags = ['--freeze-flags-after-init', '--max-old-space-size=48'];
    const work = (radix) => radix.createConverter(10, 2).convertMany(Array(1e6).fill('1234567890'));
    expect(inChild(outcome, { flags, parameters: [String(work)] })).toEqual(['OUT_OF_MEMORY', 1e5]);
    expect(run(process.execPath, [...flags, CLI, '--to', '16'], { input: '255\n' })).toEqual({
      status: 0,
      stdout: 'FF\n',
      stderr: '',
    });
  });

  test.each([
    ['once', {}, 1],
    ['never on Bun, where that is slow', { bun: '1' }, 0],
  ])('the limit is read %s', (_, versions, expected) => {
    const main = (radix, more) => {
      const v8 = require('node:v8');
      const { getHeapStatistics } = v8;
      let reads = 0;
      v8.getHeapStatistics = () => (reads++, getHeapStatistics());
      radix.engineInfo();
      Object.assign(process.versions, more);
      for (let round = 0; round < 3; round++)
        radix.createConverter(10, 2).convertMany(Array(1e6).fill('255'));
      return reads;
    };
    expect(inChild(main, { parameters: [versions] })).toBe(expected);
  });
});

describe('the limit is the one that the runtime reports', () => {
  const inWorker = (flag, options, count) => {
    const main = (_, workerOptions, length) => {
      const source = `
        let code = 'done';
        try {
          require('radix-gmp').createConverter(10, 2).convertMany(Array(${length}).fill('1234567890'));
        } catch (error) {
          ({ code } = error);
        }
        require('node:worker_threads').parentPort.postMessage(code);`;
      const { Worker } = require('node:worker_threads');
      return require('node:events').once(
        new Worker(source, { eval: true, ...workerOptions }),
        'message',
      );
    };
    return inChild(main, { flags: [flag], parameters: [options, count] })[0];
  };

  test.each([
    ['does not see the flag', 48, { execArgv: [] }, 2e6, 'OUT_OF_MEMORY'],
    ['does not see the flag', 48, { execArgv: [] }, 4e5, 'done'],
    [
      'has a limit that the flag overrides',
      256,
      { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: 32 } },
      1e6,
      'done',
    ],
  ])('in a worker that %s (%i MB, %j, %i values)', (_, megabytes, options, count, expected) => {
    expect(inWorker(`--max-old-space-size=${megabytes}`, options, count)).toBe(expected);
  });

  test('where NODE_OPTIONS has been changed for child processes', () => {
    const main = (radix) => {
      process.env.NODE_OPTIONS = '--max-old-space-size=16';
      return radix.createConverter(10, 2).convertMany(Array(1e6).fill('1234567890')).length;
    };
    expect(inChild(main, { flags: [] })).toBe(1e6);
  });

  test.runIf(process.allowedNodeEnvironmentFlags.has('--max-old-space-size-percentage'))(
    'where it is a percentage',
    () => {
      const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
      const flags = [`--max-old-space-size-percentage=${(100 * 48 * 2 ** 20) / memory}`];
      const work = (radix) =>
        radix.createConverter(10, 2).convertMany(Array(1e6).fill('1234567890'));
      expect(inChild(outcome, { flags, parameters: [String(work)] })).toEqual([
        'OUT_OF_MEMORY',
        1e5,
      ]);
    },
  );
});
