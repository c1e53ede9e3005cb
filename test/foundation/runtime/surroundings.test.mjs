// Processes that are not like the usual one: several copies, containers, and other runtimes.
import { describe, expect, test } from 'vitest';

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

describe('in a container', () => {
  const inContainer = (files, work) => {
    const main = (radix, contents, source) => {
      const fs = require('node:fs');
      const { readFileSync } = fs;
      fs.readFileSync = (path, ...rest) =>
        /^\/(sys\/fs|proc\/self)\/cgroup/.test(path)
          ? (contents[path] ?? '')
          : readFileSync(path, ...rest);
      require('node:os').availableParallelism = () => 64;
      return eval(source)(radix);
    };
    return inChild(main, { parameters: [files, String(work)], env: { RADIX_GMP_THREADS: '' } });
  };
  const v2 = (files) => ({
    '/proc/self/cgroup': '0::/pod/app\n',
    ...Object.fromEntries(
      Object.entries(files).map(([name, text]) => [`/sys/fs/cgroup/${name}`, text]),
    ),
  });
  const v1 = (quota) => ({
    '/proc/self/cgroup': '5:cpuset:/other\n4:cpu,cpuacct:/docker/1f\n',
    '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': `${quota}\n`,
    '/sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000\n',
  });

  test.runIf(isNative).each([
    [2, v2({ 'pod/app/cpu.max': '200000 100000\n' })],
    [2, v2({ 'pod/app/cpu.max': 'max 100000\n', 'pod/cpu.max': '150000 100000\n' })],
    [1, v2({ 'cpu.max': '10000 100000\n' })],
    [64, v2({ 'pod/app/cpu.max': 'max 100000\n' })],
    [3, v1(300000)],
    [64, v1(-1)],
  ])('the quota gives %i threads', (threads, files) => {
    expect(inContainer(files, (radix) => radix.engineInfo().threads)).toBe(threads);
  });

  test.each([
    ['slab_reclaimable', 'done'],
    ['slab_unreclaimable', 'OUT_OF_MEMORY'],
  ])('a job beside 440 MB of %s is %s', (kind, expected) => {
    const files = v2({
      'pod/memory.max': '512000000\n',
      'pod/memory.current': '500000000\n',
      'pod/memory.stat': `anon 60000000\n${kind} 440000000\n`,
    });
    const work = (radix) =>
      radix.convertAsync('7'.repeat(1e6), 10, 16).then(
        () => 'done',
        ({ code }) => code,
      );
    expect(inContainer(files, work)).toBe(expected);
  });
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
])('an emoji alphabet works where Intl.Segmenter %s', (_, prepare) => {
  const main = (radix, source) => {
    eval(source)();
    return radix.convert('27', 10, '👍🏽🇳🇴👨‍👩‍👧❤️');
  };
  expect(inChild(main, { parameters: [String(prepare)] })).toBe('🇳🇴👨‍👩‍👧❤️');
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
