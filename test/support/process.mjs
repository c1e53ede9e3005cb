import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

/** For tests that need /proc, /dev/full, a limit on data, or the programs of util-linux. */
export const IS_LINUX = process.platform === 'linux';
/** For tests that need a shell, signals, links, named pipes or file modes. */
export const IS_POSIX = process.platform !== 'win32';

/** Environments in which a process does not depend on the speed of the machine. */
const preloading = (name) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'test/support', name))}`,
});
export const STEPPING_CLOCK = preloading('stepping-clock.cjs');
export const SILENT_PIPES = preloading('silent-pipes.cjs');
export const ENDLESS_WORK = preloading('endless-work.cjs');

export function run(command, parameters, { env, ...options } = {}) {
  const settings = {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: 100_000,
    ...options,
  };
  const { status, stdout, stderr } = spawnSync(command, parameters, {
    ...settings,
    env: { ...process.env, ...env },
  });
  return { status, stdout, stderr };
}

export const cli = (parameters, options) => run(process.execPath, [CLI, ...parameters], options);

/** The source of a script that calls `main(radix, ...parameters)` and prints its result as JSON. */
export function scriptFor(main, ...parameters) {
  const call = `(${main})(require(${JSON.stringify(ROOT)}), ...${JSON.stringify(parameters)})`;
  return `Promise.resolve(${call}).then((result) => console.log(JSON.stringify(result)))`;
}

/** Runs `main` on the built package in a process of its own, and returns its result. */
export function inChild(main, { flags = ['--expose-gc'], parameters = [], ...options } = {}) {
  const { status, stdout, stderr } = run(
    process.execPath,
    [...flags, '-e', scriptFor(main, ...parameters)],
    options,
  );
  if (status !== 0 || stderr !== '') throw new Error(`The child ended with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** A folder that is removed after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'radix-gmp-'));
  // On Windows, Node 20 cannot remove a folder while a file in it is still being closed.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** A process that is killed after the test. `printed(pattern)` waits for its output to match. */
export function start(command, parameters, { env, ...options } = {}) {
  const child = spawn(command, parameters, {
    cwd: ROOT,
    ...options,
    env: { ...process.env, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  onTestFinished(() => child.kill('SIGKILL'));
  const printed = (pattern) =>
    vi.waitFor(
      () =>
        pattern.exec(output.stdout) ??
        Promise.reject(new Error(`No ${pattern} in ${JSON.stringify(output)}`)),
      { timeout: 60_000, interval: 5 },
    );
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));
  return { child, output, printed, ended };
}
