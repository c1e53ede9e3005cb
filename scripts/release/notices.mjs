// The texts that must go with the binaries.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { GMP_SOURCE } from './gmp-source.mjs';
import { configureFlagsFor, replacementsFor } from './gmp.mjs';

const require = createRequire(import.meta.url);

function howBuilt(target) {
  const changes = Object.entries(replacementsFor(target)).map(
    ([file, other]) => `${file} was replaced by ${other}.`,
  );
  return `${target.gmp}
  configure ${configureFlagsFor(target).join(' ')}
  ${changes.join(' ') || 'No source file was changed.'}
`;
}

/** Says, in one folder of prebuilds/, where its GMP is from. */
export function writeGmpSource(folder, targets) {
  const { version, file, address, sha256 } = GMP_SOURCE;
  const text = `This folder has GMP ${version}. Its exact source is ${file}, which is Debian's
copy of that release without the manual:

  ${address}
  SHA-256 ${sha256}

An empty doc/Makefile.in stood in for the manual. The licence texts are in the folder above, and
scripts/release/gmp.mjs in the repository of radix-gmp has the whole recipe.

${targets.map(howBuilt).join('\n')}`;
  writeFileSync(join(folder, 'GMP-SOURCE.txt'), text);
}

export function writeLicences(prebuilds, gmpFolder, zig) {
  const texts = {
    'LGPL-3.txt': join(gmpFolder, 'COPYING.LESSERv3'),
    'GPL-3.txt': join(gmpFolder, 'COPYINGv3'),
    'GPL-2.txt': join(gmpFolder, 'COPYINGv2'),
    'NODE-ADDON-API.txt': require.resolve('node-addon-api/LICENSE.md'),
    'LLVM.txt': join(zig.libraries, 'libcxx/LICENSE.TXT'),
    'ZIG.txt': zig.licence,
    'MINGW-W64.txt': join(zig.libraries, 'libc/mingw/COPYING'),
  };
  for (const [name, path] of Object.entries(texts)) copyFileSync(path, join(prebuilds, name));
  // Its terms stand only at the top of its header.
  const header = readFileSync(
    join(zig.libraries, 'libc/include/any-windows-any/pthread.h'),
    'utf8',
  );
  writeFileSync(join(prebuilds, 'WINPTHREADS.txt'), header.slice(0, header.indexOf('#ifndef')));
}
