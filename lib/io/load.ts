// Reads all of an input into memory, for as long as there is enough.

import { StringDecoder } from 'node:string_decoder';

import type { Conversion } from '../convert/conversion.js';
import type { Job } from '../engine/job.js';
import { awaited, type Steps } from '../engine/steps.js';
import { overLimit } from '../errors/limits.js';
import { WINDOW_UNITS, type Text } from '../text/cursor.js';
import { Rope } from '../text/rope.js';
import { decoderFor, longestInput, type InputRules } from './input-rules.js';

export type Source = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Memory is checked after each so many bytes. They may take twice as many as text. */
const STEP_BYTES = 2 ** 23;

/** `keep` returns how much has been kept so far, which will be needed at least once more. */
export function* loadChunks(
  input: Source,
  job: Job,
  keep: (chunk: Uint8Array) => number,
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

/** The input as text that is kept off the JavaScript heap, which is far smaller than the memory. */
export function* loadText(
  input: Source,
  conversion: Conversion,
  rules: InputRules,
  job: Job,
): Steps<Text> {
  const rope = new Rope();
  const append = (text: string): void => {
    const encoding = /[\u0100-\uffff]/.test(text) ? 'utf16le' : 'latin1';
    const bytes = Buffer.from(text, encoding);
    rope.append(text.length, () => bytes.toString(encoding));
    if (rope.length > longestInput(conversion))
      throw overLimit('The input', 'maxDigits', job.limits);
  };
  const decoder = decoderFor(conversion, rules);
  const utf8 = new StringDecoder('utf8');
  yield* loadChunks(input, job, (chunk) => {
    for (const bytes of decoder.write(chunk, WINDOW_UNITS)) append(utf8.write(bytes));
    return rope.length;
  });
  append(utf8.end(decoder.end()));
  return rope;
}
