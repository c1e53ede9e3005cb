// For `node --max-old-space-size=512 --trace-gc`: a host whose live objects fill 80% of its heap
// calls convertMany for a minute. V8 prints a line for each collection, with its reason.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';

import { createConverter } from 'radix-gmp';

import { decimal, several } from '../../harness/inputs.mjs';

const SECONDS = 60;
const live = [];
while (getHeapStatistics().used_heap_size < 0.8 * 512 * 2 ** 20)
  live.push(new Array(2 ** 17).fill(0.5));

const { convertMany } = createConverter(10, 36);
const batches = [100, 10_000].map((count) => several(decimal(39), count));
const outcome = { calls: 0, refusals: 0 };
for (const end = performance.now() + 1000 * SECONDS; performance.now() < end; await nextTurn()) {
  try {
    convertMany(batches[outcome.calls++ % 2]);
  } catch (error) {
    if (error.code !== 'OUT_OF_MEMORY') throw error;
    outcome.refusals++;
  }
}
// The last use of `live`, which keeps it alive until here.
console.log(JSON.stringify({ ...outcome, arrays: live.length }));
