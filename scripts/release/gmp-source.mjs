// The source of the GMP that is shipped. 6.2.1 will not do: it uses x18, which Apple reserves.
import { join } from 'node:path';

import { cached, checkDigest } from './cache.mjs';
import { run } from './commands.mjs';

/** Debian's copy of the release, which is GMP's own archive without the manual. */
export const GMP_SOURCE = {
  version: '6.3.0',
  file: 'gmp_6.3.0+dfsg.orig.tar.xz',
  sha256: 'bd2966e6d277f79328e894a5a9f3ba3fbf2ed2be81def5f48623e30c23fb1572',
  address: 'https://snapshot.debian.org/file/72323f8cf07aa5d338aff92ef42eea622569ed2c',
};

/** The address of the Debian mirror that this machine installs from. */
export async function debianMirror() {
  const filters = ['Identifier: Packages', 'Label: Debian'];
  const addresses = await run('apt-get', ['indextargets', '--format', '$(REPO_URI)', ...filters]);
  return addresses.split('\n')[0];
}

/** The path of the archive. A mirror drops old versions, and the snapshot archive does not. */
export async function fetchGmpSource() {
  const folder = await cached('gmp-source', GMP_SOURCE.sha256, async (into) => {
    const path = join(into, GMP_SOURCE.file);
    const download = (address) => run('curl', ['-fsSL', '--retry', '3', '-o', path, address]);
    await debianMirror()
      .then((mirror) => download(`${mirror}pool/main/g/gmp/${GMP_SOURCE.file}`))
      .catch(() => download(GMP_SOURCE.address));
    checkDigest(path, GMP_SOURCE.sha256);
  });
  return join(folder, GMP_SOURCE.file);
}
