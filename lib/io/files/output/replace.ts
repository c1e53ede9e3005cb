// Replaces a file atomically: a temporary file is written in the same folder, and then renamed.

import { constants, promises as files, type Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';

import { hasCode, isError } from '../../../foundation/errors/realms.js';
import type { Sink } from '../../output/output-buffer.js';
import { beginFile, endFile } from './unfinished.js';

const REFUSALS = ['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP', 'EOPNOTSUPP'];

/**
 * Tries an optional step, and returns whether it worked. Some file systems lack such steps, as do
 * Yarn's layer over them and Node's permission model. Only a failure of the disk is thrown.
 */
async function isDone(step: () => Promise<void>): Promise<boolean> {
  try {
    await step();
    return true;
  } catch (error) {
    if (isError(error) && error.errno !== undefined && !hasCode(error, ...REFUSALS)) throw error;
    return false;
  }
}

/**
 * Copies the old file's owner, group and mode. Only the superuser may change the owner, but any
 * member of a group may set that group.
 */
async function inherit(file: FileHandle, path: string, old: Stats): Promise<void> {
  const setOwner = async (user: number): Promise<boolean> =>
    (await isDone(() => file.chown(user, old.gid))) ||
    isDone(() => files.chown(path, user, old.gid));
  // A hardened service may be killed for any chown, even one that changes nothing.
  const made = await files.stat(path);
  const differs = made.uid !== old.uid || made.gid !== old.gid;
  if (differs && !(await setOwner(old.uid))) await setOwner(-1);

  // If the owner or the group could not be kept, the new one must not get the old one's
  // permissions.
  const { uid, gid } = await files.stat(path);
  let mode = old.mode & (uid === old.uid && gid === old.gid ? 0o7777 : 0o777);
  if (gid !== old.gid) mode &= 0o707 | (mode << 3);
  if (!(await isDone(() => file.chmod(mode)))) await isDone(() => files.chmod(path, mode));
}

/**
 * Adds advice to the error for a file that is writable but cannot be replaced. The error keeps its
 * code.
 */
function withCure(error: unknown, path: string): unknown {
  if (hasCode(error, 'EACCES', 'EPERM', 'EROFS', 'EBUSY')) {
    error.message =
      `${error.code ?? ''}: '${path}' is replaced as a whole, and its folder or its mount does not allow that. ` +
      'Write to a folder of your own and copy the result, or redirect standard output to the file';
  }
  return error;
}

export async function replaceFile(
  path: string,
  old: Stats | undefined,
  produce: (sink: Sink) => Promise<void>,
  beforeRename: () => void,
): Promise<void> {
  if (old) await files.access(path, constants.W_OK);
  const temporary = join(dirname(path), `.radix-gmp-${crypto.randomUUID()}.tmp`);
  const refuse = (error: unknown): never => {
    throw old ? withCure(error, path) : error;
  };
  const create = (): Promise<FileHandle> => {
    beginFile(temporary);
    return files.open(temporary, 'wx', old ? 0o600 : 0o666).catch(refuse);
  };

  let opened: Promise<FileHandle> | undefined;
  try {
    // The temporary file is created and removed, so that a failure comes before the work. A kill
    // during the work then leaves no file behind.
    await (await create()).close();
    endFile(temporary);
    await produce(async (data) => (await (opened ??= create())).writeFile(data));
    const file = await (opened ??= create());
    if (old) await inherit(file, temporary, old);
    await isDone(() => file.sync());
    opened = undefined;
    await file.close();
    beforeRename();
    await files.rename(temporary, path).catch(refuse);
  } finally {
    // An error in closing is ignored, so that it does not hide the failure that led here.
    await opened?.then((file) => file.close()).catch(() => undefined);
    endFile(temporary);
  }
}
