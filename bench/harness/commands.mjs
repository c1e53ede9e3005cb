// The command line against a script, each a whole process from a file to a file.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { ROOT, SCRATCH } from './places.mjs';
import { judged, megabytes, versus } from './rows.mjs';

export const INPUT = join(SCRATCH, 'input');
const PEAK = join(SCRATCH, 'peak');
const OURS = 'node dist/cli.js';

const shell = (line) =>
  execFileSync('bash', ['-c', `set -o pipefail; ${line}`], { cwd: ROOT, encoding: 'utf8' });

function command(line, name) {
  const output = join(SCRATCH, name);
  let checksum;
  return {
    time() {
      const start = performance.now();
      shell(`${line} < "${INPUT}" > "${output}"`);
      const seconds = (performance.now() - start) / 1000;
      checksum = shell(`cksum < "${output}" && rm "${output}"`);
      return seconds;
    },
    result: () => checksum,
  };
}

/** The whole process, by GNU time. */
function peakBytes(flags, headerLines, copies) {
  const input = `{ cat "${INPUT}"; ${`tail -n +${headerLines + 1} "${INPUT}"; `.repeat(copies - 1)}}`;
  const lines = shell(`${input} | /usr/bin/time -f %M -o "${PEAK}" ${OURS} ${flags} | wc -l`);
  const records = shell(`wc -l < "${INPUT}"`) - headerLines;
  if (Number(lines) !== headerLines + records * copies) throw new Error('Lines were lost');
  return 1024 * Number(readFileSync(PEAK, 'utf8'));
}

/** The speed on INPUT, and the memory on that and on five times as much. */
export async function* commandRows(work, flags, peer, script, least, headerLines = 0) {
  // Otherwise the system writes the new input to disk during the race.
  shell(`sync "${INPUT}"`);
  yield await versus(
    work,
    command(`${OURS} ${flags}`, 'ours'),
    peer,
    command(`node bench/peers/${script}`, 'theirs'),
    least,
  );
  const [once, fiveTimes] = [peakBytes(flags, headerLines, 1), peakBytes(flags, headerLines, 5)];
  yield {
    work: '… peak memory, from that input to five times as much',
    ours: `${megabytes(once)} to ${megabytes(fiveTimes)}`,
    ...judged(fiveTimes / once, '×', { most: 1.1 }),
  };
}
