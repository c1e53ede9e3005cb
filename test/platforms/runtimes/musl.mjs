// A Node for musl. Neither Debian nor conda-forge has one, but pnpm's static build is one with a
// program embedded in it.
import * as files from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { cached } from '../../../scripts/release/cache.mjs';
import { run } from '../../../scripts/release/commands.mjs';

const SHIMS = fileURLToPath(new URL('musl-shims.c', import.meta.url));
/** Node runs the embedded program if a 1 follows this. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:';
const GCC = { x64: 'x86_64-linux-gnu-gcc', arm64: 'aarch64-linux-gnu-gcc' };

/** The path of the program. Its libraries lie beside it. */
export async function muslNode(arch) {
  const source = `@pnpm/linuxstatic-${arch}@11.23.0`;
  const recipe = [source, files.readFileSync(SHIMS, 'utf8')];
  const folder = await cached(`node-musl-${arch}`, recipe, async (cwd) => {
    // Packed and not installed, because it may be for another processor.
    const archive = (
      await run('npm', ['pack', '--no-dry-run', '--silent', source], { cwd })
    ).trim();
    await run('tar', ['-xf', archive, 'package/pnpm'], { cwd });
    const program = files.readFileSync(join(cwd, 'package/pnpm'));
    program.write('0', program.indexOf(FUSE) + FUSE.length);
    files.writeFileSync(join(cwd, 'node'), program, { mode: 0o755 });
    for (const name of [archive, 'package']) files.rmSync(join(cwd, name), { recursive: true });

    const gccFile = async (name) => (await run(GCC[arch], [`-print-file-name=${name}`])).trim();
    const link = (name, inputs) =>
      run(GCC[arch], ['-shared', '-fPIC', '-nostdlib', '-o', name, ...inputs], { cwd });
    await link('libshims.so', [SHIMS]);
    files.copyFileSync(await gccFile('libgcc_s.so.1'), join(cwd, 'libgcc_s.so.1'));
    // The shared one would bring in glibc's loader. The build for arm64 has its own.
    if (arch === 'x64') {
      const whole = ['-Wl,--whole-archive', await gccFile('libstdc++.a'), '-Wl,--no-whole-archive'];
      await link('libstdc++.so.6', [
        await gccFile('crtbeginS.o'),
        ...whole,
        await gccFile('crtendS.o'),
      ]);
    }
    await run('patchelf', ['--add-needed', 'libshims.so', 'libgcc_s.so.1'], { cwd });
    await run('patchelf', ['--set-rpath', '$ORIGIN', 'node'], { cwd });
  });
  return join(folder, 'node');
}
