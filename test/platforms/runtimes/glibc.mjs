// Node on the oldest glibc that the binaries are for, and on arm64.
import * as files from 'node:fs';
import { join } from 'node:path';

import { cached } from '../../../scripts/release/cache.mjs';
import { run } from '../../../scripts/release/commands.mjs';
import { fromCondaForge } from '../../../scripts/release/conda.mjs';
import { debianMirror } from '../../../scripts/release/debian.mjs';

/** Debian 13, which is the first with Node 20. */
const SUITE = 'trixie';

/** The path of a Node for this machine. */
export async function glibcNode(version) {
  return join(await fromCondaForge(`nodejs=${version}`), 'bin/node');
}

/** The command that starts Node on glibc 2.17. Node's own builds need 2.28; conda-forge's 20 does not. */
export async function nodeOnOldGlibc() {
  const sysroot = await fromCondaForge('sysroot_linux-64=2.17');
  const libraries = join(sysroot, 'x86_64-conda-linux-gnu/sysroot/lib64');
  const loader = join(libraries, 'ld-linux-x86-64.so.2');
  return [loader, '--inhibit-cache', '--library-path', libraries, await glibcNode('20')];
}

/** The command that starts Debian's Node for arm64 in qemu. It is unpacked, and not installed. */
export async function nodeOnArm64() {
  const folder = await cached('node-arm64', SUITE, async (cwd) => {
    for (const name of ['lists', 'archives'])
      files.mkdirSync(join(cwd, name, 'partial'), { recursive: true });
    files.writeFileSync(join(cwd, 'sources.list'), `deb ${await debianMirror()} ${SUITE} main\n`);
    files.writeFileSync(join(cwd, 'status'), '');
    const settings = Object.entries({
      'APT::Architecture': 'arm64',
      'APT::Architectures': 'arm64',
      'Dir::Etc::SourceList': join(cwd, 'sources.list'),
      'Dir::Etc::SourceParts': '-',
      'Dir::State::Lists': join(cwd, 'lists'),
      'Dir::State::Status': join(cwd, 'status'),
      'Dir::Cache': cwd,
    }).map((setting) => `-o${setting.join('=')}`);
    const download = ['install', '--yes', '--download-only', '--no-install-recommends', 'nodejs'];
    await run('apt-get', [...settings, 'update'], { cwd });
    await run('apt-get', [...settings, ...download], { cwd });
    for (const name of files.readdirSync(join(cwd, 'archives'))) {
      if (name.endsWith('.deb'))
        await run('dpkg-deb', ['--extract', join('archives', name), 'root'], { cwd });
    }
    files.symlinkSync('usr/lib', join(cwd, 'root/lib'));
  });
  return ['qemu-aarch64', '-L', join(folder, 'root'), join(folder, 'root/usr/bin/node')];
}
