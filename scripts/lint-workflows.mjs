// actionlint on .github/workflows. It also runs shellcheck on their commands, if that is installed.
import { join } from 'node:path';

import { asCommand, run } from './release/commands.mjs';
import { fromCondaForge } from './release/conda.mjs';
import { root } from './set-up.js';

await asCommand(async () => {
  const folder = await fromCondaForge('actionlint=1.7.12');
  await run(join(folder, 'bin/actionlint'), [], { cwd: root });
});
