import { promises as files } from 'node:fs';
import { fileURLToPath } from 'node:url';

import { conversionBetween } from '../../convert/prepared/prepare.js';
import { argument } from '../../foundation/errors/arguments.js';
import { ASYNC_OPTIONS, controlFrom, stageOf } from '../../foundation/runtime/async-control.js';
import { CONVERT_OPTIONS, settingsFrom } from '../../system/settings.js';
import { INPUT_OPTIONS, inputSettingsFrom } from '../input/settings.js';
import type { Sink } from '../output/output-buffer.js';
import { asksForGzip, gzipped } from './output/gzip.js';
import { writeOutput } from './output/output.js';
import { convertWhole } from './whole-number.js';

function pathOf(name: string, value: unknown): string {
  if (value instanceof URL && value.protocol === 'file:') return fileURLToPath(value);
  if (typeof value === 'string' && value !== '' && !value.includes('\0')) return value;
  throw argument.mismatch(name, 'a path or a file URL', value);
}

export async function convertWholeFile(
  input: unknown,
  output: unknown,
  from: unknown,
  to: unknown,
  options: unknown,
): Promise<void> {
  const [inputPath, outputPath] = [pathOf('The input', input), pathOf('The output', output)];
  const fields = argument.options(options, [
    ...CONVERT_OPTIONS,
    ...INPUT_OPTIONS,
    'counters',
    ...ASYNC_OPTIONS,
  ]);
  const conversion = conversionBetween(from, to, settingsFrom(fields));
  const given = inputSettingsFrom(fields);
  const control = controlFrom(fields);
  const isGzipped = asksForGzip(outputPath);
  control.signal?.throwIfAborted();

  const bytes = (await files.open(inputPath)).createReadStream();
  const produce = (sink: Sink): Promise<void> =>
    convertWhole(bytes, sink, conversion, given, stageOf(control, 0, 0.99));
  try {
    await writeOutput(outputPath, isGzipped ? (sink) => gzipped(sink, produce) : produce, control);
  } finally {
    bytes.destroy();
  }
}
