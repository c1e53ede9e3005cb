// Whole processes that read one input file.
import { execFileSync } from 'node:child_process';
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { several } from './inputs.mjs';
import { ROOT, SCRATCH } from './places.mjs';

export const CLI = 'node dist/cli.js';

const BLOCK = 1e5;

export const shell = (line) =>
  execFileSync('bash', ['-c', `set -o pipefail; ${line}`], { cwd: ROOT, encoding: 'utf8' });

const INPUT = join(SCRATCH, 'input');

/** Writes the input file, with so many lines in which a block of them repeats. Returns its path. */
export function writeLines({ header = '', line, lines, end = '\n', footer = '' }) {
  const block = Buffer.from(several(line, BLOCK).join(end) + end);
  writeFileSync(INPUT, header);
  for (let written = 0; written < lines; written += BLOCK) appendFileSync(INPUT, block);
  appendFileSync(INPUT, footer);
  // Otherwise the system writes the file to disk during the race.
  shell(`sync "${INPUT}"`);
  return INPUT;
}

export const removeLines = () => rmSync(INPUT, { force: true });

export async function withLines(input, use) {
  try {
    return await use(writeLines(input));
  } finally {
    removeLines();
  }
}

/** A contestant that runs from a file to a file. */
export function command(line, input) {
  const output = join(SCRATCH, 'output');
  let checksum;
  return {
    time() {
      const start = performance.now();
      shell(`${line} < "${input}" > "${output}"`);
      const seconds = (performance.now() - start) / 1000;
      checksum = shell(`cksum < "${output}" && rm "${output}"`);
      return seconds;
    },
    result: () => checksum,
  };
}
