// A binary file as text in some base, and back.

import type { Conversion } from '../../convert/prepared/conversion.js';
import { spellUtf8 } from '../../convert/utf8/output.js';
import { fromIterable, gather } from '../../convert/utf8/source.js';
import { BYTE_BASE, type Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { runJobAsync } from '../../engine/jobs/run.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { readDigitsOfBytes } from '../../general/byte-path.js';
import { settingsForCodec } from '../../general/check-route.js';
import { bytesOfDigits } from '../../general/plan/bytes.js';
import { arrangeBytes } from '../../general/write/bytes.js';
import type { Route } from '../../system/route.js';
import type { InputSettings } from '../input/settings.js';
import type { Sink } from '../output/output-buffer.js';
import { loadText, type Source } from './load.js';
import { readWhole, writeWhole } from './whole-number.js';

const WRITE_BYTES = 2 ** 20;

function* loadBytes(input: Source, job: Job): Steps<Digits> {
  const blocks = yield* gather(fromIterable(input), job.limits.maxDigits, job);
  yield* job.reserve(blocks.size);
  const bytes = job.allocate(blocks.size, BYTE_BASE);
  yield* blocks.copyTo(bytes);
  blocks.free();
  return bytes;
}

export function encodeWhole(
  input: Source,
  output: Sink,
  { source, target, settings }: Route,
  control: AsyncControl,
): Promise<void> {
  const route = { source, target, settings: settingsForCodec(target, 'to', settings) };
  return runJobAsync(settings, control, function* (job) {
    const bytes = yield* loadBytes(input, job);
    const pieces = yield* arrangeBytes(bytes, route, false, job);
    yield* writeWhole(spellUtf8(pieces, target, job), target, output);
  });
}

/** Decodes the whole input to bytes. Here the `width` setting is the number of bytes to write. */
export function decodeWhole(
  input: Source,
  output: Sink,
  conversion: Conversion,
  given: InputSettings,
  control: AsyncControl,
): Promise<void> {
  const { source, target } = conversion;
  const settings = settingsForCodec(source, 'from', {
    ...conversion.settings,
    length: conversion.settings.width,
  });
  const route = { source, target, settings };
  return runJobAsync(settings, control, function* (job) {
    const blocks = yield* loadText(input, conversion, given, job);
    const digits = yield* readWhole(blocks, conversion, given, job, (text, spacing) =>
      readDigitsOfBytes(text, route, true, job, spacing),
    );
    const bytes = yield* bytesOfDigits(digits, route, job);
    for (let start = 0; start < bytes.length; start += WRITE_BYTES)
      yield output(new Uint8Array(bytes.subarray(start, start + WRITE_BYTES)));
  });
}
