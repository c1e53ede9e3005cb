// Runs other programs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

import { say } from '../set-up.js';

/** Ends a script that fails with its message alone. */
export async function asCommand(main) {
  try {
    await main();
  } catch (error) {
    say(error.message);
    process.exit(1);
  }
}

/** Gives what the program prints. If it fails, the error has the end of that. */
export async function run(program, parameters, { env, ...options } = {}) {
  const child = spawn(program, parameters, {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, ...env },
    ...options,
  });
  let output = '';
  let both = '';
  child.stdout?.on('data', (text) => ((output += text), (both += text)));
  child.stderr?.on('data', (text) => (both += text));
  const [status, signal] = await once(child, 'close');
  if (status === 0) return output;
  const command = [program, ...parameters].join(' ').slice(0, 300);
  throw new Error(`${command} ended with ${signal ?? status}\n${both.slice(-6000)}`);
}

/** Throws unless all of these Debian packages are installed. */
export async function requirePackages(names) {
  try {
    await run('dpkg', ['--status', ...names]);
  } catch (cause) {
    throw new Error(`This needs Debian, and: apt-get install ${names.join(' ')}`, { cause });
  }
}
