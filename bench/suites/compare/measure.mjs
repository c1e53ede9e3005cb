// Times one file of work/ on two builds. That file exports `work(radix, folder)`,
// which yields the name of each row and a function that makes its contestant.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { Worker } from 'node:worker_threads';

import { removeLines } from '../../harness/commands.mjs';
import { median } from '../../harness/race.mjs';
import { report, request } from '../../harness/spawn.mjs';

const WARM_UP_SECONDS = 0.04;
/** The general path takes this long to be compiled in full. */
const SUSPECT_WARM_UP_SECONDS = 0.3;
const SAMPLE_SECONDS = 0.004;
const ROW_SECONDS = 1.5;
const MOST_ROUNDS = 11;

const { folders, file, label, only = '', suspects } = request();
/** A round of the hugest rows takes several seconds. */
const fewestRounds = file === 'huge' ? 1 : 3;

/** Processors differ in speed from moment to moment. This does nothing without Linux's taskset. */
function stayOnOneProcessor() {
  if (process.platform !== 'linux') return;
  const current = readFileSync('/proc/self/stat', 'utf8').split(' ')[38];
  spawnSync('taskset', ['--all-tasks', '--cpu-list', '--pid', current, String(process.pid)]);
}

function sideOf(folder) {
  const worker = new Worker(new URL('side.mjs', import.meta.url), { workerData: { folder, file } });
  const asking = (call) => async (parameter) => {
    worker.postMessage([call, parameter]);
    const [{ value, failure }] = await once(worker, 'message');
    if (failure) throw new Error(failure);
    return value;
  };
  const [titles, enter, time, result] = ['titles', 'enter', 'time', 'result'].map(asking);
  return { titles, enter, time, result, end: () => worker.terminate() };
}

/** Warms both up in turn, for as long each. Gives the seconds of one repeat of each. */
async function warmUp(sides, duration) {
  const [repeats, spent, seconds] = [[1, 1], [0, 0], []];
  while (Math.min(...spent) < duration) {
    for (const side of [0, 1].filter((side) => spent[side] < duration)) {
      seconds[side] = await sides[side].time(repeats[side]);
      spent[side] += seconds[side] * repeats[side];
      repeats[side] = Math.min(4 * repeats[side], Math.ceil(SAMPLE_SECONDS / seconds[side]));
    }
  }
  return seconds;
}

/**
 * A round is four samples, in the order ours, theirs, theirs, ours. Other work only adds time, so
 * each side's better sample counts. The machine's speed drifts, so ratios are taken within a round.
 */
async function duel(sides) {
  const results = [await sides[0].result(), await sides[1].result()];
  if (!isDeepStrictEqual(...results)) throw new Error('The results differ');

  const seconds = await warmUp(sides, suspects ? SUSPECT_WARM_UP_SECONDS : WARM_UP_SECONDS);
  const repeats = seconds.map((time) => Math.ceil(SAMPLE_SECONDS / time));
  const affordable = ROW_SECONDS / 2 / (repeats[0] * seconds[0] + repeats[1] * seconds[1]);
  const rounds = Math.min(MOST_ROUNDS, Math.max(fewestRounds, affordable));
  const measured = [];
  while (measured.length < rounds) {
    const times = [Infinity, Infinity];
    for (const side of [0, 1, 1, 0])
      times[side] = Math.min(times[side], await sides[side].time(repeats[side]));
    measured.push({ times, ratio: times[0] / times[1] });
  }
  return median(measured, ({ ratio }) => ratio);
}

const needsOneThread = file === 'values' || process.env.RADIX_GMP_ENGINE === 'js';
if (needsOneThread) stayOnOneProcessor();
const sides = folders.map(sideOf);
for (const title of await sides[0].titles()) {
  const name = `${label}: ${title}`;
  if (!new RegExp(only).test(name)) continue;
  const isMeasured = suspects?.includes(name) ?? true;
  // The short values before a suspect still run, so that it meets code that has seen the same.
  if (!isMeasured && file !== 'values') continue;
  try {
    for (const side of sides) await side.enter(title);
    if (isMeasured) report({ name, ...(await duel(sides)) });
    else await warmUp(sides, WARM_UP_SECONDS);
  } catch (error) {
    if (isMeasured) report({ name, failure: error.message });
  }
  if (name === suspects?.at(-1)) break;
}
for (const side of sides) await side.end();
removeLines();
