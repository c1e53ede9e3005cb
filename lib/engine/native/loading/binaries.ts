// Finds the files that may be this machine's addon.

import { statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';

import { binaryFolders } from '../../../binary-folders.js';
import { readIfThere } from '../../../foundation/runtime/container.js';
import { requireFrom } from '../../../foundation/runtime/node-modules.js';

const COMPILED = 'radix_gmp.node';

interface NodeGypBuild {
  /** The best binary under `build/` or `prebuilds/` of a package. */
  path(packageFolder: string): string;
}

/** Unlike `existsSync`, this throws when the runtime denies access. */
export const exists = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false }) !== undefined;

/**
 * Asks node-gyp-build. That fails if a file tracer has left it out, or if it may not read variables
 * and /etc.
 */
function chosenByNodeGypBuild(root: string): string | undefined {
  try {
    const finder = requireFrom(join(root, 'package.json'))('node-gyp-build') as NodeGypBuild;
    return finder.path(root);
  } catch {
    return undefined;
  }
}

/** node-gyp-build knows musl on Alpine alone, so this asks which C library the process has mapped. */
function prebuiltNames(): string[] {
  if (process.platform !== 'linux') return ['radix-gmp.node'];
  const [musl, glibc] = ['radix-gmp.musl.node', 'radix-gmp.glibc.node'];
  const maps = readIfThere('/proc/self/maps');
  // glibc refuses the binary for musl, but musl may take the one for glibc.
  if (maps === '') return [musl, glibc];
  return [/\/ld-musl-|-musl\/libc\.so/.test(maps) ? musl : glibc];
}

function* binariesIn(folders: string[]): Generator<string> {
  const names = prebuiltNames();
  for (const root of new Set(folders.map(dirname))) {
    const chosen = chosenByNodeGypBuild(root) ?? '';
    // Beside a bundle, the folders may be another package's.
    if ([COMPILED, ...names].includes(basename(chosen))) yield chosen;
  }
  const prebuilt = names.map((name) => `${process.platform}-${process.arch}/${name}`);
  for (const name of [`Release/${COMPILED}`, ...prebuilt])
    yield* folders.map((folder) => join(folder, name)).filter(exists);
}

/** The installed package, which a bundle can still find if it runs beside it. */
export function installedRoot(): string | undefined {
  try {
    return dirname(requireFrom().resolve('radix-gmp/package.json'));
  } catch {
    return undefined;
  }
}

/** The files that may be the addon, the likeliest first. A path may come twice. */
export function* binaries(): Generator<string> {
  yield* binariesIn(binaryFolders().filter(isAbsolute));
  const root = installedRoot();
  if (root !== undefined) yield* binariesIn([join(root, 'build'), join(root, 'prebuilds')]);
}
