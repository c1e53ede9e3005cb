// The first release, built from the repository's history beside the checkout's own build.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { ROOT, SCRATCH } from '../harness/places.mjs';

const COMMIT = '0f75af9';

export const RELEASE_FOLDER = join(SCRATCH, 'release');
export const RELEASE = `release ${COMMIT}`;

export function loadRelease() {
  if (!existsSync(join(RELEASE_FOLDER, 'build/Release/radix_gmp.node'))) {
    rmSync(RELEASE_FOLDER, { recursive: true, force: true });
    mkdirSync(RELEASE_FOLDER, { recursive: true });
    const input = execFileSync('git', ['archive', COMMIT], { cwd: ROOT, maxBuffer: 2 ** 26 });
    execFileSync('tar', ['-x'], { cwd: RELEASE_FOLDER, input });
    // Without a lock file it installs nothing, and takes the checkout's dependencies.
    rmSync(join(RELEASE_FOLDER, 'package-lock.json'));
    symlinkSync(join(ROOT, 'node_modules'), join(RELEASE_FOLDER, 'node_modules'));
    execFileSync(process.execPath, ['scripts/set-up.js', '--require-addon'], {
      cwd: RELEASE_FOLDER,
      stdio: ['ignore', 2, 2],
    });
  }
  return createRequire(import.meta.url)(RELEASE_FOLDER);
}
