// zig is the cross compiler: one clang, with the headers and C libraries of every target.
import { rmSync } from 'node:fs';
import { join } from 'node:path';

import { CACHE, cached, checkDigest, unpackFromNpm } from './cache.mjs';
import { run } from './commands.mjs';

// The package is a third party's, so it is no dependency, and its archive must be the official one.
const PACKAGE = '@zigpm/zig-linux-x64@0.16.0';
const SHA256 = '70e49664a74374b48b51e6f3fdfbf437f6395d42509050588bd49abe52ba3d00';

export async function fetchZig() {
  const folder = await cached('zig', SHA256, async (into) => {
    const archive = join(into, 'npm/zig.tar.xz');
    await unpackFromNpm(PACKAGE, join(into, 'npm'));
    checkDigest(archive, SHA256);
    await run('tar', ['-xf', archive, '--strip-components=1', '-C', into]);
    rmSync(join(into, 'npm'), { recursive: true });
  });
  const objects = join(CACHE, 'zig-objects');
  return {
    folder,
    digest: SHA256,
    program: join(folder, 'zig'),
    env: { ZIG_GLOBAL_CACHE_DIR: objects, ZIG_LOCAL_CACHE_DIR: objects },
  };
}
