// The tarball of a release, and what it must hold.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

import { root } from '../set-up.js';
import { run } from './commands.mjs';
import { TARGETS } from './targets.mjs';

const MAX_BYTES = 6e6;

export const RELEASE_FOLDER = join(root, 'out/release');

export const manifest = () => JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Where `npm run release` leaves it. */
export const releaseTarball = () => join(RELEASE_FOLDER, `radix-gmp-${manifest().version}.tgz`);

/** Throws unless the tarball is fit to publish. */
export async function checkTarball(path) {
  const listing = await run('tar', ['-tvf', path]);
  const filled = [...listing.matchAll(/^-\S+ +\S+ +[1-9].* package\/(.*)$/gm)].map(
    ([, name]) => name,
  );
  const missing = TARGETS.flatMap(({ folder, addon, gmp }) =>
    [addon, gmp, 'GMP-SOURCE.txt'].map((name) => `prebuilds/${folder}/${name}`),
  ).filter((name) => !filled.includes(name));
  if (missing.length > 0) {
    const names = [...new Set(missing)].join('\n  ');
    throw new Error(`${path} lacks:\n  ${names}\n\`npm run release\` builds a whole one.`);
  }
  const { size } = statSync(path);
  if (size >= MAX_BYTES)
    throw new Error(`${path} has ${size} bytes, and must have under ${MAX_BYTES}`);
}
