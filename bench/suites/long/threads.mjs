// What a second thread gains. Two cores share caches and memory, so the most that it can gain is
// about what two processes do, each on a number of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';

import { inputsIn, ours } from '../../harness/conversions.mjs';
import { race } from '../../harness/race.mjs';
import { speedUp } from '../../harness/rows.mjs';

const ONE = 'our one thread';

/** Both processes work at once, so each number takes half of their mean time. */
const beside = (contestant, twin) => ({
  async time(repeats) {
    twin.send(repeats);
    const seconds = contestant.time(repeats);
    const [twinSeconds] = await once(twin, 'message');
    return (seconds + twinSeconds) / 4;
  },
  result: contestant.result,
});

export async function twoThreads(length) {
  const twin = fork(new URL('twin.mjs', import.meta.url), [length]);
  await once(twin, 'message');
  const inputs = inputsIn(10, length);
  const on = (threads) => ours(inputs, 10, 36, { threads });
  const [one, two, apart] = await race([on(1), on(2), beside(on(1), twin)]);
  twin.disconnect();
  return [
    speedUp(two, ONE, one),
    { work: '… or two processes, for each number', ...speedUp(apart, ONE, one) },
  ];
}
