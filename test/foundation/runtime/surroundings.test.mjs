// Processes that are not like the usual one: several copies, and other runtimes.
import { expect, test } from 'vitest';

import { inChild, IS_LINUX } from '../../support/process.mjs';

const isNative = process.env.RADIX_GMP_ENGINE === 'native';

test('each copy of the package runs async jobs, side by side', () => {
  const main = async (first) => {
    const text = '7'.repeat(20_000);
    await first.convertAsync(text, 10, 16);
    for (const path of Object.keys(require.cache))
      if (path.endsWith('.js')) delete require.cache[path];
    const second = require('radix-gmp');
    const results = await Promise.all(
      [first, second, first, second].map((copy) => copy.convertAsync(text, 10, 16)),
    );
    return [first === second, results.map((hex) => BigInt(`0x${hex}`) === BigInt(text))];
  };
  expect(inChild(main)).toEqual([false, [true, true, true, true]]);
});

// A server may give up its privileges after it starts, or have its files replaced by a deployment.
test('once the engine is loaded, conversions need no more of the package', () => {
  const main = async (radix) => {
    radix.engineInfo();
    const loaded = new Set(Object.keys(require.cache));
    const results = [
      radix.convert('255', 10, 16),
      (await radix.convertAsync(`1${'0'.repeat(1e5)}`, 6, 36)).length,
      radix.createConverter(10, 16).convertMany(['10', '11']),
      radix.encode(Uint8Array.of(1, 0), 10),
      [...radix.sequence(2, { start: 1n, end: 2n })][0],
    ];
    return { results, late: Object.keys(require.cache).filter((path) => !loaded.has(path)) };
  };
  expect(inChild(main)).toEqual({ results: ['FF', 50_001, ['A', 'B'], '256', '1'], late: [] });
});

test('bytes may come from another realm', () => {
  const main = (radix) =>
    ['Uint8Array.of(1, 0)', 'Uint8Array.of(1, 0).buffer'].map((source) =>
      radix.encode(require('node:vm').runInNewContext(source), 10),
    );
  expect(inChild(main)).toEqual(['256', '256']);
});

test.runIf(isNative && IS_LINUX)('a refused thread is named as the cause', () => {
  const main = (radix) => {
    radix.engineInfo();
    require('node:child_process').execFileSync('prlimit', [`--pid=${process.pid}`, '--nproc=1']);
    // The limit does not bind the superuser.
    if (process.getuid() === 0) process.setuid(65534);
    const text = '7'.repeat(1e5);
    return radix
      .convertAsync(text, 10, 16)
      .catch(({ message }) => [
        message,
        BigInt(`0x${radix.convert(text, 10, 16)}`) === BigInt(text),
      ]);
  };
  expect(inChild(main)).toEqual([expect.stringMatching(/refused a thread.*ulimit -u/), true]);
});

test.each([
  [
    'crashes, as with small ICU',
    () => {
      Intl.Segmenter.prototype.segment = () => process.abort();
      Intl.Segmenter.supportedLocalesOf = () => [];
    },
  ],
  ['is missing', () => delete Intl.Segmenter],
])('an emoji alphabet needs an array where Intl.Segmenter %s', (_, prepare) => {
  const main = (radix, source) => {
    eval(source)();
    const emoji = ['👍🏽', '🇳🇴', '👨‍👩‍👧', '❤️'];
    return [emoji, { digits: 'äöüß', ignore: '\r\n' }, emoji.join('')].map((system) => {
      try {
        return radix.convert('27', 10, system);
      } catch ({ code, message }) {
        return `${code}: ${message}`;
      }
    });
  };
  expect(inChild(main, { parameters: [String(prepare)] })).toEqual([
    '🇳🇴👨‍👩‍👧❤️',
    'öüß',
    expect.stringMatching(/^INVALID_SYSTEM: .*Intl.Segmenter.*as an array/),
  ]);
});

test.each(['TextEncoder', 'TextDecoder'])('long text is converted where there is no %s', (name) => {
  const main = (radix, missing) => {
    delete globalThis[missing];
    return radix.convert('f'.repeat(40_000), 16, 2) === '1'.repeat(160_000);
  };
  expect(inChild(main, { parameters: [name] })).toBe(true);
});

test("a runtime's lower ceiling on BigInts is a LIMIT_EXCEEDED, where one is needed", () => {
  const main = (radix) => {
    const { asUintN } = BigInt;
    BigInt.asUintN = (bits, value) => {
      if (bits > 2 ** 20) throw 'out of memory';
      return asUintN(bits, value);
    };
    const calls = [
      () => radix.parseBigInt('7'.repeat(300_000), 10),
      () => radix.parseBigInt('7'.repeat(320_000), 10),
      () => radix.convert(`7.${'7'.repeat(320_000)}`, 10, 36),
    ];
    return calls.map((call) => {
      try {
        return typeof call();
      } catch (error) {
        return error.code;
      }
    });
  };
  expect(inChild(main)).toEqual(['bigint', 'LIMIT_EXCEEDED', 'string']);
});
