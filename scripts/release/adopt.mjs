// `node scripts/release/adopt.mjs TARBALL`: installs a tarball into out/installed, and puts what it
// brings in the place of this checkout's own build. `npx vitest run` then tests what is shipped.
import { execSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { root } from '../set-up.js';

const project = join(root, 'out/installed');
for (const name of ['out/installed', 'build', 'dist', 'prebuilds'])
  rmSync(join(root, name), { recursive: true, force: true });
mkdirSync(project, { recursive: true });
writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
copyFileSync(process.argv[2], join(project, 'release.tgz'));
// Through a shell, because npm is a batch file on Windows.
execSync('npm install --prefer-offline ./release.tgz', { cwd: project, stdio: 'inherit' });
for (const name of ['dist', 'prebuilds'])
  cpSync(join(project, 'node_modules/radix-gmp', name), join(root, name), { recursive: true });
