// Writes to a path, in the way that suits what is there.

import { promises as files } from 'node:fs';

import { hasCode } from '../../../foundation/errors/realms.js';
import type { AsyncControl } from '../../../foundation/runtime/async-control.js';
import type { Sink } from '../../output/output-buffer.js';
import { destinationOf } from './destination.js';
import { pipesAreSockets, pipeToWrite, writeToDescriptor, writeToStream } from './pipes.js';
import { replaceFile } from './replace.js';

type Produce = (sink: Sink) => Promise<void>;

async function fillPipe(path: string, produce: Produce, signal?: AbortSignal): Promise<void> {
  const pipe = await pipeToWrite(path, signal);
  try {
    await produce((data) => writeToStream(pipe, data));
  } finally {
    pipe.destroy();
  }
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

  if (old?.isFIFO() && pipesAreSockets()) await fillPipe(path, produce, signal);
  else if (destination.kind === 'descriptor' && old)
    await produce((data) => writeToDescriptor(destination.descriptor, data, signal));
  else await fillInPlace(path, old?.isFile() ? 'a' : 'w', produce);
  finish();
}
