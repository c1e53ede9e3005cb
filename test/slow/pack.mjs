// Packs the checkout once, for all the slow tests. That tarball has this machine's binary alone;
// the variable TARBALL names another to test, such as a release.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { run } from '../../scripts/release/commands.mjs';
import { root } from '../../scripts/set-up.js';

export async function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'radix-gmp-package-'));
  await run('npm', ['pack', '--pack-destination', scratch], { cwd: root });
  provide('scratch', scratch);
  provide('tarball', process.env.TARBALL ?? join(scratch, readdirSync(scratch)[0]));
  return () => rmSync(scratch, { recursive: true, force: true });
}
