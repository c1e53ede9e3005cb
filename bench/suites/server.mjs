import { setTimeout as sleep } from 'node:timers/promises';

import * as radix from 'radix-gmp';
import { like, textIn } from '../harness/conversions.mjs';
import { median, timed } from '../harness/race.mjs';
import { judged, megabytes, versus } from '../harness/rows.mjs';

export const title = 'In a server';

const { convert, convertAsync, convertManyAsync } = radix.createConverter(10, like(36));

const streamed = (bytes) =>
  radix.createConvertStream(10, 36, { onError: 'empty' }).end(bytes).toArray();

/** Each makes an input, and then works on it. */
const STALLS = {
  '10M digits': [() => textIn(10, 1e7), convertAsync],
  '32,000 bad values': [
    () => Array(32_000).fill('x'),
    (values) => convertManyAsync(values, { onError: 'collect' }),
  ],
  '50,000 bad or blank lines': [() => Buffer.from('x\n\u00a0\n'.repeat(25_000)), streamed],
  '100 fractions of 2M digits at once': [
    () => Array(100).fill('1e-999999'),
    (values) => Promise.all(values.map((value) => radix.convertAsync(value, 10, 3))),
  ],
  '5M repeating digits': [() => `0.(${textIn(10, 5e6)})`, convertAsync],
  'an array of 1M symbols': [() => textIn(10, 1e6).split(''), convertAsync],
  'a bigint of 5M digits': [() => radix.parseBigInt(textIn(10, 5e6), 10), convertAsync],
  'a quoted line of 4 MB': [() => Buffer.from(`"${textIn(10, 4e6)}"\n`), streamed],
  '50M ignored hyphens': [
    () => Buffer.alloc(5e7, `1${'-'.repeat(999)}`).toString(),
    (text) => radix.convertAsync(text, radix.systems.base32Crockford, 10),
  ],
};

async function medianOf(rounds, measure) {
  const samples = [];
  for (let round = 0; round < rounds; round++) samples.push(await measure(round));
  return median(samples);
}

/** The longest time between two ticks of a 1 ms timer. */
async function longestStall(work) {
  let longest = 0;
  let last = performance.now();
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await work();
  tick();
  clearInterval(timer);
  return longest;
}

/** Milliseconds until the rejection, and until 10 ms pass with the process using under a fifth of a core. */
async function afterAbort(text, delay) {
  const stopper = new AbortController();
  const job = convertAsync(text, { signal: stopper.signal });
  await sleep(delay);
  const start = performance.now();
  stopper.abort();
  await job.then(
    () => Promise.reject(new Error('The job was not stopped')),
    () => 0,
  );
  const rejected = performance.now() - start;
  for (;;) {
    const [idle, before] = [performance.now() - start, process.cpuUsage()];
    await sleep(10);
    const { user, system } = process.cpuUsage(before);
    if (user + system < 2000) return { rejected, idle };
  }
}

function concurrently(texts) {
  let results;
  return {
    async time(repeats) {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++)
        results = await Promise.all(texts.map((text) => convertAsync(text)));
      return (performance.now() - start) / 1000 / repeats;
    },
    result: () => results,
  };
}

/** Resident memory after each tenth of the calls. */
async function mixedCalls(total) {
  const [short, middle, long] = [textIn(10, 30), textIn(10, 8000), textIn(10, 80_000)];
  const aborted = (text) => {
    const stopper = new AbortController();
    setImmediate(() => stopper.abort());
    return convertAsync(text, { signal: stopper.signal });
  };
  const calls = [
    async () => convert(short),
    async () => convert(`${middle}x`),
    async (index) => radix.convert(middle, 10, [`x${index}`, 'y', 'z']),
    () => convertAsync(`0.${short}`),
    () => convertAsync(middle),
    () => convertAsync(`${long}x`),
    () => aborted(middle),
    () => aborted(long),
  ];
  const sizes = [];
  for (let index = 0; index < total; index += calls.length) {
    await Promise.allSettled(calls.map((call) => call(index)));
    if ((index + calls.length) % (total / 10) !== 0) continue;
    globalThis.gc();
    sizes.push(process.memoryUsage.rss());
  }
  return sizes;
}

export async function* rows() {
  const sizes = await mixedCalls(100_000);
  const [warm, last] = [sizes[1], sizes.at(-1)];
  yield {
    work: 'Memory from call 20,000 to 100,000, with errors and aborts',
    ours: `${megabytes(warm)} to ${megabytes(last)}`,
    ...judged(last / warm, '×', { most: 1.1 }),
  };

  for (const [name, [input, work]] of Object.entries(STALLS)) {
    const given = input();
    yield {
      work: `Longest event-loop stall, ${name}`,
      ...judged(await medianOf(5, () => longestStall(() => work(given))), ' ms', { most: 25 }),
    };
  }

  const texts = Array.from({ length: 64 }, (_, seed) => textIn(10, 1e5, seed));
  const oneThread = radix.createConverter(10, like(36), { threads: 1 });
  const inTurn = timed(() => texts.map(oneThread.convert));
  yield versus(
    '64 concurrent jobs of 100,000 digits',
    concurrently(texts),
    'our one thread',
    inTurn,
    1.7,
    (a, b) => a.join() === b.join(),
  );

  const huge = textIn(10, 1e8);
  const aborts = [];
  await convertAsync(huge);
  const start = performance.now();
  await convertAsync(huge);
  const duration = performance.now() - start;
  for (const part of [0.01, 0.1, 0.25, 0.4, 0.6])
    aborts.push(await afterAbort(huge, part * duration));
  const worst = (key) => Math.max(...aborts.map((abort) => abort[key]));
  yield {
    work: 'From abort to rejection, 100M digits, worst of 5',
    ...judged(worst('rejected'), ' ms', { most: 100 }),
  };
  yield {
    work: 'From abort to idle cores, 100M digits, worst of 5',
    ...judged(worst('idle'), ' ms', { most: 300 }),
  };
}
