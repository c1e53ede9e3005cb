import { inFreshProcessAsync } from '../harness/child.mjs';
import { ours, textIn } from '../harness/conversions.mjs';
import { median } from '../harness/race.mjs';
import { count, judged, versus } from '../harness/rows.mjs';

export const title = 'Two threads against one, beside what two separate processes gain';

/** Conversions a second on one thread, between two times of the clock. */
function rateBetween(require, length, start, end) {
  const { convert } = require('./').createConverter(10, 36, { threads: 1 });
  const text = Buffer.alloc(length, '1234567891').toString('latin1');
  while (Date.now() < start) convert(text);
  const began = performance.now();
  let calls = 0;
  for (; Date.now() < end; calls++) convert(text);
  return (1000 * calls) / (performance.now() - began);
}

async function rateOf(processes, length) {
  const start = Date.now() + 600;
  const run = () => inFreshProcessAsync(rateBetween, [length, start, start + 1000]);
  return (await Promise.all(Array.from({ length: processes }, run))).reduce((a, b) => a + b);
}

export async function* rows() {
  for (const length of [1e6, 1e7]) {
    const inputs = [textIn(10, length)];
    const [two, one] = [2, 1].map((threads) => ours(inputs, 10, 36, { threads }));
    yield versus(`10 → 36, ${count(length)} digits`, two, 'our one thread', one, 1.7);
    const gains = [];
    for (let round = 0; round < 3; round++)
      gains.push((await rateOf(2, length)) / (await rateOf(1, length)));
    yield { work: '… two processes of one thread each', ...judged(median(gains), '×') };
  }
}
