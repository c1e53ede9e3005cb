// `npm run release:publish -- [TARBALL] [flags of npm publish]`: publishes a tarball if it is whole.
import { resolve } from 'node:path';

import { asCommand, run } from './commands.mjs';
import { checkTarball, releaseTarball } from './tarball.mjs';

await asCommand(async () => {
  const given = process.argv.slice(2);
  if (given.includes('--refuse-folder')) {
    throw new Error(
      "A checkout packs this machine's binary alone. Publish with `npm run release`, then `npm run release:publish`.",
    );
  }
  const tarball = given[0]?.endsWith('.tgz') ? resolve(given.shift()) : releaseTarball();
  await checkTarball(tarball);
  await run('npm', ['publish', tarball, ...given], { stdio: 'inherit' });
});
