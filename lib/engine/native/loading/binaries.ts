// Finds the files that may be this machine's addon.

import { readFileSync, statSync } from 'node:fs';
import { Module } from 'node:module';
import { basename, dirname, isAbsolute, join } from 'node:path';

import { binaryFolders } from '../../../binary-folders.js';

const COMPILED = 'radix_gmp.node';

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

/** node-gyp-build knows musl on Alpine alone, so this asks which C library the process has mapped. */
function prebuiltNames(): string[] {
  if (process.platform !== 'linux') return ['radix-gmp.node'];
  const [musl, glibc] = ['radix-gmp.musl.node', 'radix-gmp.glibc.node'];
  try {
    return [
      /\/ld-musl-|-musl\/libc\.so/.test(readFileSync('/proc/self/maps', 'utf8')) ? musl : glibc,
    ];
  } catch {
    // glibc refuses the binary for musl, but musl may take the one for glibc.
    return [musl, glibc];
  }
}

function* binariesIn(root: string): Generator<string> {
  const names = prebuiltNames();
  try {
    const finder = requireFrom(join(root, 'package.json'))('node-gyp-build') as NodeGypBuild;
    const chosen = finder.path(root);
    // Beside a bundle, the binaries may be another package's.
    if ([COMPILED, ...names].includes(basename(chosen))) yield chosen;
  } catch {
    // node-gyp-build reads variables and /etc, which Deno and Node's permission model forbid, and
    // file tracers leave it behind. There, the usual paths are tried.
  }
  const prebuilds = join(root, 'prebuilds', `${process.platform}-${process.arch}`);
  const paths = [
    join(root, 'build/Release', COMPILED),
    ...names.map((name) => join(prebuilds, name)),
  ];
  // Unlike `existsSync`, this throws when the runtime denies access.
  yield* paths.filter((path) => statSync(path, { throwIfNoEntry: false }));
}

/** The files that may be the addon, the likeliest first. A path may come twice. */
export function* binaries(): Generator<string> {
  for (const root of new Set(binaryFolders().filter(isAbsolute).map(dirname)))
    yield* binariesIn(root);
  const root = installedRoot();
  if (root !== undefined) yield* binariesIn(root);
}
