// Temporary files that must not outlast the process.

import { rmSync } from 'node:fs';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const paths = new Set<string>();

/** For a process that is about to end. */
export function removeUnfinishedFiles(): void {
  for (const path of paths) rmSync(path, { force: true });
}

/**
 * Removes the files. The signal still ends the process, unless the program listens for it. This
 * listener removes itself first, because other libraries' listeners also act only when they are the
 * last.
 */
function onSignal(signal: NodeJS.Signals): void {
  process.off(signal, onSignal);
  if (process.listenerCount(signal) > 0) {
    process.nextTick(watch);
    return;
  }
  removeUnfinishedFiles();
  process.kill(process.pid, signal);
}

/** Keeps the listeners installed for as long as there are unfinished files. */
function watch(): void {
  const events: NodeJS.EventEmitter = process;
  const keep = (event: string, listener: (signal: NodeJS.Signals) => void): void => {
    if (paths.size === 0) events.off(event, listener);
    else if (!events.listeners(event).includes(listener)) events.prependListener(event, listener);
  };
  keep('exit', removeUnfinishedFiles);
  for (const signal of ENDING_SIGNALS) keep(signal, onSignal);
}

export function beginFile(path: string): void {
  paths.add(path);
  watch();
}

/** Removes the file, unless it has been renamed. */
export function endFile(path: string): void {
  if (!paths.delete(path)) return;
  watch();
  rmSync(path, { force: true });
}
