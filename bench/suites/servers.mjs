import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

import * as radix from 'radix-gmp';
import { textIn } from '../harness/conversions.mjs';
import { timedAsync } from '../harness/race.mjs';
import { count, rounded } from '../harness/rows.mjs';
import { stalling } from '../harness/stalls.mjs';
import { feeding } from './servers/feeding.mjs';
import { overhead } from './servers/overhead.mjs';
import { soak } from './servers/soak.mjs';

export const title = 'In a server';

const { convertAsync, convertManyAsync } = radix.createConverter(10, 36);

/** Each makes an input, and then works on it. */
const STALLS = {
  '10M digits': [() => textIn(10, 1e7), convertAsync],
  '100 fractions of 2M digits at once': [
    () => Array(100).fill('1e-999999'),
    (values) => Promise.all(values.map((value) => radix.convertAsync(value, 10, 3))),
  ],
  '32,000 bad values': [
    () => Array(32_000).fill('x'),
    (values) => convertManyAsync(values, { onError: 'collect' }),
  ],
  '50,000 bad or blank lines': [
    () => Buffer.from('x\n\u00a0\n'.repeat(25_000)),
    (bytes) => radix.createConvertStream(10, 36, { onError: 'empty' }).end(bytes).toArray(),
  ],
};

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

async function aborting() {
  const huge = textIn(10, 1e8);
  const whole = timedAsync(convertAsync, [huge]);
  await whole.time(1);
  const milliseconds = 1000 * (await whole.time(1));
  const aborts = [];
  for (const part of [0.01, 0.1, 0.25, 0.4, 0.6])
    aborts.push(await afterAbort(huge, part * milliseconds));
  const worst = (key) => `${rounded(Math.max(...aborts.map((abort) => abort[key])))} ms`;
  return [{ figure: worst('rejected') }, { work: '… and to idle cores', figure: worst('idle') }];
}

function withFullHeap() {
  const script = fileURLToPath(new URL('servers/full-heap.mjs', import.meta.url));
  const flags = ['--max-old-space-size=512', '--trace-gc'];
  const log = execFileSync(process.execPath, [...flags, script], { maxBuffer: 2 ** 28 }).toString();
  const { calls, refusals } = JSON.parse(/\{"calls".*\}/.exec(log)[0]);
  // V8 gives this reason for a collection that a program has asked for.
  const forced = log.match(/ testing;/g)?.length ?? 0;
  return { figure: `${forced} forced collections, ${refusals} refusals in ${count(calls)} calls` };
}

function* jobs() {
  for (const [name, [input, work]] of Object.entries(STALLS))
    yield [`Longest event-loop stall, ${name}`, () => stalling(input(), work)];
  yield ['From abort to rejection, 100M digits, worst of 5', aborting];
  yield ['convertMany for a minute, with 80% of the heap live', withFullHeap];
}

export const parts = [
  { rows: feeding },
  { rows: overhead },
  { rows: jobs },
  { rows: () => [['Soak', soak]] },
];
