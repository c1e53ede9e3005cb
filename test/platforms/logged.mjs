import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { run } from '../../scripts/release/commands.mjs';
import { WORK } from './install.mjs';

/** Gives what a command prints, by way of a file: under wine, Node cannot write to a Unix pipe. */
export async function logged(name, [program, ...parameters], options) {
  const path = join(WORK, `${name}.log`);
  const log = openSync(path, 'w');
  try {
    await run(program, parameters, { ...options, stdio: ['ignore', log, log] });
    return readFileSync(path, 'utf8');
  } catch (cause) {
    throw new Error(`${path} ends with:\n${readFileSync(path, 'utf8').slice(-8000)}`, { cause });
  } finally {
    closeSync(log);
  }
}
