// `npm run release`: builds all seven binaries, and packs them into one tarball in out/release.
import * as files from 'node:fs';
import { basename, dirname, join } from 'node:path';

import { root, say } from '../set-up.js';
import { buildAddon } from './addon.mjs';
import { asCommand, requirePackages, run } from './commands.mjs';
import { fetchSource } from './debian.mjs';
import { GMP_SOURCE } from './gmp-source.mjs';
import { buildGmp } from './gmp.mjs';
import { writeGmpSource, writeLicences } from './notices.mjs';
import { checkTarball, manifest, RELEASE_FOLDER, releaseTarball } from './tarball.mjs';
import { TARGETS } from './targets.mjs';
import { fetchZig } from './zig.mjs';

const stage = join(RELEASE_FOLDER, 'package');
const prebuilds = join(stage, 'prebuilds');

/** The checkout is marked private, so that npm publishes no tarball but this one. */
function stagePackage() {
  const published = manifest();
  for (const name of [...published.files, 'README.md', 'LICENSE']) {
    if (name !== 'prebuilds')
      files.cpSync(join(root, name), join(stage, name), { recursive: true });
  }
  delete published.private;
  delete published.devDependencies;
  published.scripts = { compile: published.scripts.compile };
  files.writeFileSync(join(stage, 'package.json'), `${JSON.stringify(published, null, 2)}\n`);
}

async function stageBinary(target, zig, gmpFolder) {
  say(`building the addon for ${target.name}…`);
  const folder = join(prebuilds, target.folder);
  files.mkdirSync(dirname(join(folder, target.gmp)), { recursive: true });
  files.copyFileSync(join(gmpFolder, basename(target.gmp)), join(folder, target.gmp));
  // libtool leaves the symbols in.
  if (target.platform === 'win32') await run(`${target.host}-strip`, [join(folder, target.gmp)]);
  // Apart, because the linker writes more than the addon.
  const output = join(RELEASE_FOLDER, 'linked', target.addon);
  files.mkdirSync(dirname(output), { recursive: true });
  await buildAddon(target, zig, gmpFolder, output);
  files.renameSync(output, join(folder, target.addon));
  writeGmpSource(
    folder,
    TARGETS.filter((other) => other.folder === target.folder),
  );
}

await asCommand(async () => {
  await requirePackages([
    'curl',
    'xz-utils',
    'gcc',
    'make',
    'm4',
    'llvm',
    'gcc-aarch64-linux-gnu',
    'gcc-mingw-w64-x86-64',
  ]);
  const zig = await fetchZig();
  const source = await fetchSource(GMP_SOURCE);
  // All at once, because configuring one uses a single processor.
  const gmpFolders = await Promise.all(TARGETS.map((target) => buildGmp(target, zig, source)));

  files.rmSync(RELEASE_FOLDER, { recursive: true, force: true });
  stagePackage();
  for (const [index, target] of TARGETS.entries())
    await stageBinary(target, zig, gmpFolders[index]);
  writeLicences(prebuilds, gmpFolders[0], zig);
  files.copyFileSync(source, join(RELEASE_FOLDER, basename(source)));
  await run('npm', ['pack', '--no-dry-run', '--pack-destination', RELEASE_FOLDER], { cwd: stage });
  await checkTarball(releaseTarball());
  say(
    `${releaseTarball()} is ready: ${(files.statSync(releaseTarball()).size / 1e6).toFixed(2)} MB`,
  );
});
