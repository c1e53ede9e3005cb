// Node for Windows, under wine. Node 24 does not start on wine 8.
import * as files from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { cached } from '../../../scripts/release/cache.mjs';
import { run } from '../../../scripts/release/commands.mjs';
import { fromCondaForge } from '../../../scripts/release/conda.mjs';

const SHIM = fileURLToPath(new URL('random-shim.c', import.meta.url));

const envOf = (folder) => ({
  WINEPREFIX: join(folder, 'prefix'),
  WINEDEBUG: '-all',
  // Neither asks to download a browser engine or .NET.
  WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  LC_ALL: 'C.UTF-8',
  UNDER_WINE: '1',
});

/** The path of node.exe, and the environment that wine needs for it. */
export async function windowsNode() {
  const folder = await cached('wine', files.readFileSync(SHIM, 'utf8'), async (cwd) => {
    await run('winecfg', ['-v', 'win10'], { env: envOf(cwd), stdio: 'ignore' });
    const library = 'prefix/drive_c/windows/system32/bcryptprimitives.dll';
    await run('x86_64-w64-mingw32-gcc', ['-shared', '-o', library, SHIM, '-ladvapi32'], { cwd });
  });
  return {
    node: join(await fromCondaForge('nodejs=22', 'win-64'), 'node.exe'),
    env: envOf(folder),
  };
}
