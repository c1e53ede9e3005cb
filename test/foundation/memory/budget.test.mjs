import { describe, expect, test } from 'vitest';

import { inChild, IS_LINUX, run, scriptFor } from '../../support/process.mjs';

const isNative = process.env.RADIX_GMP_ENGINE === 'native';

/** Beyond what Node takes at its start, which differs from version to version. */
const ROOM_KIBIBYTES = 150_000;
const kibibytesInUse = () =>
  Number(/VmData:\s*(\d+)/.exec(require('node:fs').readFileSync('/proc/self/status', 'utf8'))[1]);

function underCap(main, parameters, env) {
  const script = scriptFor(main, ...parameters);
  const { status, stdout, stderr } = run(
    'sh',
    [
      '-c',
      `ulimit -d ${inChild(kibibytesInUse) + ROOM_KIBIBYTES} && exec "$0" -e "$1"`,
      process.execPath,
      script,
    ],
    { env },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe.runIf(IS_LINUX)('under ulimit -d', () => {
  // Down from too long, in small steps: the first to be let through is as close to the cap as any.
  const descend = (radix, shape, to, options) => {
    let refusals = 0;
    for (let length = 4e7; ; length = Math.floor(length * 0.95), refusals++) {
      const digits = (globalThis.all ??= Buffer.alloc(length, '7').toString('latin1')).slice(
        0,
        length,
      );
      try {
        const value = {
          whole: () => digits,
          exponent: () => `7e${length}`,
          ratio: () => '0.(142857)',
        }[shape]();
        const precision = shape === 'ratio' ? length : undefined;
        radix.convert(value, 10, to, { ...options, precision, maxExpansion: Infinity });
        return { refusals, after: radix.convert('255', 10, 16) };
      } catch (error) {
        if (error.code !== 'OUT_OF_MEMORY') throw error;
      }
    }
  };

  test.each(
    isNative
      ? [
          ['whole', 36, 'avx512'],
          ['whole', 36, 'none'],
          ['exponent', 7, 'none'],
          ['ratio', 36, 'avx512'],
        ]
      : [
          ['whole', 16, 'none'],
          // Of the bases up to 256, its limbs are among the narrowest.
          ['whole', 200, 'none'],
          ['ratio', 2, 'none'],
        ],
  )(
    '%s to base %i is refused or done, and never ends the process (up to %s)',
    (shape, to, simd) => {
      const { refusals, after } = underCap(descend, [shape, to, {}], { RADIX_GMP_SIMD: simd });
      expect(refusals).toBeGreaterThan(0);
      expect(after).toBe('FF');
    },
  );

  test.each([
    ['on the heap', 1000, 1e6],
    ['that the addon keeps off it', 2e5, 5000],
  ])('results %s are refused as they grow', (_, width, count) => {
    const main = (radix, options, length) => {
      try {
        return radix.createConverter(10, 2, options).convertMany(Array(length).fill(7)).length;
      } catch (error) {
        return error.code;
      }
    };
    expect(underCap(main, [{ width }, count])).toBe('OUT_OF_MEMORY');
  });

  test.each([
    ['its results', ({ convertMany }) => convertMany(Array(1.3e7).fill('1'))],
    ['its copy', ({ convertManyAsync }) => convertManyAsync(Array(1.3e7).fill('1'))],
    [
      'the copies of its values',
      ({ convertManyAsync }) => convertManyAsync(Array(2e4).fill(new Uint8Array(5e4).fill(1))),
    ],
    [
      'an endless iterable',
      ({ convertMany }) =>
        convertMany({ [Symbol.iterator]: () => ({ next: () => ({ value: 7 }) }) }),
    ],
  ])('a list is refused if there is no room for %s', (_, work) => {
    const main = async (radix, source) => {
      try {
        return (await eval(source)(radix.createConverter(10, 16))).length;
      } catch (error) {
        return error.code;
      }
    };
    expect(underCap(main, [String(work)])).toBe('OUT_OF_MEMORY');
  });

  test('a line is refused if there is room for its pieces, but not to join them', () => {
    const main = (radix) =>
      require('node:stream')
        .Readable.from(Array(1400).fill(Buffer.alloc(2 ** 16, '7')))
        .pipe(radix.createConvertStream(10, 16))
        .toArray()
        .catch(({ code }) => code);
    expect(underCap(main, [])).toBe('OUT_OF_MEMORY');
  });

  // The addon takes a text whole only from a size below the largest that fits, so this goes on.
  test.runIf(isNative).each([
    ['', 10, 36, 'avx512'],
    ['0.', 10, 7, 'none'],
    ['0.', 8, 10, 'avx512'],
  ])(
    "bytes after '%s' from base %i to %i never end the process (up to %s)",
    (lead, from, to, simd) => {
      const main = (radix, start, ...bases) => {
        const bytes = Buffer.alloc(8e6, '7');
        bytes.write(start);
        const outcomes = new Set();
        for (let length = bytes.length; length > 3e5; length = Math.floor(length * 0.8)) {
          try {
            radix.createConverter(...bases).convertUtf8(bytes.subarray(0, length));
            outcomes.add('done');
          } catch ({ code }) {
            outcomes.add(code);
          }
        }
        return [...outcomes].filter((outcome) => outcome !== 'OUT_OF_MEMORY');
      };
      expect(underCap(main, [lead, from, to], { RADIX_GMP_SIMD: simd })).toEqual(['done']);
    },
  );

  test('async jobs that do not fit together wait for each other', () => {
    const main = async (radix, length) => {
      const text = Buffer.alloc(length, '7').toString('latin1');
      const { convertAsync } = radix.createConverter(10, 16);
      const heads = await Promise.all(
        Array.from({ length: 8 }, async () => (await convertAsync(text)).length),
      );
      const huge = await radix
        .convertAsync('0.1', 10, 3, { precision: 4e8 })
        .catch((error) => error.code);
      return [new Set(heads).size, huge];
    };
    expect(underCap(main, [isNative ? 2e6 : 6e5])).toEqual([1, 'OUT_OF_MEMORY']);
  });
});

test.runIf(!isNative)("the JS engine heeds the limit of V8's heap", () => {
  const main = (radix) => radix.convertAsync('1e9999999', 10, 3).catch((error) => error.code);
  expect(
    run(process.execPath, ['--max-old-space-size=40', '-e', scriptFor(main)]).stdout,
  ).toContain('OUT_OF_MEMORY');
});

test.each([
  ['a container', (bytes) => (process.constrainedMemory = () => bytes + process.memoryUsage.rss())],
  [
    'the machine',
    (bytes) => {
      const os = require('node:os');
      os.freemem = () => bytes;
      os.totalmem = () => bytes + process.memoryUsage.rss();
    },
  ],
])('a job is refused if %s has too little left', (_, leave) => {
  const main = async (radix, source) => {
    const outcomes = [];
    for (const bytes of [2e7, 2e8]) {
      eval(source)(bytes);
      const job = radix.convertAsync('7'.repeat(1e6), 10, 16);
      outcomes.push(
        await job.then(
          ({ length }) => length,
          ({ code }) => code,
        ),
      );
    }
    return outcomes;
  };
  expect(inChild(main, { parameters: [String(leave)] })).toEqual(['OUT_OF_MEMORY', 830_482]);
});
