// An output file that appears whole or not at all.

// Not node:fs/promises, which would add to the start-up of programs that write no file.
import { constants, promises as files, rmSync } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';

import type { Sink } from './whole-number.js';

const unfinished = new Set<string>();

/** For a process that is about to end. */
export function removeUnfinishedFiles(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

function isMissing(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === 'ENOENT';
}

/** The file behind any symbolic links, also where it does not exist yet. */
async function destinationOf(path: string): Promise<string> {
  try {
    return await files.realpath(path);
  } catch (error) {
    if (!isMissing(error)) throw error;
    const link = await files.readlink(path).catch(() => undefined);
    return link === undefined
      ? join(await files.realpath(dirname(path)), basename(path))
      : destinationOf(resolve(dirname(path), link));
  }
}

async function fill(file: FileHandle, produce: (sink: Sink) => Promise<void>): Promise<void> {
  try {
    await produce((data) => file.writeFile(data));
  } finally {
    await file.close();
  }
}

/**
 * Writes beside `path`, and renames once all is on disk. So `path` may also be the input. A device
 * or a pipe cannot be replaced, and is written directly.
 */
export async function writeAtomically(
  path: string,
  produce: (sink: Sink) => Promise<void>,
): Promise<void> {
  const existing = await files.stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return fill(await files.open(path, 'w'), produce);
  if (existing) await files.access(path, constants.W_OK);

  const destination = await destinationOf(path);
  const temporary = join(dirname(destination), `.radix-gmp-${crypto.randomUUID()}.tmp`);
  if (unfinished.size === 0) process.on('exit', removeUnfinishedFiles);
  unfinished.add(temporary);
  try {
    const file = await files.open(temporary, 'wx', existing ? 0o600 : 0o666);
    await fill(file, async (sink) => {
      await produce(sink);
      if (existing) {
        // Only the superuser may give a file away.
        await file.chown(existing.uid, existing.gid).catch(() => undefined);
        await file.chmod(existing.mode);
      }
      await file.sync();
    });
    await files.rename(temporary, destination);
  } finally {
    rmSync(temporary, { force: true });
    unfinished.delete(temporary);
    if (unfinished.size === 0) process.off('exit', removeUnfinishedFiles);
  }
}
