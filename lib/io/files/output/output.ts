// Writes to a path: a regular file is replaced, and anything else is written directly.

import { promises as files, writeFile } from 'node:fs';
import { promisify } from 'node:util';

import { hasCode } from '../../../foundation/errors/realms.js';
import type { AsyncControl } from '../../../foundation/runtime/async-control.js';
import type { Sink } from '../../output/output-buffer.js';
import { destinationOf } from './destination.js';
import { replaceFile } from './replace.js';

type Produce = (sink: Sink) => Promise<void>;

/** Resolves when the stream has taken the data. A failure rejects, and is not also an uncaught event. */
export function writeToStream(
  stream: NodeJS.WritableStream,
  data: string | Uint8Array,
): Promise<void> {
  return new Promise((resolve, reject) =>
    stream.write(data, (error) => {
      if (error) stream.once('error', () => undefined);
      if (error) reject(error);
      else resolve();
    }),
  );
}

/**
 * Writes at the descriptor's own position, which it shares with the process that opened it. Node's
 * streams for standard output and error can also wait for a slow reader.
 */
function sinkFor(descriptor: number): Sink {
  const stream = descriptor === 1 ? process.stdout : descriptor === 2 ? process.stderr : undefined;
  return (data) => (stream ? writeToStream(stream, data) : promisify(writeFile)(descriptor, data));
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
