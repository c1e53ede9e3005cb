// npm run bench -- [SUITE...] [--only REGEX | --write]
// npm run bench -- compare [COMMIT | TARBALL | FOLDER] [--only REGEX]
//
// A suite exports a `title` and its `parts`. Each part runs in a process of its own, and has:
//   rows()   yields the name of each row, and a function that measures it
//   env      any environment variables that it needs
//
// Every row is printed. --write also refreshes the rows that docs/performance.md lists, and calls
// the suite's `draw` if it has a chart.
import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

import { engineInfo } from 'radix-gmp';
import { publishMachine, publishRows } from './harness/page.mjs';
import { SCRATCH } from './harness/places.mjs';
import { line } from './harness/rows.mjs';
import { rowsFrom } from './harness/spawn.mjs';
import { buildPeer } from './peers/gmp.mjs';
import { compare } from './suites/compare.mjs';

const SUITES = [
  'long',
  'short',
  'bulk',
  'tables',
  'values',
  'servers',
  'fallback',
  'radix-number',
  'memory',
];
const RUN_PART = new URL('harness/run-part.mjs', import.meta.url);

function machine() {
  const { gmp, simd, threads } = engineInfo();
  return `${cpus()[0].model}, ${threads} threads, vector level ${simd}, Node ${process.versions.node}, GMP ${gmp}.`;
}

async function runSuite(suite, { only, write }) {
  const { title, parts, draw } = await import(`./suites/${suite}.mjs`);
  console.log(`\n${title} (${suite})`);
  const rows = [];
  for (const [index, part] of parts.entries()) {
    for await (const row of rowsFrom(RUN_PART, { suite, index, only }, part.env)) {
      console.log(line(row));
      rows.push(row);
    }
  }
  if (!write) return;
  draw?.(rows);
  await publishRows(suite, rows);
  await publishMachine(machine());
}

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const { values: flags, positionals: names } = parseArgs({
  options: { only: { type: 'string' }, write: { type: 'boolean' } },
  allowPositionals: true,
});
process.env.RADIX_GMP_THREADS ??= '2';
mkdirSync(SCRATCH, { recursive: true });

if (names.includes('compare')) {
  if (names[0] !== 'compare' || names.length > 2 || flags.write)
    refuse('Usage: npm run bench -- compare [COMMIT | TARBALL | FOLDER] [--only REGEX]');
  if (!(await compare(names[1], flags.only))) process.exitCode = 1;
} else {
  const unknown = names.find((name) => !SUITES.includes(name));
  if (unknown) refuse(`There is no suite ${unknown}; try ${SUITES.join(', ')} or compare.`);
  if (flags.write && flags.only) refuse('--write needs whole tables, so it cannot have --only.');
  buildPeer('gmp');
  console.log(machine());
  for (const suite of names.length > 0 ? names : SUITES) await runSuite(suite, flags);
}
