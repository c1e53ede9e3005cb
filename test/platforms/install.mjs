// Installs the release's tarball as a user would, for all the tests here.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { requirePackages, run } from '../../scripts/release/commands.mjs';
import { checkTarball, releaseTarball } from '../../scripts/release/tarball.mjs';
import { root } from '../../scripts/set-up.js';

export const WORK = join(root, 'out/platforms');
export const APP = join(WORK, 'app');
export const PREBUILDS = join(APP, 'node_modules/radix-gmp/prebuilds');

export async function setup() {
  await requirePackages([
    ...['g++', 'llvm', 'patchelf', 'musl:amd64', 'wine', 'wine64', 'gcc-mingw-w64-x86-64'],
    ...['qemu-user', 'gcc-aarch64-linux-gnu', 'libstdc++6:arm64', 'musl:arm64'],
  ]);
  await checkTarball(releaseTarball());
  rmSync(WORK, { recursive: true, force: true });
  mkdirSync(APP, { recursive: true });
  writeFileSync(join(APP, 'package.json'), '{ "private": true }');
  await run('npm', ['install', '--prefer-offline', releaseTarball()], { cwd: APP });
}
