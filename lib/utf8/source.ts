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

interface Next {
  readonly done?: boolean | undefined;
  readonly value?: unknown;
}

type NodeStream = import('node:stream').Readable;

export interface Chunks {
  next(): Steps<Next>;
  /** Lets go of the source, also while a chunk is awaited. */
  close(): void;
}

const ignore = (): undefined => undefined;

/**
 * Node's own iterator would destroy the stream on a refusal, and a request's socket with it. Told
 * not to, it still holds the stream paused while it waits for a chunk.
 */
function fromNodeStream(stream: NodeStream): Chunks {
  let wake: (() => void) | undefined;
  let failure: unknown;
  const onChange = (): void => wake?.();
  const onError = (error: unknown): void => {
    failure = error;
    onChange();
  };
  stream.on('readable', onChange).on('end', onChange).on('close', onChange).on('error', onError);
  return {
    *next() {
      for (;;) {
        const value: unknown = stream.destroyed ? null : stream.read();
        if (value !== null) return { value };
        if (stream.readableEnded) return { done: true };
        if (failure || stream.destroyed) throw (failure ?? stream.errored ?? cutShort()) as Error;
        yield new Promise<void>((resolve) => (wake = resolve));
      }
    },
    close() {
      stream.off('readable', onChange).off('end', onChange).off('close', onChange);
      // A stream that is destroyed may not have emitted its error yet.
      if (!stream.destroyed) stream.off('error', onError);
    },
  };
}

const cutShort = (): RadixError =>
  new RadixError('INVALID_NUMBER', 'The stream was closed before its end');

function fromWebStream(stream: WebStream): Chunks {
  const reader = stream.getReader();
  return {
    next: () => awaited(reader.read()),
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
    next: () => awaited(Promise.resolve(chunks.next())),
    close: () => void (async () => chunks.return?.())().catch(ignore),
  };
}

/** Listens to the source from now on, so that no error of it goes unheard. */
export function chunksOf(source: unknown): Chunks {
  const has = (method: PropertyKey): boolean =>
    typeof (source as Record<PropertyKey, unknown> | undefined)?.[method] === 'function';
  if (has('read') && has('off')) return fromNodeStream(source as NodeStream);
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

/** Copies all the chunks. `inspect` sees what has come after each, and may refuse it. */
export function* gather(
  chunks: Chunks,
  mostBytes: number,
  job: Job,
  inspect?: (blocks: Blocks) => Steps<void> | undefined,
): Steps<Blocks> {
  const blocks = new Blocks(job);
  for (;;) {
    const { done, value } = yield* chunks.next();
    if (done) return blocks;
    if (!isBytes(value)) throw argument.mismatch('Each chunk', 'a Uint8Array', value);
    if (blocks.size + value.length > mostBytes)
      throw overLimit('The input', 'maxDigits', job.limits);
    yield* blocks.append(value);
    yield* inspect?.(blocks) ?? [];
    yield;
  }
}
