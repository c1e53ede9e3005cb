// `npm run release`: builds all seven binaries, and packs them into one tarball in out/release.
import * as files from 'node:fs';
import { basename, join, relative } from 'node:path';

import { prebuildify } from '../prebuildify.js';
import { root, say } from '../set-up.js';
import { asCommand, requirePackages, run } from './commands.mjs';
import { fetchSource } from './debian.mjs';
import { GMP_SOURCE } from './gmp-source.mjs';
import { buildGmp } from './gmp.mjs';
import { writeGmpSource, writeLicences } from './notices.mjs';
import { checkTarball, manifest, RELEASE_FOLDER, releaseTarball } from './tarball.mjs';
import { TARGETS } from './targets.mjs';
import { fetchZig } from './zig.mjs';

const stage = join(RELEASE_FOLDER, 'package');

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

async function stageBinary(target) {
  say(`building the addon for ${target.name}…`);
  const cwd = join(RELEASE_FOLDER, target.name);
  files.mkdirSync(join(cwd, 'artifacts'), { recursive: true });
  writeGmpSource(
    join(cwd, 'artifacts'),
    TARGETS.filter((other) => other.folder === target.folder),
  );
  const flags = [
    ...['--out', relative(cwd, stage), '--artifacts', 'artifacts'],
    // A file for macOS stays as its linker signed it.
    ...(target.platform === 'darwin' ? [] : ['--strip', '--strip-bin', 'llvm-strip']),
  ];
  const compiler = relative(cwd, join(root, 'scripts/release/addon.mjs'));
  await run(process.execPath, prebuildify(compiler, target, ...flags), { cwd });
  files.rmSync(cwd, { recursive: true });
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
  const gmpFolders = await Promise.all(TARGETS.map((target) => buildGmp(target, zig)));

  files.rmSync(RELEASE_FOLDER, { recursive: true, force: true });
  stagePackage();
  for (const target of TARGETS) await stageBinary(target);
  writeLicences(join(stage, 'prebuilds'), gmpFolders[0], zig);
  files.copyFileSync(source, join(RELEASE_FOLDER, basename(source)));
  await run('npm', ['pack', '--no-dry-run', '--pack-destination', RELEASE_FOLDER], { cwd: stage });
  await checkTarball(releaseTarball());
  say(
    `${releaseTarball()} is ready: ${(files.statSync(releaseTarball()).size / 1e6).toFixed(2)} MB`,
  );
});
