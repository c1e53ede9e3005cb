// A binary file as text in some base, and back.

import { readDigitsOfBytes } from '../conversion/byte-path.js';
import { settingsForCodec } from '../conversion/check-route.js';
import type { Conversion } from '../conversion/conversion.js';
import { BYTE_BASE, type Digits } from '../engine/digits.js';
import type { Job } from '../jobs/job.js';
import { runJobAsync } from '../jobs/run.js';
import { bytesOfDigits } from '../plan/bytes.js';
import type { Route } from '../plan/value.js';
import type { AsyncControl } from '../runtime/async-control.js';
import type { Steps } from '../runtime/steps.js';
import type { InputSettings } from '../streams/input/settings.js';
import type { Sink } from '../streams/output/output-buffer.js';
import { spellUtf8 } from '../utf8/output.js';
import { fromIterable, gather } from '../utf8/source.js';
import { arrangeBytes } from '../write/bytes.js';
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

/** The conversion's width is the number of bytes. */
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
