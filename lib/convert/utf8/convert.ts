// One number from bytes of text to bytes of text.

import type { NewBytes } from '../../engine/digits.js';
import { Job } from '../../engine/jobs/job.js';
import { runJob, runJobAsync } from '../../engine/jobs/run.js';
import { argument } from '../../foundation/errors/arguments.js';
import { checkCeiling, MAX_ARRAY_BYTES, overLimit } from '../../foundation/errors/limits.js';
import { located, RadixError } from '../../foundation/errors/radix-error.js';
import { isBytes } from '../../foundation/errors/realms.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import { finishAsync, turnIfDue } from '../../foundation/runtime/event-loop.js';
import { awaited, type Steps } from '../../foundation/runtime/steps.js';
import { admit, piecesFor, readFor } from '../../general/general-path.js';
import type { Written } from '../../general/read/written.js';
import { MAX_INSTANT_UNITS, MAX_TEXT_UNITS } from '../../short/bounds.js';
import { resolveSystem } from '../../system/resolve.js';
import { specOf } from '../../system/spec-of.js';
import type { Conversion } from '../prepared/conversion.js';
import { Blocks } from './blocks.js';
import type { Chunks } from './chunks.js';
import { spellUtf8, utf8Of } from './output.js';
import { chunksOf, gather, longestUtf8 } from './source.js';
import { Utf8Text } from './text.js';

/** Has the addon read, convert and write the number. Returns `undefined` if the addon declines. */
export function* convertNatively(
  blocks: Blocks,
  conversion: Conversion,
  job: Job,
): Steps<NewBytes | undefined> {
  if (blocks.size > MAX_TEXT_UNITS) return undefined;
  // A background task gets a copy, since the caller could detach its buffers in the meantime.
  const copies = blocks.areGiven && job.control !== undefined;
  const outcome = yield* awaited(conversion.native?.convertUtf8(blocks.views(), copies, job));
  return ArrayBuffer.isView(outcome) ? outcome : undefined;
}

function* readBytes(text: Utf8Text, conversion: Conversion, job: Job): Steps<Written> {
  if (job.control) yield* admit(text.length, conversion, job);
  try {
    return yield* readFor(text, conversion, job);
  } catch (error) {
    if (!(error instanceof RadixError) || error.index === undefined) throw error;
    throw located(error, '', { index: text.offsetOf(error.index) });
  }
}

function* joined(parts: Iterable<NewBytes>, job: Job): Steps<NewBytes> {
  const blocks = new Blocks(job);
  for (const part of parts) {
    checkCeiling(blocks.size + part.length, MAX_ARRAY_BYTES, 'bytes', 'a typed array');
    yield* blocks.append(part);
    yield;
  }
  const result = new Uint8Array(yield* job.allocateResult(blocks.size));
  yield* blocks.copyTo(result);
  return result;
}

function* convertGenerally(blocks: Blocks, conversion: Conversion, job: Job): Steps<NewBytes> {
  const text = yield* Utf8Text.of(blocks);
  if (text.fault !== undefined)
    throw new RadixError('INVALID_DIGIT', 'The text is not UTF-8', { index: text.fault });
  const short =
    text.length <= MAX_INSTANT_UNITS
      ? conversion.convertAtOnce(text.slice(0, text.length))
      : undefined;
  if (short !== undefined) return utf8Of(short);
  const written = yield* readBytes(text, conversion, job);
  blocks.free();
  const pieces = yield* piecesFor(written, conversion, job);
  return yield* joined(spellUtf8(pieces, conversion.target, job), job);
}

function* convertBlocks(blocks: Blocks, conversion: Conversion, job: Job): Steps<NewBytes> {
  return (
    (yield* convertNatively(blocks, conversion, job)) ??
    (yield* convertGenerally(blocks, conversion, job))
  );
}

/** Copies the bytes before it returns its promise. If the addon takes them, it makes the copy. */
async function convertCallersBytes(
  bytes: Uint8Array,
  conversion: Conversion,
  job: Job,
  control: AsyncControl,
): Promise<NewBytes> {
  control.signal?.throwIfAborted();
  const soon =
    bytes.length > MAX_TEXT_UNITS ? undefined : conversion.native?.convertUtf8([bytes], true, job);
  const outcome = soon && (await soon);
  if (outcome && ArrayBuffer.isView(outcome)) {
    // A loop of short calls would otherwise never leave the microtask queue.
    if (outcome === soon) await turnIfDue(control);
    return outcome;
  }
  const copy = new Blocks(job, outcome && [new Uint8Array(outcome)]);
  if (!outcome) copy.add(bytes);
  return finishAsync(convertGenerally(copy, conversion, job), control);
}

/** Reads the start of a text, only to refuse it if it has too many digits already. */
function* checkStart(blocks: Blocks, conversion: Conversion, job: Job): Steps<void> {
  const { source, target, settings } = conversion;
  // The end of the text has not come yet, so it is read in a system without the suffix.
  const { definition } = source;
  const opened = definition.suffix
    ? resolveSystem({ ...specOf(source), suffix: undefined })
    : source;
  // The last symbol may be cut short and read as several digits, so the limit allows for those.
  const maxDigits = settings.maxDigits + source.longestSymbol - 1;
  const trial = new Job(job.engine, { ...settings, maxDigits }, job.control);
  try {
    yield* readFor(yield* Utf8Text.of(blocks), { source: opened, target, settings }, trial);
  } catch (error) {
    job.control?.signal?.throwIfAborted();
    if (!(error instanceof RadixError)) throw error;
    if (error.code === 'LIMIT_EXCEEDED') throw overLimit('The input', 'maxDigits', settings);
  } finally {
    trial.end();
  }
}

function* convertChunks(chunks: Chunks, conversion: Conversion, job: Job): Steps<NewBytes> {
  const inspector = {
    // Until it has more bytes than this, a text cannot have too many digits.
    unchecked: conversion.settings.maxDigits,
    inspect(start: Blocks) {
      this.unchecked = 1.5 * start.size;
      return checkStart(start, conversion, job);
    },
  };
  const blocks = yield* gather(chunks, longestUtf8(conversion), job, inspector);
  return yield* convertBlocks(blocks, conversion, job);
}

export function convertUtf8(conversion: Conversion, text: unknown): NewBytes {
  if (!isBytes(text)) throw argument.mismatch('The text', 'a Uint8Array', text);
  return runJob(conversion.settings, (job) =>
    convertBlocks(new Blocks(job, [text]), conversion, job),
  );
}

export function convertUtf8Async(
  conversion: Conversion,
  text: unknown,
  control: AsyncControl,
): Promise<NewBytes> {
  const { settings } = conversion;
  if (!isBytes(text)) {
    const chunks = chunksOf(text);
    return runJobAsync(settings, control, (job) => convertChunks(chunks, conversion, job)).finally(
      () => chunks.close(),
    );
  }
  return runJobAsync(settings, control, (job) =>
    convertCallersBytes(text, conversion, job, control),
  );
}
