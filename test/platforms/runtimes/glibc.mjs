// Node's own builds for Linux, and the oldest glibc that Debian's mirrors still have.
import * as files from 'node:fs';
import { join } from 'node:path';

import { cached, unpackFromNpm } from '../../../scripts/release/cache.mjs';
import { run } from '../../../scripts/release/commands.mjs';
import { debianMirror } from '../../../scripts/release/gmp-source.mjs';

const OLD_SUITE = 'bullseye';

export async function glibcNode(arch, version = '20.20.2') {
  const source = `node-linux-${arch}@${version}`;
  const folder = await cached(`node-${arch}`, source, (into) => unpackFromNpm(source, into));
  return join(folder, 'bin/node');
}

/** The command that starts a program on Debian 11's libraries alone. */
export async function onOldGlibc() {
  const folder = await cached('old-glibc', OLD_SUITE, async (cwd) => {
    files.mkdirSync(join(cwd, 'lists/partial'), { recursive: true });
    files.writeFileSync(
      join(cwd, 'sources.list'),
      `deb [arch=amd64] ${await debianMirror()} ${OLD_SUITE} main\n`,
    );
    files.writeFileSync(join(cwd, 'status'), '');
    const settings = Object.entries({
      'Dir::Etc::SourceList': join(cwd, 'sources.list'),
      'Dir::Etc::SourceParts': '-',
      'Dir::State::Lists': join(cwd, 'lists'),
      'Dir::State::Status': join(cwd, 'status'),
      'Dir::Cache': cwd,
    }).map((setting) => `-o${setting.join('=')}`);
    await run('apt-get', [...settings, 'update'], { cwd });
    await run('apt-get', [...settings, 'download', 'libc6', 'libgcc-s1', 'libstdc++6'], { cwd });
    for (const name of files.readdirSync(cwd).filter((file) => file.endsWith('.deb')))
      await run('dpkg-deb', ['--extract', name, 'root'], { cwd });
  });
  const libraries = ['lib', 'usr/lib'].map((name) =>
    join(folder, 'root', name, 'x86_64-linux-gnu'),
  );
  const loader = join(libraries[0], 'ld-linux-x86-64.so.2');
  return [loader, '--inhibit-cache', '--library-path', libraries.join(':')];
}
