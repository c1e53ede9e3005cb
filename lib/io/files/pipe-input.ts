// Reads a named pipe to its end. A read that waits would take a thread of Node's pool, which no
// signal can free, so the pipe is a socket of the event loop.

import { createReadStream, readSync } from 'node:fs';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';

import { hasCode } from '../../foundation/errors/realms.js';
import { openPipe, pipesAreSockets } from './output/pipes.js';

const PROBE_MILLISECONDS = 25;

/**
 * On macOS the event loop is not told when the last writer leaves a named pipe. So an idle pipe is
 * also read directly, which gives nothing if it has no writer. That is the end, once it has had one.
 */
export function watchForEnd(pipe: Socket, descriptor: number, hasHadWriter: boolean): Socket {
  // Elsewhere a read may wait, or overtake one that is under way on another thread.
  if (process.platform === 'win32' || !pipesAreSockets()) return pipe;
  const probe = setInterval(() => {
    if (pipe.destroyed || pipe.readableLength > 0) return;
    const byte = Buffer.alloc(1);
    try {
      if (readSync(descriptor, byte) > 0) pipe.push(byte);
      else if (hasHadWriter || pipe.bytesRead > 0) pipe.push(null);
      else return;
    } catch (error) {
      if (!hasCode(error, 'EAGAIN')) pipe.destroy(error as Error);
    }
    hasHadWriter = true;
  }, PROBE_MILLISECONDS).unref();
  return pipe.once('close', () => clearInterval(probe));
}

export function pipeToRead(path: string): Readable {
  // As with a socket, an error is reported to the code that reads.
  if (!pipesAreSockets()) return createReadStream(path).on('error', () => undefined);
  const { pipe, descriptor } = openPipe(path, false);
  return watchForEnd(pipe, descriptor, false);
}
