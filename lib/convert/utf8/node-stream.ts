// A Node stream as a source of chunks. Node's own async iterator would destroy the stream, and a
// request's socket, when the input is refused. It also pauses and resumes the socket at each chunk.

import type { Readable } from 'node:stream';

import { RadixError } from '../../foundation/errors/radix-error.js';
import { isBytes } from '../../foundation/errors/realms.js';
import { later } from '../../foundation/runtime/time-slice.js';
import type { Chunks } from './chunks.js';

/** A stream is paused when this many bytes, or `MOST_WAITING_CHUNKS` chunks, are queued. */
const MOST_WAITING_BYTES = 2 ** 20;
const MOST_WAITING_CHUNKS = 256;
/**
 * Node drains every connection before it does anything else. So once all streams together have
 * given this many bytes, each pauses at its next chunk, and one resumes per turn of the event loop.
 */
const TURN_BYTES = 2 ** 20;
/** Up to this many queued bytes, `TURN_BYTES` pauses no stream, so short requests go first. */
const SHORT_BYTES = 2 ** 14;

let turnBytes = 0;
const stopped: (() => void)[] = [];

function nextTurn(): void {
  turnBytes = 0;
  stopped.shift()?.();
  if (stopped.length > 0) later(nextTurn);
}

/** Counts bytes against `TURN_BYTES`. If true, the stream must pause until `goOn` is called. */
function isOverTurn(bytes: number, goOn: () => void): boolean {
  if ((turnBytes += bytes) <= TURN_BYTES) return false;
  if (stopped.push(goOn) === 1) later(nextTurn);
  return true;
}

const cutShort = (): RadixError =>
  new RadixError('INVALID_NUMBER', 'The stream was closed before its end');

export function fromNodeStream(stream: Readable): Chunks {
  const wasFlowing = stream.readableFlowing;
  const waiting: unknown[] = [];
  let [size, most] = [0, MOST_WAITING_BYTES];
  let wake: (() => void) | undefined;
  let failure: unknown;
  let isLast = stream.readableEnded;
  const isFull = (): boolean => size > most || waiting.length >= MOST_WAITING_CHUNKS;
  const onChange = (): void => wake?.();
  const onEnd = (): void => {
    isLast = true;
    onChange();
  };
  const onError = (error: unknown): void => {
    failure = error;
    onChange();
  };
  const onData = (chunk: unknown): void => {
    waiting.push(chunk);
    const bytes = isBytes(chunk) ? chunk.length : Infinity;
    size += bytes;
    if (isFull()) onChange();
    if (isFull() || (size > SHORT_BYTES && isOverTurn(bytes, onChange))) stream.pause();
  };
  stream.on('data', onData).on('end', onEnd).on('close', onChange).on('error', onError);
  return {
    *next(mostBytes) {
      most = Math.min(mostBytes, MOST_WAITING_BYTES);
      while (!isFull() && !isLast) {
        if (failure || stream.destroyed) throw (failure ?? stream.errored ?? cutShort()) as Error;
        stream.resume();
        yield new Promise<void>((resolve) => (wake = resolve));
      }
      size = 0;
      return { chunks: waiting.splice(0), isLast };
    },
    close() {
      stream.off('data', onData).off('end', onEnd).off('close', onChange);
      // A stream that is destroyed may not have emitted its error yet.
      if (stream.destroyed) return;
      stream.off('error', onError);
      if (wasFlowing) stream.resume();
      else stream.pause();
    },
  };
}
