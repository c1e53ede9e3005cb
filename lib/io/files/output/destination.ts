// Resolves an output path as the operating system would: to a file name or an open descriptor.

// Not node:fs/promises, which would add to the start-up of programs that write no file.
import { promises as files } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** The folders that list open descriptors, such as `/proc/123/fd`. `/dev/stdout` links into one. */
const DESCRIPTORS = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd$/;
/** The most symbolic links that are followed, which is Linux's own limit. */
const MAX_LINKS = 40;

export type PathTarget =
  /** A file's path, with all symbolic links resolved. The file may not exist yet. */
  | { readonly kind: 'name'; readonly path: string }
  | { readonly kind: 'descriptor'; readonly descriptor: number }
  /** Any other path. It is passed to the system, which opens it or refuses it. */
  | { readonly kind: 'other' };

/**
 * Follows links one by one. The path is never normalised as text, because `..` after a link leads
 * to the parent of the link's target.
 */
export async function destinationOf(given: string): Promise<PathTarget> {
  let path = given;
  for (let links = 0; links <= MAX_LINKS && !path.endsWith('/') && !path.endsWith(sep); links++) {
    const [folder, name] = [await files.realpath(dirname(path)), basename(path)];
    const [isOpenFile, owner] = DESCRIPTORS.exec(folder) ?? [];
    if (isOpenFile) {
      const isOwn = /^\d+$/.test(name) && Number(owner ?? process.pid) === process.pid;
      return isOwn ? { kind: 'descriptor', descriptor: Number(name) } : { kind: 'other' };
    }
    const link = await files.readlink(join(folder, name)).catch(() => undefined);
    if (link === undefined) return { kind: 'name', path: join(folder, name) };
    path = isAbsolute(link) ? link : folder + sep + link;
  }
  return { kind: 'other' };
}
