// Installs the programs that Debian lacks, or has in one version only, from conda-forge.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { CACHE, cached } from './cache.mjs';
import { run } from './commands.mjs';

export const hasMicromamba = () => run('micromamba', ['--version']).then(Boolean, () => false);

/** The folder in which a package such as `nodejs=22` is installed, with all that it needs. */
export async function fromCondaForge(specifier, platform = 'linux-64') {
  const name = `${specifier.split('=')[0]}-${platform}`;
  const folder = await cached(name, specifier, async (into) => {
    if (!(await hasMicromamba()))
      throw new Error(`This needs micromamba on the PATH, to install ${specifier}`);
    const source = ['--override-channels', '--channel', 'conda-forge', '--platform', platform];
    await run(
      'micromamba',
      ['create', '--yes', '--prefix', join(into, 'env'), ...source, specifier],
      {
        env: { CONDA_PKGS_DIRS: join(CACHE, 'conda-packages') },
      },
    );
  });
  return join(folder, 'env');
}

/** The folder of a package's licences, which are not installed. It is named as `name=version=build`. */
export function licencesOf(specifier, folder) {
  const record = join(folder, 'conda-meta', `${specifier.replaceAll('=', '-')}.json`);
  return join(JSON.parse(readFileSync(record, 'utf8')).extracted_package_dir, 'info/licenses');
}
