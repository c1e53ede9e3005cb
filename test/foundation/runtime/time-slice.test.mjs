// The clock of these children gains a millisecond each time it is read, which the package does
// wherever it may pause. So they count pauses, and not the speed of the machine.
import { describe, expect, test } from 'vitest';

import { inChild, STEPPING_CLOCK } from '../../support/process.mjs';

const isNative = process.env.RADIX_GMP_ENGINE === 'native';

/** Runs `work(radix)`, and tells how the event loop fared. */
function observed(work) {
  const main = async (radix, source) => {
    const seen = { turns: 0, longestTurn: 0, mostReplaced: 0, pauses: 0 };
    let [replaced, turnStart] = [0, 0];
    const { now } = performance;
    performance.now = () => ((replaced = 0), seen.pauses++, now());
    for (const name of ['replace', 'replaceAll']) {
      const original = String.prototype[name];
      String.prototype[name] = function (...parameters) {
        seen.mostReplaced = Math.max(seen.mostReplaced, (replaced += this.length));
        return original.apply(this, parameters);
      };
    }
    const turn = () => {
      seen.turns++;
      seen.longestTurn = Math.max(seen.longestTurn, seen.pauses - turnStart);
      turnStart = seen.pauses;
      timer = setImmediate(turn);
    };
    let timer;
    const done = eval(source)(radix);
    turnStart = seen.pauses;
    timer = setImmediate(turn);
    const result = await done;
    clearImmediate(timer);
    return { ...seen, result };
  };
  return inChild(main, { env: STEPPING_CLOCK, parameters: [String(work)] });
}

describe('failures give the event loop its turns', () => {
  test.each([
    [
      'a batch',
      async (radix) => {
        const { convertManyAsync } = radix.createConverter(10, 2);
        return (await convertManyAsync(Array(2000).fill('x'), { onError: 'collect' })).length;
      },
    ],
    [
      'a loop of calls',
      async (radix) => {
        let failures = 0;
        for (let call = 0; call < 2000; call++)
          await radix.convertAsync('x', 10, 2).catch(() => failures++);
        return failures;
      },
    ],
    [
      'bad lines',
      async (radix) => {
        const stream = radix.createConvertStream(10, 2, { onError: 'empty' });
        return (await stream.end('x\n'.repeat(2000)).toArray()).join('').length;
      },
    ],
    [
      'blank lines',
      async (radix) => {
        const stream = radix.createConvertStream(10, 2);
        return (await stream.end('\u00a0\n'.repeat(2000)).toArray()).join('').length;
      },
    ],
    [
      'blank cells',
      async (radix) => {
        const stream = radix.createConvertStream(10, 2, { column: 2, columnSeparator: ',' });
        return (await stream.end('1,\u00a0\n'.repeat(2000)).toArray()).join('').length;
      },
    ],
  ])('in %s', (_, work) => {
    const { result, turns } = observed(work);
    expect(result).toBe(2000);
    expect(turns).toBeGreaterThan(2000 / 25);
  });
});

test('a hundred jobs share one slice', () => {
  const { longestTurn, result } = observed(async (radix) => {
    const jobs = Array.from({ length: 100 }, () => radix.convertAsync('1e-3000', 10, 3));
    return new Set(await Promise.all(jobs)).size;
  });
  expect(result).toBe(1);
  expect(longestTurn).toBeLessThan(25);
});

test('a short call overtakes many long ones, and a stream of short ones starves none', () => {
  const { result } = observed(async (radix) => {
    const text = `${' '.repeat(3e6)}7e0`;
    let [finished, overtaken] = [0, 0];
    const long = Array.from({ length: 10 }, () =>
      radix.convertAsync(text, 10, 2).then(() => finished++),
    );
    const client = async () => {
      while (finished < long.length) await radix.convertAsync('x', 10, 2).catch(() => overtaken++);
    };
    await Promise.all([...long, ...Array.from({ length: 5 }, client)]);
    return { finished, overtaken };
  });
  expect(result.finished).toBe(10);
  expect(result.overtaken).toBeGreaterThan(100);
});

describe('long steps are cut up', () => {
  test.each([
    ['an array of symbols', (radix) => radix.convertAsync([...Array(1e6).fill('0'), '7'], 10, 2)],
    // An exponent keeps these from the addon's threads.
    ['white space', (radix) => radix.convertAsync(`${' '.repeat(8e6)}7e0`, 10, 2)],
    [
      'bytes',
      async (radix) => {
        const bytes = Buffer.from(`${' '.repeat(8e6)}7e0`);
        return Buffer.from(await radix.createConverter(10, 2).convertUtf8Async(bytes)).toString();
      },
    ],
  ])('%s', (_, work) => {
    const { result, pauses } = observed(work);
    expect(result).toBe('111');
    expect(pauses).toBeGreaterThan(100);
  });

  test.each([
    [
      'ignored characters',
      (radix) =>
        radix.convertAsync(
          `${`0${'-'.repeat(999)}`.repeat(3000)}7`,
          radix.systems.base32Crockford,
          2,
        ),
      '111',
    ],
    [
      'a line of quotes',
      (radix) =>
        radix
          .createConvertStream(10, 2)
          .end(`"1${'""'.repeat(3e6)}"\n`)
          .toArray()
          .catch(({ code, column }) => `${code} ${column}`),
      'INVALID_DIGIT 3',
    ],
    [
      'a quoted cell',
      async (radix) => {
        const stream = radix.createConvertStream(10, 2, { column: 2 });
        return (await stream.end(`"${'a'.repeat(4e6)}",7\n`).toArray()).join('');
      },
      '111\n',
    ],
  ])('%s', (_, work, expected) => {
    const { result, mostReplaced } = observed(work);
    expect(result).toBe(expected);
    expect(mostReplaced).toBeLessThan(5e5);
  });

  test.runIf(isNative)('the terms of a long ratio are measured once', () => {
    const main = async (radix) => {
      // Each search for the length of a BigInt makes BigInts of shifts of a billion bits.
      let searches = 0;
      const spy = (target, _, [value]) => {
        searches += typeof value === 'number' && value >= 2 ** 30 && value < 2 ** 30 + 2 ** 27;
        return target(value);
      };
      const [long, period] = [7n ** 100_000n, `0.(${'123456789'.repeat(1e4)}7)`];
      globalThis.BigInt = new Proxy(BigInt, { apply: spy });
      await radix.convertAsync(long, 10, 36);
      await radix.convertAsync(period, 10, 36);
      return searches;
    };
    expect(inChild(main)).toBeLessThanOrEqual(5);
  });
});
