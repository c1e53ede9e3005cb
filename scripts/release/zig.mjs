// zig is the cross compiler: one clang, with the headers and C libraries of every target.
import { join } from 'node:path';

import { CACHE } from './cache.mjs';
import { fromCondaForge, licencesOf } from './conda.mjs';

/** The compiler itself, which the package `zig` depends on. */
const PACKAGE = 'zig_impl_linux-64=0.15.2=h79395d0_15';

export async function fetchZig() {
  const folder = await fromCondaForge(PACKAGE);
  const objects = join(CACHE, 'zig-objects');
  return {
    version: PACKAGE,
    program: join(folder, 'bin/x86_64-conda-linux-gnu-zig'),
    libraries: join(folder, 'lib/zig'),
    licence: join(licencesOf(PACKAGE, folder), 'zig-source/LICENSE'),
    env: { ZIG_GLOBAL_CACHE_DIR: objects, ZIG_LOCAL_CACHE_DIR: objects },
  };
}
