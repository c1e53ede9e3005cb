// A binary file as text in some base, and back.

import { byteAlphabet, decodeDigits, encodeBytes, readDigitsOnly } from '../bytes/byte-codec.js';
import type { Conversion } from '../convert/conversion.js';
import { BYTE_BASE, type Digits } from '../engine/digits.js';
import type { Job } from '../engine/job.js';
import { runJobAsync } from '../engine/run.js';
import type { Steps } from '../engine/steps.js';
import type { AsyncControl } from '../engine/async-control.js';
import { checkDigits } from '../errors/limits.js';
import type { InputRules } from './input-rules.js';
import { loadChunks, type Source } from './load.js';
import { readWhole, writeWhole, type Sink } from './whole-number.js';

const WRITE_BYTES = 2 ** 20;

function* loadBytes(input: Source, job: Job): Steps<Digits> {
  const chunks: Buffer[] = [];
  let length = 0;
  yield* loadChunks(input, job, (chunk) => {
    chunks.push(Buffer.from(chunk));
    checkDigits('The input', (length += chunk.length), job.limits);
    return length;
  });
  yield* job.reserve(length);
  const bytes = job.allocate(length, BYTE_BASE);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
    yield;
  }
  return bytes;
}

export function encodeWhole(
  input: Source,
  output: Sink,
  { target, settings }: Conversion,
  control: AsyncControl,
): Promise<void> {
  const alphabet = byteAlphabet(target.alphabet);
  return runJobAsync(settings, control, function* (job) {
    const pieces = yield* encodeBytes(
      yield* loadBytes(input, job),
      alphabet,
      settings.width,
      false,
      job,
    );
    yield* writeWhole(pieces, alphabet, output, job);
  });
}

/** The conversion's width is the number of bytes. */
export function decodeWhole(
  input: Source,
  output: Sink,
  conversion: Conversion,
  rules: InputRules,
  control: AsyncControl,
): Promise<void> {
  const { settings } = conversion;
  const alphabet = byteAlphabet(conversion.source);
  return runJobAsync(settings, control, function* (job) {
    const digits = yield* readWhole(input, conversion, rules, job, (text, layout) =>
      readDigitsOnly(text, alphabet, job, layout),
    );
    const bytes = yield* decodeDigits(digits, alphabet, settings.width, job);
    for (let start = 0; start < bytes.length; start += WRITE_BYTES)
      yield output(new Uint8Array(bytes.subarray(start, start + WRITE_BYTES)));
  });
}
