// The public call on files. Its work is in convert-file.ts, which is loaded on first use.

import type { System } from '../../convert/numeral-system.js';
import type { AsyncOptions } from '../../foundation/runtime/async-control.js';
import type { FileUrl } from '../../foundation/runtime/global-types.js';
import type { ConvertOptions } from '../../system/options.js';
import type { InputOptions } from '../streams/calls.js';
import { convertWholeFile } from './convert-file.js';

/** The options of {@link convertFile}. */
export interface FileOptions extends ConvertOptions, InputOptions, AsyncOptions {
  /**
   * Skips a counter at the start or the end of each line, as in `14159 26535 : 10`. A counter with
   * a colon, a bar or brackets may be missing on some lines. The counters must rise, by no more
   * than the length of the text between them, so that a block of digits is not taken for one. If
   * only spaces set the counters apart, the file is refused unless this is `true` or `false`.
   */
  readonly counters?: boolean | undefined;
}

/**
 * Converts the one number in a file, which may be wrapped into lines and blocks, and may be longer
 * than any string. The output file appears whole or not at all, and may be the input file. A
 * failure of the file system is passed on as Node reports it.
 *
 * White space is skipped, unless the system uses it for a digit or as its delimiter. So is the
 * backslash with which bc continues a line, unless `strict`. The output ends with a line feed, and
 * is gzipped if its name ends with `.gz`.
 *
 * The output is written to a temporary file, which is renamed just after the last report of
 * progress. A worker thread that is terminated in mid-write leaves that file. Renaming means that:
 * - other hard links, ACLs and extended attributes stay with the old file;
 * - if the writer is not in the old file's group, the new group gets no more than others had;
 * - a file in a read-only or sticky folder, or one that is mounted on its own, may not be
 *   replaceable, which is an error. Write elsewhere and copy.
 *
 * A device, a pipe or `/dev/fd/N` is written directly, so `>> log` appends. Either path may be a
 * named pipe. The call then waits for its other end, and the `signal` cannot end that wait.
 *
 * @example
 * await convertFile('pi.txt', 'pi.hex', 10, 16, { maxDigits: 2e9 });
 * await convertFile('pi.hex', 'pi.txt', 16, 10, { precision: 'source' });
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
