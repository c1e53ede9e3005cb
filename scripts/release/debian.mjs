// Downloads from Debian's archive.
import { join } from 'node:path';

import { cached, checkDigest } from './cache.mjs';
import { run } from './commands.mjs';

/** The address of the Debian mirror that this machine installs from. */
export async function debianMirror() {
  const filters = ['Identifier: Packages', 'Label: Debian'];
  const addresses = await run('apt-get', ['indextargets', '--format', '$(REPO_URI)', ...filters]);
  return addresses.split('\n')[0];
}

/** The path of a source archive. A mirror drops old versions, so `address` is a snapshot's. */
export async function fetchSource({ name, file, sha256, address }) {
  const folder = await cached(`${name}-source`, sha256, async (into) => {
    const path = join(into, file);
    const download = (from) => run('curl', ['-fsSL', '--retry', '3', '-o', path, from]);
    await debianMirror()
      .then((mirror) => download(`${mirror}pool/main/${name[0]}/${name}/${file}`))
      .catch(() => download(address));
    checkDigest(path, sha256);
  });
  return join(folder, file);
}
