// The way in for a number that comes in chunks: a Node stream, a web stream or any iterable.

import { argument } from '../errors/arguments.js';
import { overLimit } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import { isBytes } from '../errors/realms.js';
import type { Job } from '../jobs/job.js';
import type { Route } from '../plan/value.js';
import type { WebStream } from '../runtime/host/global-types.js';
import { awaited, type Steps } from '../runtime/steps.js';
import { Blocks } from './blocks.js';

/** A Node stream flows until so many of its bytes or its chunks wait. */
const MOST_WAITING_BYTES = 2 ** 20;
const MOST_WAITING_CHUNKS = 256;

type NodeStream = import('node:stream').Readable;

/** The chunks that have come, and whether they are the last. */
interface Arrival {
  readonly chunks: unknown[];
  readonly isLast: boolean;
}

export interface Chunks {
  /** It may wait for more, but only until there are over `mostBytes`. */
  next(mostBytes: number): Steps<Arrival>;
  /** Lets go of the source, also while a chunk is awaited. */
  close(): void;
}

const ignore = (): undefined => undefined;

function* arrivalOf(
  next: Promise<{ done?: boolean | undefined; value?: unknown }>,
): Steps<Arrival> {
  const { done = false, value } = yield* awaited(next);
  return { chunks: done ? [] : [value], isLast: done };
}

/**
 * Node's own iterator would destroy the stream on a refusal, and a request's socket with it. It also
 * stops and starts the socket for each chunk.
 */
function fromNodeStream(stream: NodeStream): Chunks {
  const wasFlowing = stream.readableFlowing;
  const waiting: unknown[] = [];
  let [size, most] = [0, MOST_WAITING_BYTES];
  let wake: (() => void) | undefined;
  let failure: unknown;
  const isFull = (): boolean => size > most || waiting.length >= MOST_WAITING_CHUNKS;
  const onChange = (): void => wake?.();
  const onError = (error: unknown): void => {
    failure = error;
    onChange();
  };
  const onData = (chunk: unknown): void => {
    waiting.push(chunk);
    size += isBytes(chunk) ? chunk.length : Infinity;
    if (!isFull()) return;
    stream.pause();
    onChange();
  };
  stream.on('data', onData).on('end', onChange).on('close', onChange).on('error', onError);
  return {
    *next(mostBytes) {
      most = Math.min(mostBytes, MOST_WAITING_BYTES);
      while (!isFull() && !stream.readableEnded) {
        if (failure || stream.destroyed) throw (failure ?? stream.errored ?? cutShort()) as Error;
        stream.resume();
        yield new Promise<void>((resolve) => (wake = resolve));
      }
      size = 0;
      return { chunks: waiting.splice(0), isLast: stream.readableEnded };
    },
    close() {
      stream.off('data', onData).off('end', onChange).off('close', onChange);
      // A stream that is destroyed may not have emitted its error yet.
      if (stream.destroyed) return;
      stream.off('error', onError);
      if (wasFlowing) stream.resume();
      else stream.pause();
    },
  };
}

const cutShort = (): RadixError =>
  new RadixError('INVALID_NUMBER', 'The stream was closed before its end');

function fromWebStream(stream: WebStream): Chunks {
  const reader = stream.getReader();
  return {
    next: () => arrivalOf(reader.read()),
    close() {
      reader.cancel().catch(ignore);
      reader.releaseLock();
    },
  };
}

export function fromIterable(source: AsyncIterable<unknown> | Iterable<unknown>): Chunks {
  const chunks =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  return {
    next: () => arrivalOf(Promise.resolve(chunks.next())),
    close: () => void (async () => chunks.return?.())().catch(ignore),
  };
}

/** Listens to the source from now on, so that no error of it goes unheard. */
export function chunksOf(source: unknown): Chunks {
  const has = (method: PropertyKey): boolean =>
    typeof (source as Record<PropertyKey, unknown> | undefined)?.[method] === 'function';
  if (has('pause') && has('off')) return fromNodeStream(source as NodeStream);
  if (has('getReader')) return fromWebStream(source as WebStream);
  if (has(Symbol.asyncIterator)) return fromIterable(source as AsyncIterable<unknown>);
  throw argument.mismatch(
    'The text',
    'a Uint8Array, or a stream or async iterable of them',
    source,
  );
}

/**
 * A number longer than this is refused unread. The bound allows three extra units for each unit of
 * a digit.
 */
export function longestInput({ source, settings }: Route): number {
  return 4 * settings.maxDigits * source.longestSymbol + 2 ** 20;
}

/** The same in UTF-8. */
export function longestUtf8(route: Route): number {
  return longestInput(route) * (route.source.highestUnit < 0x80 ? 1 : 3);
}

/** Looks at what has come, and may refuse it. */
export interface Inspector {
  /** The size past which it wants to look. */
  readonly unchecked: number;
  inspect(blocks: Blocks): Steps<void>;
}

function checkedChunk(chunk: unknown): Uint8Array {
  if (isBytes(chunk)) return chunk;
  throw argument.mismatch('Each chunk', 'a Uint8Array', chunk);
}

/** Takes in all that the source has. */
export function* gather(
  source: Chunks,
  mostBytes: number,
  job: Job,
  inspector?: Inspector,
): Steps<Blocks> {
  const blocks = new Blocks(job);
  for (;;) {
    const unchecked = Math.min(mostBytes, inspector?.unchecked ?? Infinity);
    const { chunks, isLast } = yield* source.next(unchecked - blocks.size);
    const arrived = new Blocks(job, chunks.map(checkedChunk));
    if (blocks.size + arrived.size > mostBytes)
      throw overLimit('The input', 'maxDigits', job.limits);
    // A stream that has come in one go has no more use for its chunks.
    if (isLast && blocks.size === 0) return arrived;
    for (const chunk of arrived.views()) yield* blocks.append(chunk);
    if (isLast) return blocks;
    if (inspector && blocks.size > unchecked) yield* inspector.inspect(blocks);
    yield;
  }
}
