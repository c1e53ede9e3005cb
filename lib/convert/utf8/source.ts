// Collects a number that comes in chunks: from a Node stream, a web stream or any iterable.

import type { Job } from '../../engine/jobs/job.js';
import { argument } from '../../foundation/errors/arguments.js';
import { overLimit } from '../../foundation/errors/limits.js';
import { isBytes } from '../../foundation/errors/realms.js';
import type { WebStream } from '../../foundation/runtime/global-types.js';
import { awaited, type Soon, type Steps } from '../../foundation/runtime/steps.js';
import type { Route } from '../../system/route.js';
import { Blocks } from './blocks.js';
import type { Arrival, Chunks } from './chunks.js';
import { fromNodeStream } from './node-stream.js';

const ignore = (): undefined => undefined;

function* arrivalOf(next: Soon<{ done?: boolean | undefined; value?: unknown }>): Steps<Arrival> {
  const { done = false, value } = yield* awaited(Promise.resolve(next));
  return { chunks: done ? [] : [value], isLast: done };
}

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
    next: () => arrivalOf(chunks.next()),
    close: () => void (async () => chunks.return?.())().catch(ignore),
  };
}

/** Wraps a stream or an async iterable. It listens at once, so no error event is missed. */
export function chunksOf(source: unknown): Chunks {
  const has = (method: PropertyKey): boolean =>
    typeof (source as Record<PropertyKey, unknown> | undefined)?.[method] === 'function';
  if (has('read') && has('pause'))
    return fromNodeStream(source as Parameters<typeof fromNodeStream>[0]);
  if (has('getReader')) return fromWebStream(source as WebStream);
  if (has(Symbol.asyncIterator)) return fromIterable(source as AsyncIterable<unknown>);
  throw argument.mismatch(
    'The text',
    'a Uint8Array, or a stream or async iterable of them',
    source,
  );
}

/**
 * The most UTF-16 units that a number's text may have. A longer text is refused unread. The bound
 * allows three extra units for each unit of a digit.
 */
export function longestInput({ source, settings }: Route): number {
  return 4 * settings.maxDigits * source.longestSymbol + 2 ** 20;
}

/** The most bytes that a number's text may have in UTF-8. A longer text is refused unread. */
export function longestUtf8(route: Route): number {
  return longestInput(route) * (route.source.highestUnit < 0x80 ? 1 : 3);
}

/** Checks the bytes that `gather` has collected so far, and may throw to refuse the input. */
export interface Inspector {
  /** `inspect` is called once there are more bytes than this. */
  readonly unchecked: number;
  inspect(blocks: Blocks): Steps<void>;
}

function checkedChunk(chunk: unknown): Uint8Array {
  if (isBytes(chunk)) return chunk;
  throw argument.mismatch('Each chunk', 'a Uint8Array', chunk);
}

/** Reads the source to its end. Throws `LIMIT_EXCEEDED` if it has over `mostBytes`. */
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
    // The whole input came at once, so the source will not reuse its chunks, and they need no copy.
    if (isLast && blocks.size === 0) return arrived;
    for (const chunk of arrived.views()) yield* blocks.append(chunk);
    if (isLast) return blocks;
    if (inspector && blocks.size > unchecked) yield* inspector.inspect(blocks);
    yield;
  }
}
