// Where the command reads and writes.

import { fstatSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Readable } from 'node:stream';

import { removeUnfinishedFiles, writeAtomically } from '../io/atomic-file.js';
import type { Sink } from '../io/whole-number.js';
import type { ProgressBar } from './progress-bar.js';

export interface Input {
  readonly bytes: Readable;
  /** Unknown for a pipe or a terminal. */
  readonly size: number | undefined;
}

export async function openInput(path: string | undefined): Promise<Input> {
  const file = path === undefined || path === '-' ? undefined : await open(path);
  const stats = fstatSync(file?.fd ?? 0);
  return {
    bytes: file?.createReadStream() ?? process.stdin,
    size: stats.isFile() ? stats.size : undefined,
  };
}

/** The process still ends by the signal, as the shell expects. */
function cleanUpOn(signal: NodeJS.Signals, bar: ProgressBar): void {
  process.once(signal, () => {
    bar.clear();
    removeUnfinishedFiles();
    process.kill(process.pid, signal);
  });
}

export function withOutput(
  path: string | undefined,
  bar: ProgressBar,
  produce: (sink: Sink) => Promise<void>,
): Promise<void> {
  if (path !== undefined && path !== '-') {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) cleanUpOn(signal, bar);
    return writeAtomically(path, produce);
  }
  return produce((data) => {
    if (process.stdout.isTTY) bar.clear();
    return new Promise((resolve, reject) =>
      process.stdout.write(data, (error) => (error ? reject(error) : resolve())),
    );
  });
}
