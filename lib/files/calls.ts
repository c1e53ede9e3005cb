// The public call on files. Its work is in convert-file.ts, which is loaded on first use.

import type { System } from '../numeral-system/numeral-system.js';
import type { ConvertOptions } from '../options/options.js';
import type { AsyncOptions } from '../runtime/async-control.js';
import type { FileUrl } from '../runtime/host/global-types.js';
import type { InputOptions } from '../streams/calls.js';
import { convertWholeFile } from './convert-file.js';

/** The options of {@link convertFile}. */
export interface FileOptions extends ConvertOptions, InputOptions, AsyncOptions {
  /** Passes over a counter at the start or the end of each line, as listings of digits have. */
  readonly counters?: boolean | undefined;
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
  input: string | FileUrl,
  output: string | FileUrl,
  from: System,
  to: System,
  options?: FileOptions,
): Promise<void> {
  return convertWholeFile(input, output, from, to, options);
}
