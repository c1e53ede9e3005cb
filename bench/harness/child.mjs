import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';

import { ROOT } from './places.mjs';

/** The peak resident memory of this process, in bytes. Linux only. */
export function peakBytes(status = readFileSync('/proc/self/status', 'utf8')) {
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)[1]);
}

function commandFor(main, parameters, env = {}) {
  const script = `const { readFileSync } = require('node:fs'); ${peakBytes}
    Promise.resolve((${main})(require, ...${JSON.stringify(parameters)}))
      .then((result) => console.log(JSON.stringify(result)))`;
  const options = {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env: { ...process.env, ...env },
  };
  return [process.execPath, ['--expose-gc', '-e', script], options];
}

/** Calls `main(require, ...parameters)` in a fresh process, and returns its result. */
export function inFreshProcess(main, parameters, env) {
  return JSON.parse(execFileSync(...commandFor(main, parameters, env)));
}

export async function inFreshProcessAsync(main, parameters) {
  return JSON.parse((await promisify(execFile)(...commandFor(main, parameters))).stdout);
}
