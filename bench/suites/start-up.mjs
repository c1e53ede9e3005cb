import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { SCRATCH } from '../harness/places.mjs';
import { median } from '../harness/race.mjs';
import { judged } from '../harness/rows.mjs';

export const title = 'Start-up';

function milliseconds(name, code) {
  const script = join(SCRATCH, name);
  writeFileSync(
    script,
    `const start = performance.now(); ${code}; const time = performance.now() - start; console.log(time)`,
  );
  const once = () => Number(execFileSync(process.execPath, [script]));
  return median(Array.from({ length: 15 }, once));
}

export function* rows() {
  for (const [work, name, code, most] of [
    ['require', 'start.cjs', "require('radix-gmp')", 30],
    ['import', 'start.mjs', "await import('radix-gmp')", 30],
    [
      'require, load the addon and convert one value',
      'start.cjs',
      "require('radix-gmp').convert('ff', 16, 2)",
    ],
  ]) {
    yield { work, ...judged(milliseconds(name, code), ' ms', { most }) };
  }
}
