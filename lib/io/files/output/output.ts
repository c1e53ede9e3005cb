// Writes to a path: a regular file is replaced, and anything else is written directly.

import { fstatSync, promises as files, writeFile } from 'node:fs';
import { promisify } from 'node:util';

import { hasCode } from '../../../foundation/errors/realms.js';
import type { AsyncControl } from '../../../foundation/runtime/async-control.js';
import type { Sink } from '../../output/output-buffer.js';
import { destinationOf } from './destination.js';
import { replaceFile } from './replace.js';

type Produce = (sink: Sink) => Promise<void>;

const writeAll = promisify(writeFile);

/**
 * Writes at the descriptor's own position, which it shares with the process that opened it. Node's
 * standard streams can wait for a slow reader, but in a file they drop what a full disk refuses.
 */
export function sinkFor(descriptor: number): Sink {
  if (![1, 2].includes(descriptor) || fstatSync(descriptor).isFile())
    return (data) => writeAll(descriptor, data);
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  return (data) =>
    new Promise((resolve, reject) =>
      stream.write(data, (error) => {
        if (error) {
          // The stream also emits the error, which must not go uncaught.
          stream.once('error', reject);
          reject(error);
        } else resolve();
      }),
    );
}

async function fillInPlace(path: string, flag: 'a' | 'w', produce: Produce): Promise<void> {
  const file = await files.open(path, flag);
  try {
    await produce((data) => file.writeFile(data));
  } finally {
    await file.close();
  }
}

/**
 * A file is replaced as a whole, so it may also be the input, and it stays as it was if this rejects.
 * A device, a pipe or a file that is already open cannot be replaced, and is written directly.
 */
export async function writeOutput(
  path: string,
  produce: Produce,
  { signal, onProgress }: Partial<AsyncControl> = {},
): Promise<void> {
  const finish = (): void => {
    signal?.throwIfAborted();
    onProgress?.(1);
  };
  const old = await files.stat(path).catch((error: unknown) => {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  });
  const destination = await destinationOf(path);
  if (destination.kind === 'name' && (!old || old.isFile()))
    return replaceFile(destination.path, old, produce, finish);

  // A pipe on a descriptor above 2 is opened anew, since that descriptor may be non-blocking.
  if (destination.kind === 'descriptor' && old && (destination.descriptor <= 2 || !old.isFIFO()))
    await produce(sinkFor(destination.descriptor));
  else await fillInPlace(path, old?.isFile() ? 'a' : 'w', produce);
  finish();
}
