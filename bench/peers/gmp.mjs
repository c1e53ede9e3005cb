import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { ROOT, SCRATCH } from '../harness/places.mjs';

const PROGRAM = join(SCRATCH, 'gmp');
const FLAGS = '$(node native/configure.js cflags) $(node native/configure.js libs)';

/** Compiles a file of bench/peers. */
export function buildPeer(name, libraries = '') {
  mkdirSync(SCRATCH, { recursive: true });
  const program = join(SCRATCH, name);
  execSync(`\${CC:-cc} -O2 bench/peers/${name}.c -o "${program}" ${libraries} ${FLAGS}`, {
    cwd: ROOT,
  });
  return program;
}

/** A contestant that does `work` in gmp.c. */
export function gmp(work, text, from, to, digits = 0) {
  const [input, output] = [join(SCRATCH, 'gmp-input'), join(SCRATCH, 'gmp-output')];
  writeFileSync(input, text, 'latin1');
  return {
    peakBytes: 0,
    time(repeats) {
      const parameters = [work, from, to, repeats, input, output, digits].map(String);
      const [seconds, peakKiB] = execFileSync(PROGRAM, parameters, { encoding: 'utf8' }).split(' ');
      this.peakBytes = 1024 * Number(peakKiB);
      return Number(seconds);
    },
    result: () => readFileSync(output, 'latin1'),
  };
}
