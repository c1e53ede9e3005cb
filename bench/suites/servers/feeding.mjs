// How many cores one event loop can keep busy: the time of a blocking call on one thread, divided by
// the loop's processor time for the same job. And what the cores that are here then get done.
import { createConverter } from 'radix-gmp';

import { columnOf, decimal, several } from '../../harness/inputs.mjs';
import { median, timed } from '../../harness/race.mjs';
import { count, duration, rounded, speedUp } from '../../harness/rows.mjs';
import { loopTime } from './loop-time.mjs';

const ROUNDS = 9;
/** Long enough to take in the collections of garbage that the jobs cause. */
const ROUND_SECONDS = 0.4;

const blocking = createConverter(10, 36, { threads: 1 });
const background = createConverter(10, 36);

/** Keeps so many jobs in flight until `jobs` are done. Gives the seconds that each took. */
async function inFlight(lanes, jobs, work, inputs) {
  let [begun, first] = [0, undefined];
  const lane = async () => {
    while (begun < jobs) {
      const index = begun++;
      const result = await work(inputs[index % inputs.length]);
      // Reading a character flattens a rope, so that no work is left for later.
      if (typeof result === 'string') result.charCodeAt(0);
      if (index === 0) first = result;
    }
  };
  const [start, before] = [performance.now(), loopTime()];
  await Promise.all(Array.from({ length: lanes }, lane));
  const wall = (performance.now() - start) / 1000;
  return { wall: wall / jobs, loop: (loopTime() - before) / jobs, first };
}

async function measure(name, lanes, method, inputs, bytesOf) {
  const alone = timed(blocking[method], inputs);
  alone.time(3);
  const jobs = Math.max(4 * lanes, Math.ceil(ROUND_SECONDS / alone.time(3)));
  const rounds = [];
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    const one = alone.time(Math.ceil(jobs / 2));
    const { wall, loop, first } = await inFlight(lanes, jobs, background[`${method}Async`], inputs);
    if (!bytesOf(first).equals(bytesOf(alone.result()))) throw new Error('The results differ');
    if (round > 0) rounds.push({ one, wall, loop });
  }
  const [one, wall, loop] = ['one', 'wall', 'loop'].map((key) =>
    median(rounds.map((round) => round[key])),
  );
  const peer = 'one blocking thread';
  return [
    {
      work: `Cores fed, ${name}`,
      ...{ ours: duration(loop), peer, theirs: duration(one), figure: rounded(one / loop) },
    },
    { work: '… and throughput', ...speedUp(wall, peer, one) },
  ];
}

export function* feeding() {
  for (const digits of [1e4, 1e5, 1e6]) {
    const texts = () => several(decimal(digits), 8);
    const ways = {
      strings: ['convert', texts],
      bytes: ['convertUtf8', () => texts().map((text) => Buffer.from(text))],
    };
    for (const [way, [method, inputs]] of Object.entries(ways)) {
      const name = `${count(digits)} digits as ${way}`;
      yield [`Cores fed, ${name}`, () => measure(name, 32, method, inputs(), Buffer.from)];
    }
  }
  const name = 'a column of 1M × 39 digits';
  const column = () => [columnOf(several(decimal(39), 1e6))];
  yield [
    `Cores fed, ${name}`,
    () => measure(name, 1, 'convertColumn', column(), ({ data }) => Buffer.from(data)),
  ];
}
