// npm run bench -- [SUITE...] [--write]
// npm run bench -- compare [COMMIT | TARBALL | FOLDER] [--only REGEX]
// Runs the suites in bench/suites, all by default. --write puts the figures in docs/.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';

import { publish, publishTables } from './harness/page.mjs';
import { ROOT, SCRATCH } from './harness/places.mjs';
import { line, machine } from './harness/report.mjs';
import { buildPeer } from './peers/gmp.mjs';
import { compare } from './suites/compare/index.mjs';

async function runSuite(name, env) {
  const child = spawn(
    process.execPath,
    ['--expose-gc', join(ROOT, 'bench/harness/run-suite.mjs'), name],
    {
      env: { RADIX_GMP_THREADS: '2', ...process.env, RADIX_GMP_ENGINE: 'native', ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const closed = once(child, 'close');
  const rows = [];
  for await (const text of createInterface({ input: child.stdout })) {
    rows.push(JSON.parse(text));
    console.log(line(rows.at(-1)));
  }
  const [status] = await closed;
  if (status !== 0) throw new Error(`The suite ${name} failed`);
  return rows;
}

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' }, only: { type: 'string' } },
  allowPositionals: true,
});
mkdirSync(SCRATCH, { recursive: true });
if (positionals[0] === 'compare')
  process.exit((await compare(positionals[1], values.only)) ? 0 : 1);
const all = readdirSync(join(ROOT, 'bench/suites'))
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => file.replace('.mjs', ''));
const unknown = positionals.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no suite ${unknown}; the suites are ${all.join(', ')}`);

buildPeer('gmp');
console.log(machine());
const measured = {};
for (const name of positionals.length > 0 ? positionals : all) {
  const suite = await import(`./suites/${name}.mjs`);
  console.log(`\n${suite.title} (${name})`);
  measured[name] = await runSuite(name, suite.env);
  if (!values.write) continue;
  await publishTables(measured);
  await publish('machine', machine());
  suite.draw?.(measured[name]);
}
const judgedRows = Object.values(measured)
  .flat()
  .filter((row) => row.target);
console.log(`\n${judgedRows.filter((row) => row.met).length} of ${judgedRows.length} targets met`);
