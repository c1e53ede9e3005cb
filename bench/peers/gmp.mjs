import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { ROOT, SCRATCH } from '../harness/places.mjs';

const FLAGS = '$(node native/configure.js cflags) $(node native/configure.js libs)';

/** Compiles a file of bench/peers, and gives the program's path. */
export function buildPeer(name, flags = '', source = `${name}.c`) {
  mkdirSync(SCRATCH, { recursive: true });
  const program = join(SCRATCH, name);
  const compiler = source.endsWith('.c') ? '${CC:-cc} -O2' : '${CXX:-c++} -O3 -std=c++20';
  execSync(`${compiler} bench/peers/${source} -o "${program}" ${flags} ${FLAGS}`, {
    cwd: ROOT,
  });
  return program;
}

/** A contestant that does `work` in a build of gmp.c or charconv.cpp. */
export function inProgram(program, { work, text, from, to, digits = 0, threads = 1 }) {
  const [input, output] = [`${program}-input`, `${program}-output-${threads}`];
  writeFileSync(input, text, 'latin1');
  return {
    peakBytes: 0,
    time(repeats) {
      const parameters = [work, from, to, repeats, input, output, digits, threads].map(String);
      const [seconds, peakKiB] = execFileSync(program, parameters, { encoding: 'utf8' }).split(' ');
      this.peakBytes = 1024 * Number(peakKiB);
      return Number(seconds);
    },
    result: () => readFileSync(output, 'latin1'),
  };
}

export const gmp = (work, text, from, to, digits) =>
  inProgram(join(SCRATCH, 'gmp'), { work, text, from, to, digits });
