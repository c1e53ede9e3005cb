import { promises as files } from 'node:fs';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';

import { conversionFor } from '../convert/conversion.js';
import type { ConvertOptions } from '../settings/options.js';
import { CONVERT_OPTIONS, settingsFrom } from '../settings/settings.js';
import { ASYNC_OPTIONS, stageOf, controlFrom, type AsyncOptions } from '../engine/async-control.js';
import { argument } from '../errors/arguments.js';
import type { System } from '../numeral-system.js';
import { writeOutput } from './files/output.js';
import { pipeToRead } from './files/pipes.js';
import { INPUT_OPTIONS, inputRulesFrom, type InputOptions } from './input-rules.js';
import { convertWhole } from './whole-number.js';

/** The options of {@link convertFile}. */
export interface FileOptions extends ConvertOptions, InputOptions, AsyncOptions {
  /** Passes over a counter at the start or the end of each line, as listings of digits have. */
  readonly counters?: boolean | undefined;
}

function pathOf(name: string, value: unknown): string {
  if (value instanceof URL && value.protocol === 'file:') return fileURLToPath(value);
  if (typeof value === 'string' && value !== '' && !value.includes('\0')) return value;
  throw argument.mismatch(name, 'a path or a file URL', value);
}

async function openInput(path: string): Promise<Readable> {
  const stats = await files.stat(path).catch(() => undefined);
  return stats?.isFIFO() ? pipeToRead(path) : (await files.open(path)).createReadStream();
}

/**
 * Converts the one number in a file, which may be wrapped into lines and blocks, and may be longer
 * than any string. The output file appears whole or not at all, and may be the input file. A
 * failure of the file system is passed on as Node reports it.
 *
 * @example
 * await convertFile('pi.txt', 'pi.hex', 10, 16, { maxDigits: 2e9 });
 */
export async function convertFile(
  input: string | URL,
  output: string | URL,
  from: System,
  to: System,
  options?: FileOptions,
): Promise<void> {
  const [inputPath, outputPath] = [pathOf('The input', input), pathOf('The output', output)];
  const fields = argument.fields('the options', options, [
    ...CONVERT_OPTIONS,
    ...INPUT_OPTIONS,
    'counters',
    ...ASYNC_OPTIONS,
  ]);
  const conversion = conversionFor(from, to, settingsFrom(fields));
  const rules = inputRulesFrom(fields);
  const control = controlFrom(fields);
  control.signal?.throwIfAborted();

  const bytes = await openInput(inputPath);
  try {
    await writeOutput(
      outputPath,
      (sink) => convertWhole(bytes, sink, conversion, rules, stageOf(control, 0, 0.99)),
      control,
    );
  } finally {
    bytes.destroy();
  }
}
