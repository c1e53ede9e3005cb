// Reads all of an input into memory, for as long as there is enough.

import { isUtf8 } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';

import type { Conversion } from '../conversion/conversion.js';
import { overLimit } from '../errors/limits.js';
import type { Job } from '../jobs/job.js';
import { WINDOW_UNITS, type Text } from '../read/cursor.js';
import { Rope } from '../read/rope.js';
import { awaited, type Steps } from '../runtime/steps.js';
import type { Chunk } from '../streams/input/decoder.js';
import type { Unpacker } from '../streams/input/gzip.js';
import { LINE_FEED } from '../streams/input/line-breaks.js';
import {
  decoderFor,
  longestInput,
  unpackerFor,
  type InputSettings,
} from '../streams/input/settings.js';
import { linesIn } from '../streams/lines/line-splitter.js';

export type Source = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/**
 * Free memory is checked each time this many bytes have been read. As text, they may take twice as
 * much.
 */
const STEP_BYTES = 2 ** 23;

/** `keep` returns how much has been kept so far, which will be needed at least once more. */
export function* loadChunks<T extends Chunk>(
  input: AsyncIterable<T> | Iterable<T>,
  job: Job,
  keep: (chunk: T) => number,
): Steps<void> {
  const chunks =
    Symbol.asyncIterator in input ? input[Symbol.asyncIterator]() : input[Symbol.iterator]();
  for (let unchecked = 0; ;) {
    const next = yield* awaited(Promise.resolve(chunks.next()));
    if (next.done) return;
    const kept = keep(next.value);
    unchecked += next.value.length;
    yield;
    if (unchecked < STEP_BYTES) continue;
    yield* job.reserve(kept + 2 * STEP_BYTES);
    unchecked = 0;
  }
}

async function* unpacked(input: Source, unpacker: Unpacker): AsyncGenerator<Chunk, void> {
  for await (const chunk of input) yield* unpacker.write(chunk);
  yield* unpacker.end();
}

export interface Loaded {
  readonly text: Text;
  /** The first line that is not UTF-8, if there is one. */
  readonly badLine: Buffer | undefined;
}

/** The input as text that is kept off the JavaScript heap, which is far smaller than the memory. */
export function* loadText(
  input: Source,
  conversion: Conversion,
  given: InputSettings,
  job: Job,
): Steps<Loaded> {
  const rope = new Rope();
  const utf8 = new StringDecoder('utf8');
  let badLine: Buffer | undefined;
  const append = (text: string, saved: Buffer): void => {
    const encoding = /[\u0100-\uffff]/.test(text) ? 'utf16le' : 'latin1';
    const bytes = Buffer.from(text, encoding);
    rope.append(text.length, () => bytes.toString(encoding));
    if (rope.length > longestInput(conversion))
      throw overLimit('The input', 'maxDigits', job.limits);
    if (encoding === 'utf16le' && text.includes('\ufffd'))
      badLine ??= [...linesIn(Buffer.concat([saved, Buffer.of(LINE_FEED)]))].find(
        (line) => !isUtf8(line),
      );
  };
  const decoder = decoderFor(conversion.source, given);
  yield* loadChunks(unpacked(input, unpackerFor(conversion.source, given)), job, (chunk) => {
    for (const bytes of decoder.write(chunk, WINDOW_UNITS)) append(utf8.write(bytes), bytes);
    return rope.length;
  });
  const last = decoder.end();
  append(utf8.end(last), last);
  return { text: rope, badLine };
}
