// The checkout against another build. Each file of compare/work/ has a process on each engine.
import { ROOT } from '../harness/places.mjs';
import { duration } from '../harness/rows.mjs';
import { rowsFrom } from '../harness/spawn.mjs';
import { otherBuild } from './compare/other-build.mjs';

const ENGINES = { native: 'addon', js: 'JS' };
const WORK = ['values', 'bulk', 'streams', 'long', 'start-up'];
const MEASURE = new URL('compare/measure.mjs', import.meta.url);
const TOLERANCE = 1.1;

/** The huge rows take minutes, so they run only on the addon, and only when they are named. */
const filesFor = (engine, only) =>
  engine === 'native' && only?.includes('huge') ? [...WORK, 'huge'] : WORK;

const isSlower = ({ ratio }) => ratio > TOLERANCE;

async function measure(engine, request) {
  const rows = [];
  for await (const row of rowsFrom(MEASURE, request, { RADIX_GMP_ENGINE: engine })) rows.push(row);
  return rows;
}

/**
 * The build that is loaded first is often a little slower, for the life of the process. So a row
 * that looks slower is measured again in each order, after a longer warm-up, and their mean stands.
 */
async function confirmed(engine, request) {
  const first = await measure(engine, request);
  const suspects = first.filter(isSlower).map(({ name }) => name);
  if (suspects.length === 0) return first;
  const inOrder = await measure(engine, { ...request, suspects });
  const swapped = await measure(engine, {
    ...request,
    suspects,
    folders: request.folders.toReversed(),
  });
  return first.map((row) => {
    const [one, other] = [inOrder, swapped].map((rows) =>
      rows.find(({ name }) => name === row.name),
    );
    if (!one || one.failure || other.failure) return other?.failure ? other : (one ?? row);
    const times = one.times.map((time, side) => Math.sqrt(time * other.times[1 - side]));
    return { name: row.name, times, ratio: times[0] / times[1] };
  });
}

function line(row) {
  const { name, times, failure } = row;
  if (failure) return `${name.padEnd(76)} FAILED: ${failure}`;
  const timesAsFast = (times[1] / times[0]).toFixed(2);
  const cells = [...times.map(duration), `${timesAsFast}×`].map((cell) => cell.padStart(9));
  return `${name.padEnd(76)}${cells.join('')}${isSlower(row) ? '  SLOWER' : ''}`;
}

/** `other` is a commit, a tarball or a built package's folder. Says whether all results agreed. */
export async function compare(other = 'HEAD', only) {
  const folders = [ROOT, otherBuild(other)];
  console.log(`The checkout's time, that of ${other}, and how many times as fast the checkout is`);
  const all = [];
  for (const [engine, label] of Object.entries(ENGINES)) {
    for (const file of filesFor(engine, only)) {
      const rows = await confirmed(engine, { folders, file, label, only });
      if (rows.length > 0) console.log(`\n${rows.map(line).join('\n')}`);
      all.push(...rows);
    }
  }
  const [slower, failed] = [all.filter(isSlower), all.filter(({ failure }) => failure)];
  console.log(
    `\nOf ${all.length} rows, ${slower.length} are more than 10% slower and ${failed.length} failed.`,
  );
  return failed.length === 0;
}
