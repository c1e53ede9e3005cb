// Builds GMP as a shared library for one target, with its assembly code.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';

import { cached } from './cache.mjs';
import { run } from './commands.mjs';
import { fetchSource } from './debian.mjs';
import { GMP_SOURCE } from './gmp-source.mjs';

const LICENCES = ['COPYING.LESSERv3', 'COPYINGv3', 'COPYINGv2'];

/** Source files that take the place of others. The generic addition does not link on macOS. */
export const replacementsFor = ({ name }) =>
  name === 'darwin-x64' ? { 'mpn/x86_64/aors_n.asm': 'mpn/x86_64/core2/aors_n.asm' } : {};

/** `--enable-fat` chooses the loops for the processor at run time. */
export function configureFlagsFor({ platform, arch, host }) {
  const linkage =
    platform === 'win32'
      ? ['--disable-static', '--enable-shared']
      : ['--disable-shared', '--with-pic'];
  return [`--host=${host}`, ...linkage, ...(arch === 'x64' ? ['--enable-fat'] : [])];
}

/** libtool does not know zig, so it makes an archive, and zig makes the library out of that. */
function linkFlagsFor({ platform, gmp }) {
  const name =
    platform === 'darwin'
      ? [`-Wl,-install_name,@rpath/${gmp}`, '-Wl,-headerpad_max_install_names']
      : [`-Wl,-soname,${basename(gmp)}`, '-Wl,-z,noexecstack'];
  return ['-shared', '-s', ...name];
}

function toolsFor(target, zig) {
  if (target.platform === 'win32') return { CC: `${target.host}-gcc -static-libgcc` };
  return {
    CC: `${zig.program} cc -target ${target.zig}${target.libc === 'musl' ? ' -dynamic' : ''}`,
    CFLAGS: '-O2 -g0 -fomit-frame-pointer',
    AR: `${zig.program} ar`,
    RANLIB: `${zig.program} ranlib`,
    NM: 'llvm-nm',
  };
}

async function compile(target, zig, archive, cwd) {
  await run('tar', ['-xf', archive, '--strip-components=1'], { cwd });
  // The archive lacks the manual, and configure looks for it.
  mkdirSync(join(cwd, 'doc'));
  writeFileSync(join(cwd, 'doc/Makefile.in'), 'all:\n');
  for (const [file, other] of Object.entries(replacementsFor(target)))
    copyFileSync(join(cwd, other), join(cwd, file));

  const env = { ...zig.env, ...toolsFor(target, zig), CC_FOR_BUILD: 'gcc' };
  await run('./configure', ['--build=x86_64-pc-linux-gnu', ...configureFlagsFor(target)], {
    cwd,
    env,
  });
  await run('make', [`-j${availableParallelism()}`], { cwd, env });
}

/** A folder with the library, gmp.h and the licence texts. */
export function buildGmp(target, zig) {
  const recipe = [
    GMP_SOURCE.sha256,
    zig.version,
    replacementsFor(target),
    configureFlagsFor(target),
    toolsFor(target, { program: 'zig' }),
    linkFlagsFor(target),
  ];
  return cached(`gmp-${target.name}`, recipe, async (into) => {
    const work = join(into, 'work');
    const library = basename(target.gmp);
    mkdirSync(work);
    await compile(target, zig, await fetchSource(GMP_SOURCE), work);
    if (target.platform === 'win32') {
      for (const name of [library, 'libgmp.dll.a'])
        copyFileSync(join(work, '.libs', name), join(into, name));
    } else {
      const everything = [
        '-Wl,--whole-archive',
        join(work, '.libs/libgmp.a'),
        '-Wl,--no-whole-archive',
      ];
      const flags = ['-target', target.zig, '-O2', ...linkFlagsFor(target), ...everything];
      await run(zig.program, ['cc', ...flags, '-o', join(into, library)], { env: zig.env });
    }
    for (const name of ['gmp.h', ...LICENCES]) copyFileSync(join(work, name), join(into, name));
    rmSync(work, { recursive: true });
  });
}
