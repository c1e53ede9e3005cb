import { describe, expect, test } from 'vitest';

import { convert, convertAsync, createConverter, engineInfo, RadixError } from '../../lib/index.js';
import { failure } from '../support/errors.mjs';
import { inChild, STEPPING_CLOCK } from '../support/process.mjs';
import { randomText } from '../support/random.mjs';

const LOWER = { base: 36, lowercase: true };
// Long enough to take many steps on this engine.
const long = randomText(engineInfo().name === 'native' ? 3e6 : 3e5);

test.each([1, 2048, 2049, 4900, 5000, 70_000, 300_000])(
  '%i digits give what BigInt gives',
  async (length) => {
    const text = randomText(length);
    expect((await convertAsync(text, 10, LOWER)) === BigInt(text).toString(36)).toBe(true);
  },
);

test.each([
  ['a long fraction', `3.${randomText(30_000)}`, 10, 58, {}],
  ['a long period', `0.(${randomText(9000)})`, 10, 7, { precision: 9000 }],
  ['a period to find', '0.1234567', 10, 2, { precision: 'exact' }],
  [
    'groups over several parts',
    randomText(200_000, '0123456789abcdef'),
    16,
    { base: 2, group: { size: 7, symbol: ' ' } },
    {},
  ],
  [
    'delimiters over several parts',
    `0.${randomText(400_000, '0123456789abcdef')}`,
    16,
    { base: 16, delimiter: ':' },
    {},
  ],
  ['a bigint', -(7n ** 30_000n), 10, 16, {}],
])('%s gives what the blocking call gives', async (_, value, from, to, options) => {
  expect((await convertAsync(value, from, to, options)) === convert(value, from, to, options)).toBe(
    true,
  );
});

test('every failure is a rejection', async () => {
  const { convertAsync: one, convertManyAsync: many } = createConverter(10, 2);
  await expect(convertAsync(`${long}x`, 10, 2)).rejects.toMatchObject({
    code: 'INVALID_DIGIT',
    index: long.length,
  });
  await expect(convertAsync('1', 0, 2)).rejects.toMatchObject({ code: 'INVALID_SYSTEM' });
  for (const call of [
    one('1', { signal: {} }),
    one('1', { onProgress: 1 }),
    one('1', { width: 2 }),
    many(null),
    many([], { onError: 'x' }),
  ]) {
    await expect(call).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  }
});

test('the event loop turns during long work, and during a loop of short calls', () => {
  const main = async (radix) => {
    const {
      convertAsync: one,
      convertManyAsync: many,
      convertColumnAsync,
    } = radix.createConverter(10, 36);
    const column = radix.formatColumn(new Uint32Array(500_000), 10);
    const loop = async (calls, text) => {
      for (let index = 0; index < calls; index++) await one(text);
    };
    const zeros = '0'.repeat(3e6);
    const counts = [];
    for (const work of [
      // One of the addon's threads may finish a call within one turn. An exponent keeps it from them.
      () => loop(5, `${zeros}7`),
      () => one(`${zeros}7e0`),
      () => many(Array(50_000).fill('123456789')),
      () => convertColumnAsync(column),
      () => loop(100, '12345'),
    ]) {
      let turns = 0;
      let next;
      const count = () => (next = setImmediate(() => (turns++, count())));
      count();
      await work();
      clearImmediate(next);
      counts.push(turns);
    }
    return counts;
  };
  for (const turns of inChild(main, { env: STEPPING_CLOCK })) expect(turns).toBeGreaterThan(2);
});

// The core's tests show the same for the addon's threads, with jobs that cannot end.
test.runIf(engineInfo().name === 'js')('a short job does not wait behind long ones', () => {
  const main = (radix) => {
    const job = (length) => radix.convertAsync('7'.repeat(length), 10, 36).then(() => length);
    return Promise.race([1e5, 1e5, 1e5, 6000].map(job));
  };
  expect(inChild(main, { env: STEPPING_CLOCK })).toBe(6000);
});

test('concurrent jobs keep their digits apart', async () => {
  const texts = Array.from({ length: 24 }, (_, index) => randomText(3000 + 3000 * index));
  const pending = texts.map((text) => convertAsync(text, 10, LOWER));
  const meanwhile = texts.map((text) => convert(`${text} `, 10, LOWER));
  const expected = texts.map((text) => BigInt(text).toString(36));
  expect(
    [await Promise.all(pending), meanwhile].every((results) => results.join() === expected.join()),
  ).toBe(true);
});

describe('signal', () => {
  const reason = new Error('no longer wanted');

  test('one that is aborted already rejects with its reason', async () => {
    const signal = AbortSignal.abort(reason);
    await expect(convertAsync('1', 10, 2, { signal })).rejects.toBe(reason);
    await expect(createConverter(10, 2).convertManyAsync([], { signal })).rejects.toBe(reason);
  });

  test('stops a job in mid-run, also in a batch that collects failures', async () => {
    const { convertAsync: one, convertManyAsync: many } = createConverter(10, 36);
    for (const call of [
      (options) => one(long, options),
      (options) => many([long, '1'], { ...options, onError: 'collect' }),
    ]) {
      const stopper = new AbortController();
      const seen = [];
      const onProgress = (fraction) => (seen.push(fraction), stopper.abort(reason));
      await expect(call({ signal: stopper.signal, onProgress })).rejects.toBe(reason);
      expect(seen.at(-1)).toBeLessThan(1);
    }
    expect(await one('35')).toBe('Z');
  });
});

describe('onProgress', () => {
  test.each([
    ['one value', (options) => convertAsync(long + long, 10, 36, options)],
    ['a batch', (options) => createConverter(10, 36).convertManyAsync([long, '1', long], options)],
  ])('rises to 1 for %s', async (_, call) => {
    const seen = [];
    await call({ onProgress: (fraction) => seen.push(fraction) });
    expect(seen.length).toBeGreaterThan(1);
    expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
    expect(seen.at(-1)).toBe(1);
  });

  test('rejects the call if it throws', async () => {
    const mistake = new Error('in the listener');
    const onProgress = () => {
      throw mistake;
    };
    await expect(convertAsync(long, 10, 36, { onProgress })).rejects.toBe(mistake);
  });
});

describe('a failure in a batch', () => {
  const { convertMany, convertManyAsync } = createConverter(10, 16);
  const values = [...Array(30_000).fill('255'), '2x', '16', true];
  const expected = {
    code: 'INVALID_DIGIT',
    item: 30_000,
    index: 1,
    message: expect.stringContaining('Item 30000'),
  };

  test('says which item it was', async () => {
    expect(failure(() => convertMany(values))).toMatchObject(expected);
    await expect(convertManyAsync(values)).rejects.toMatchObject(expected);
  });

  test('can be collected', async () => {
    for (const results of [
      convertMany(values, { onError: 'collect' }),
      await convertManyAsync(values, { onError: 'collect' }),
    ]) {
      expect(results.slice(-4)).toMatchObject([
        'FF',
        expected,
        '10',
        { code: 'INVALID_ARGUMENT', item: 30_002 },
      ]);
      expect(results.at(-1)).toBeInstanceOf(RadixError);
    }
  });
});
