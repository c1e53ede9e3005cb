// Named pipes and open descriptors. To wait for the other end in a system call would take a thread
// of Node's pool, which no signal can free.

import { constants, openSync, write } from 'node:fs';
import type { Socket } from 'node:net';
import { promisify } from 'node:util';

import { hasCode } from '../../../foundation/errors/realms.js';
import { nodeModule } from '../../../foundation/runtime/node-modules.js';

const RETRY_MILLISECONDS = 5;

/** Tries again for as long as the attempt fails with this code. */
async function retrying<T>(
  code: string,
  signal: AbortSignal | undefined,
  attempt: () => T | Promise<T>,
): Promise<T> {
  for (;;) {
    signal?.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      if (!hasCode(error, code)) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
  }
}

/** Bun and Deno cannot make a socket of a descriptor, so there a named pipe is opened as a file. */
export const pipesAreSockets = (): boolean =>
  !('bun' in process.versions || 'deno' in process.versions);

/** Does not wait for the other end. */
export function openPipe(path: string, writable: boolean): { pipe: Socket; descriptor: number } {
  const net = nodeModule('net');
  const access = writable ? constants.O_WRONLY : constants.O_RDONLY;
  const fd = openSync(path, access | constants.O_NONBLOCK);
  // Errors are reported to the code that reads or writes, so the event itself is ignored.
  const pipe = new net.Socket({ fd, readable: !writable, writable }).on('error', () => undefined);
  return { pipe, descriptor: fd };
}

/** Opens a named pipe for writing, and waits until it has a reader. */
export function pipeToWrite(path: string, signal: AbortSignal | undefined): Promise<Socket> {
  return retrying('ENXIO', signal, () => openPipe(path, true).pipe);
}

export function writeToStream(
  stream: NodeJS.WritableStream,
  data: string | Uint8Array,
): Promise<void> {
  return new Promise((resolve, reject) =>
    stream.write(data, (error) => (error ? reject(error) : resolve())),
  );
}

/** Writes at the descriptor's current position, which it shares with the process that opened it. */
export async function writeToDescriptor(
  descriptor: number,
  data: string | Uint8Array,
  signal: AbortSignal | undefined,
): Promise<void> {
  let rest = typeof data === 'string' ? Buffer.from(data) : data;
  const writeSome = (): Promise<{ bytesWritten: number }> => promisify(write)(descriptor, rest);
  while (rest.length > 0)
    rest = rest.subarray((await retrying('EAGAIN', signal, writeSome)).bytesWritten);
}
