// How long work in the background holds up the event loop.
import { median } from './race.mjs';
import { rounded } from './rows.mjs';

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

export async function stalling(input, work) {
  const stalls = [];
  while (stalls.length < 5) stalls.push(await longestStall(() => work(input)));
  return { figure: `${rounded(median(stalls))} ms` };
}
