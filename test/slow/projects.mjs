// Projects outside the checkout that install the package, and put it to its main job.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, inject } from 'vitest';

import { run } from '../support/process.mjs';
import { randomText } from '../support/random.mjs';

export const scratch = inject('scratch');
export const tarball = inject('tarball');

export function succeed(command, parameters, options) {
  const result = run(command, parameters, {
    timeout: 800_000,
    ...options,
    env: { RADIX_GMP_ENGINE: '', ...options?.env },
  });
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result;
}

export function writeFiles(folder, texts) {
  for (const [name, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A project with nothing installed. */
export function project(name) {
  const cwd = join(scratch, name);
  writeFiles(cwd, { 'package.json': '{ "private": true }' });
  return cwd;
}

export function install(name, parameters, options) {
  const cwd = project(name);
  succeed('npm', ['install', '--prefer-offline', '--no-audit', ...parameters], { cwd, ...options });
  return cwd;
}

const PLACES = 166_096;
const pi = run('pi', ['200001']).stdout.trim();
const scaled = (BigInt(pi.replace('.', '')) << BigInt(4 * PLACES)) / 10n ** 200_000n;
const piInHex = `3.${scaled.toString(16).toUpperCase().slice(1)}`;

/** The main job, as an expression that needs `convertAsync` and `engineInfo`. */
export const JOB = `convertAsync('${pi}', 10, 16, { precision: ${PLACES} }).then((hex) => {
    const { name, loadError } = engineInfo();
    return JSON.stringify({ hex, name, reason: loadError?.message });
  })`;

/** The same as a program that imports the package from `source`. */
export const program = (source = 'radix-gmp') =>
  `import { convertAsync, engineInfo } from '${source}';
  ${JOB}.then(globalThis.report ?? console.log);`;

/** Checks the job's digits, and gives the engine that it ran on. */
export function outcome(text) {
  const { hex, ...info } = JSON.parse(text);
  expect(hex === piInHex).toBe(true);
  return info;
}

/**
 * Long work for the JS engine, whose exactness rests on the runtime's doubles. Gives a program that
 * reports its results, and a check of that report against this runtime's BigInt.
 */
export function longNumbers(source) {
  // Just short enough for the widest limbs in base 36.
  const whole = randomText(1_200_000);
  const inBase36 = BigInt(whole).toString(36);
  const fraction = ((BigInt(pi.replace('.', '')) * 36n ** 120_000n) / 10n ** 200_000n).toString(36);
  const expected = [inBase36, `3.${fraction.slice(1)}`];
  return {
    program: `import { convert, convertAsync, engineInfo, formatBigInt, parseBigInt } from '${source}';
      const to = { base: 36, lowercase: true };
      const jobs = [['${whole}', 10, to], ['${pi}', 10, to, { precision: 120000, rounding: 'trunc' }]];
      Promise.all(jobs.map((job) => convertAsync(...job))).then((inBackground) => {
        const blocking = jobs.map((job) => convert(...job));
        const throughBigInt = formatBigInt(parseBigInt(jobs[0][0], 10), to);
        const results = [engineInfo().name, ...inBackground, ...blocking, throughBigInt];
        (globalThis.report ?? console.log)(results.join());
      });`,
    isRight: (report) => report.trim() === ['js', ...expected, ...expected, inBase36].join(),
  };
}

export function runProgram(cwd, command = [process.execPath], file = 'main.mjs', env = {}) {
  writeFiles(cwd, { 'main.mjs': program() });
  const { stdout, stderr } = succeed(command[0], [...command.slice(1), file], { cwd, env });
  expect(stderr).toBe('');
  return outcome(stdout);
}

export const NATIVE = { name: 'native' };
export const fallback = (pattern) => ({ name: 'js', reason: expect.stringMatching(pattern) });
