import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { textIn } from '../harness/conversions.mjs';
import { ROOT, SCRATCH } from '../harness/places.mjs';
import { judged, megabytes, versus } from '../harness/rows.mjs';

export const title = 'Lines through the command line';

const [INPUT, PEAK] = [join(SCRATCH, 'lines'), join(SCRATCH, 'peak')];
const OURS = 'node dist/cli.js --to base36Lower';

const shell = (line) =>
  execFileSync('bash', ['-c', `set -o pipefail; ${line}`], { cwd: ROOT, encoding: 'utf8' });

function command(line, name) {
  const output = join(SCRATCH, name);
  return {
    time() {
      const start = performance.now();
      shell(`${line} < "${INPUT}" > "${output}"`);
      return (performance.now() - start) / 1000;
    },
    result: () => shell(`cksum < "${output}" && rm "${output}"`),
  };
}

/** The whole process, by GNU time. */
function peakBytes(copies) {
  const lines = shell(
    `cat ${`"${INPUT}" `.repeat(copies)} | /usr/bin/time -f %M -o "${PEAK}" ${OURS} | wc -l`,
  );
  if (Number(lines) !== 5e6 * copies) throw new Error('Lines were lost');
  return 1024 * Number(readFileSync(PEAK, 'utf8'));
}

export async function* rows() {
  const bytes = Buffer.from(textIn(10, 5e6 * 40), 'latin1');
  for (let index = 39; index < bytes.length; index += 40) bytes[index] = 0x0a;
  writeFileSync(INPUT, bytes);

  yield versus(
    '5M lines of 39 digits',
    command(OURS, 'ours'),
    'readline and BigInt',
    command('node bench/peers/readline.mjs', 'theirs'),
    3,
  );
  const [once, tenTimes] = [peakBytes(1), peakBytes(10)];
  yield {
    work: 'Peak memory of the process, 5M lines',
    ...judged(once / 1e6, ' MB', { most: 150 }),
  };
  yield {
    work: 'The same at 50M lines',
    ours: megabytes(tenTimes),
    ...judged(tenTimes / once, '×', { most: 1.1 }),
  };
  rmSync(INPUT);
}
