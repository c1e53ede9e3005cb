import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { textIn } from '../harness/conversions.mjs';
import { ROOT, SCRATCH } from '../harness/places.mjs';
import { judged, megabytes, versus } from '../harness/rows.mjs';

export const title = 'Lines through the command line';

const [INPUT, PEAK] = [join(SCRATCH, 'lines'), join(SCRATCH, 'peak')];
const OURS = 'node dist/cli.js';
const LINES = 1e7;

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
function peakBytes(flags, copies) {
  const lines = shell(
    `cat ${`"${INPUT}" `.repeat(copies)} | /usr/bin/time -f %M -o "${PEAK}" ${OURS} ${flags} | wc -l`,
  );
  if (Number(lines) !== LINES * copies) throw new Error('Lines were lost');
  return 1024 * Number(readFileSync(PEAK, 'utf8'));
}

/** Each line is `before`, so many digits, and `after`. */
function writeLines(base, length, before, after) {
  const size = before.length + length + after.length;
  const bytes = Buffer.from(textIn(base, LINES * size), 'latin1');
  const marks = [...(before + after)].map((mark, index) => [
    index < before.length ? index : index + length,
    mark.charCodeAt(0),
  ]);
  for (const [place, byte] of marks)
    for (let index = place; index < bytes.length; index += size) bytes[index] = byte;
  writeFileSync(INPUT, bytes);
}

export async function* rows() {
  for (const [name, lines, flags, peer] of [
    ['39 digits', [10, 39, '', '\n'], '--to base36Lower', '36'],
    ['39 digits, --width', [10, 39, '', '\n'], '--to base36Lower --width 28', '36 28'],
    ['39 digits and CRLF', [10, 39, '', '\r\n'], '--to base36Lower', '36'],
    ['0x and 32 hex digits', [16, 32, '0x', '\n'], '--from 16', '10'],
  ]) {
    writeLines(...lines);
    yield await versus(
      `10M lines of ${name}`,
      command(`${OURS} ${flags}`, 'ours'),
      'readline and BigInt',
      command(`node bench/peers/readline.mjs ${peer}`, 'theirs'),
      6,
    );
    const [once, fiveTimes] = [peakBytes(flags, 1), peakBytes(flags, 5)];
    yield {
      work: 'Peak memory of the process, from 10M such lines to 50M',
      ours: `${megabytes(once)} to ${megabytes(fiveTimes)}`,
      ...judged(fiveTimes / once, '×', { most: 1.1 }),
    };
  }
  rmSync(INPUT);
}
