// Finds the files that may be this machine's addon.

import { statSync } from 'node:fs';
import { Module } from 'node:module';
import { basename, dirname, isAbsolute, join } from 'node:path';

import { binaryFolders } from '../../../binary-folders.js';

interface NodeGypBuild {
  /** The best binary under `build/` or `prebuilds/` of a package. */
  path(packageFolder: string): string;
}

/** A `require` relative to `path`. Bundlers trace a plain call of createRequire, and fail on it. */
export const requireFrom = (path: string): NodeJS.Require =>
  Reflect.get(Module, 'createRequire')(path);

/** The installed package's folder, which a bundle can still find if it runs beside the package. */
export function installedRoot(): string | undefined {
  // A bundler may remove this file's own path. That of the running program is the best substitute.
  const hasPath =
    typeof __filename === 'string' && isAbsolute(__filename) && __filename !== '/index.js';
  try {
    const require = requireFrom(hasPath ? __filename : (process.argv[1] ?? ''));
    return dirname(require.resolve('radix-gmp/package.json'));
  } catch {
    return undefined;
  }
}

function* binariesIn(root: string): Generator<string> {
  try {
    const chosen = (requireFrom(join(root, 'package.json'))('node-gyp-build') as NodeGypBuild).path(
      root,
    );
    // Beside a bundle, the binaries may be another package's.
    if (/^radix[-_]gmp\./.test(basename(chosen))) yield chosen;
  } catch {
    // node-gyp-build reads variables and /etc, which Deno and Node's permission model forbid, and
    // file tracers leave it behind. There, each binary that could be the right one is tried.
  }
  const prebuilt = `prebuilds/${process.platform}-${process.arch}/radix-gmp`;
  // glibc refuses the binary for musl, but musl may take the one for glibc.
  for (const name of [
    'build/Release/radix_gmp',
    `${prebuilt}.musl`,
    `${prebuilt}.glibc`,
    prebuilt,
  ]) {
    const path = join(root, `${name}.node`);
    // Unlike `existsSync`, this throws when the runtime denies access.
    if (statSync(path, { throwIfNoEntry: false })) yield path;
  }
}

/** The files that may be the addon, the likeliest first. A path may come twice. */
export function* binaries(): Generator<string> {
  for (const root of new Set(binaryFolders().filter(isAbsolute).map(dirname)))
    yield* binariesIn(root);
  const root = installedRoot();
  if (root !== undefined) yield* binariesIn(root);
}
