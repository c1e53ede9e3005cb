// FLINT, the fastest peer. It is built from source, so that it has its vector transform.
import { mkdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

import { engineInfo } from 'radix-gmp';

import { cached } from '../../scripts/release/cache.mjs';
import { requirePackages, run } from '../../scripts/release/commands.mjs';
import { fetchSource } from '../../scripts/release/debian.mjs';
import { buildPeer } from './gmp.mjs';

const SOURCE = {
  name: 'flint',
  file: 'flint_3.1.3.orig.tar.gz',
  sha256: '4c3ca5a4c1763a4b3718403983937f432c31629b6f415b1df4f1074da429b613',
  address: 'https://snapshot.debian.org/file/a54e0c5e3ccf098dda604d1054e22fd0f52b3b46',
};
const FLAGS = [
  '--enable-static',
  '--disable-shared',
  '--disable-debug',
  // Tuned for a Zen, GCC 12 runs out of registers in FLINT's inline assembly.
  'CC=cc -mtune=generic',
  ...(process.arch === 'x64' ? ['--enable-avx2'] : []),
];

/** A folder with `include` and `lib`. The first call on a machine takes several minutes. */
const buildLibrary = () =>
  cached('flint', [SOURCE.sha256, FLAGS], async (into) => {
    await requirePackages(['autoconf', 'automake', 'libtool', 'libmpfr-dev']);
    const cwd = join(into, 'work');
    mkdirSync(cwd);
    await run('tar', ['-xf', await fetchSource(SOURCE), '--strip-components=1'], { cwd });
    await run('./bootstrap.sh', [], { cwd });
    await run('./configure', [`--prefix=${into}`, ...FLAGS], { cwd });
    await run('make', [`-j${availableParallelism()}`, 'install'], { cwd });
    rmSync(cwd, { recursive: true });
  });

async function buildProgram() {
  if (engineInfo().simd === 'none') throw new Error('Its transform needs AVX2 or NEON');
  const folder = await buildLibrary();
  const libraries = `"${folder}/lib/libflint.a" -lmpfr -lm -pthread -z noexecstack`;
  return buildPeer('flint', `-DWITH_FLINT -I"${folder}/include" ${libraries}`, 'gmp.c');
}

let program;

/** The path of gmp.c built on FLINT. If it cannot be had, this says why once, and gives nothing. */
export const flintProgram = () =>
  (program ??= buildProgram().catch(({ message }) =>
    console.error(`FLINT cannot be built here, so its rows are skipped. ${message}`),
  ));
