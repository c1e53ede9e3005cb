// Temporary files that should not outlast the process. Signals are left to the host, because any
// listener takes away a signal's default action.

import { rmSync } from 'node:fs';

const paths = new Set<string>();

/** Deletes all temporary files, synchronously, for a process that is about to end. */
export function removeUnfinishedFiles(): void {
  for (const path of paths) rmSync(path, { force: true });
}

export function beginFile(path: string): void {
  if (paths.size === 0) process.prependListener('exit', removeUnfinishedFiles);
  paths.add(path);
}

/** Removes the file, unless it has been renamed. */
export function endFile(path: string): void {
  if (!paths.delete(path)) return;
  if (paths.size === 0) process.off('exit', removeUnfinishedFiles);
  rmSync(path, { force: true });
}
