// What would fill V8's heap is refused, and the process goes on.
import { expect, test } from 'vitest';

import { inChild } from '../support/process.mjs';

async function outcome(radix, source) {
  const { convertMany } = radix.createConverter(10, 16);
  let code = 'done';
  try {
    await eval(source)(radix);
  } catch (error) {
    ({ code } = error);
  }
  // The refused results are garbage now, and must not count against this.
  return [code, convertMany(Array(1e5).fill('123456789012345')).length];
}

const underSmallHeap = (work) =>
  inChild(outcome, { flags: ['--max-old-space-size=48'], parameters: [String(work)] });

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
