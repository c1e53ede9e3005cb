import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

import { ROOT } from './places.mjs';

/** The peak resident memory of this process, in bytes. Linux only. */
export function peakBytes() {
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

/**
 * Calls `main(require, ...parameters)` in a fresh process, and returns its result. Only the text
 * of `main` goes there, so it can use nothing around it but `peakBytes`.
 */
export function inFreshProcess(main, parameters) {
  const script = `const { readFileSync } = require('node:fs'); ${peakBytes}
    const result = (${main})(require, ...${JSON.stringify(parameters)});
    console.log(JSON.stringify(result))`;
  const options = { cwd: ROOT, maxBuffer: 2 ** 30 };
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', '-e', script], options));
}
