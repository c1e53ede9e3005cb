// Where the command reads and writes.

import {
  closeSync,
  createReadStream,
  fstatSync,
  openSync,
  readSync,
  statSync,
  type BigIntStats,
} from 'node:fs';
import { constants } from 'node:os';

import { argument } from '../foundation/errors/arguments.js';
import { destinationOf } from '../io/files/output/destination.js';
import { sinkFor, writeOutput } from '../io/files/output/output.js';
import { removeUnfinishedFiles } from '../io/files/output/unfinished.js';
import type { Sink } from '../io/output/output-buffer.js';
import type { ProgressBar } from './progress-bar.js';

const READ_BYTES = 2 ** 18;
/** Process 1, as in a container, gets no default action for signals, so it must exit by itself. */
const isInit = process.pid === 1;

export interface Input {
  /** A chunk is valid until the next is asked for. */
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Absent for a pipe or a terminal. */
  readonly file?: BigIntStats;
  readonly close: () => void;
}

/**
 * Reads a file synchronously. Unlike a pipe, a file never waits for a writer, and this saves a trip
 * to another thread and a new buffer for each chunk.
 */
function* chunksOfFile(descriptor: number): Generator<Uint8Array, void> {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  for (let size; (size = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, size);
  // Windows does not let the output replace an input that is still open.
  if (descriptor !== 0) closeSync(descriptor);
}

export function openInput(path: string | undefined): Input {
  const isNamed = path !== undefined && path !== '-';
  const descriptor = isNamed ? openSync(path, 'r') : 0;
  const stats = fstatSync(descriptor, { bigint: true });
  if (stats.isFile() || stats.isDirectory()) {
    return { chunks: chunksOfFile(descriptor), file: stats, close: () => undefined };
  }
  // On macOS, `process.stdin` is not told when the last writer leaves a named pipe.
  const asFile = isNamed || (stats.isFIFO() && process.platform === 'darwin');
  const stream = asFile ? createReadStream('', { fd: descriptor }) : process.stdin;
  return { chunks: stream, close: () => stream.destroy() };
}

/** Refuses to write directly to the input file, which would then grow as it is read. */
export async function refuseOwnInput(input: Input | undefined, path = '-'): Promise<void> {
  const { file } = input ?? {};
  if (!file?.isFile() || (path !== '-' && (await destinationOf(path)).kind === 'name')) return;
  const options = { bigint: true, throwIfNoEntry: false } as const;
  const output = path === '-' ? fstatSync(1, options) : statSync(path, options);
  // Some file systems of Windows give every file the number 0.
  if (output?.isFile() && file.ino > 0 && output.dev === file.dev && output.ino === file.ino)
    throw argument.error('The input file is the output too. To replace it, name it with --output');
}

/** Cleans up on a signal, and then lets the signal end the process, as the shell expects. */
function endOn(signal: NodeJS.Signals, bar: ProgressBar): void {
  process.once(signal, () => {
    bar.clear();
    removeUnfinishedFiles();
    if (isInit) process.exit(128 + constants.signals[signal]);
    process.kill(process.pid, signal);
  });
}

export function withOutput(
  path: string | undefined,
  bar: ProgressBar,
  produce: (sink: Sink) => Promise<void>,
): Promise<void> {
  const isFile = path !== undefined && path !== '-';
  if (isFile || isInit)
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) endOn(signal, bar);
  if (isFile) return writeOutput(path, produce);
  const sink = sinkFor(1);
  return produce((data) => {
    if (process.stdout.isTTY) bar.clear();
    return sink(data);
  });
}
