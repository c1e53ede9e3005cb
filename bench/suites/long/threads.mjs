// What a second thread gains. Two cores share caches and memory, so the most that it can gain is
// about what two processes do, each on a number of its own.
import { fork } from 'node:child_process';
import { once } from 'node:events';

import { inputsIn, ours } from '../../harness/conversions.mjs';
import { median, race } from '../../harness/race.mjs';
import { rounded, speedUp } from '../../harness/rows.mjs';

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

/**
 * Notes the share of the work that two threads leave to one: the time for which a thread is idle ÷
 * the time for which they work. Waiting at the end of a level counts too, so it is an upper bound.
 */
const watched = (contestant, shares) => ({
  time(repeats) {
    const before = process.cpuUsage();
    const seconds = contestant.time(repeats);
    const { user, system } = process.cpuUsage(before);
    shares.push((2e6 * seconds * repeats) / (user + system) - 1);
    return seconds;
  },
  result: contestant.result,
});

export async function twoThreads(length) {
  const twin = fork(new URL('twin.mjs', import.meta.url), [length]);
  await once(twin, 'message');
  const inputs = inputsIn(10, length);
  const on = (threads) => ours(inputs, 10, 36, { threads });
  const shares = [];
  const [one, two, apart] = await race([on(1), watched(on(2), shares), beside(on(1), twin)]);
  twin.disconnect();
  return [
    speedUp(two, ONE, one),
    { work: '… or two processes, for each number', ...speedUp(apart, ONE, one) },
    { work: '… the share left to one thread', figure: `${rounded(100 * median(shares))}%` },
  ];
}
