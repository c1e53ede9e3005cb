// Finds and loads the addon. Whatever goes wrong becomes a reason to fall back, with its cure.

import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

import { RadixError } from '../../errors/radix-error.js';
import { isError } from '../../errors/realms.js';
import { manifestPath, requireFrom } from '../node-modules.js';
import { INTERFACE_VERSION, type Addon } from './addon.js';

const HOW_TO_BUILD =
  'To get it, install a C++20 compiler, make, Python and the headers of GMP ' +
  '(apt install g++ make python3 libgmp-dev, or brew install gmp), then run: npm rebuild radix-gmp --build-from-source';
const HOW_TO_BUNDLE =
  'In a bundle, mark radix-gmp as external, and install it where the bundle runs';

interface NodeGypBuild {
  /** The best binary under `build/` or `prebuilds/` of a package. */
  path(packageFolder: string): string;
}

/** Loading a library that was cut short ends the process with SIGBUS, so its length is checked. */
function checkLength(path: string): void {
  const file = openSync(path, 'r');
  try {
    const header = Buffer.alloc(64);
    readSync(file, header);
    // 64-bit, little-endian ELF, whose table of sections comes last.
    if (header.toString('hex', 0, 6) !== '7f454c460201') return;
    const end =
      Number(header.readBigUInt64LE(0x28)) + header.readUInt16LE(0x3a) * header.readUInt16LE(0x3c);
    if (fstatSync(file).size < end) throw new Error(`${path} is cut short`);
  } finally {
    closeSync(file);
  }
}

function isAddon(loaded: unknown): loaded is Addon {
  return (
    typeof loaded === 'object' &&
    loaded !== null &&
    Reflect.get(loaded, 'radixGmpInterface') === INTERFACE_VERSION
  );
}

function loadFrom(manifest: string): Addon {
  const require = requireFrom(manifest);
  const path = (require('node-gyp-build') as NodeGypBuild).path(dirname(manifest));
  const bundledGmp = join(dirname(path), 'libgmp.so.10');
  checkLength(path);
  if (existsSync(bundledGmp)) checkLength(bundledGmp);
  const loaded: unknown = require(path);
  if (isAddon(loaded)) return loaded;
  throw new Error(`${basename(path)} belongs to another package or version`);
}

/** The addon, or the reason why there is none. */
export function loadAddon(): Addon | RadixError {
  let manifest: string | undefined;
  try {
    manifest = manifestPath();
    return loadFrom(manifest);
  } catch (cause) {
    const reason = (isError(cause) ? cause.message : String(cause)).split('\n')[0] ?? '';
    const cure = manifest === undefined ? HOW_TO_BUNDLE : HOW_TO_BUILD;
    return new RadixError(
      'NATIVE_UNAVAILABLE',
      `The native addon did not load: ${reason.trim()}. ${cure}`,
      { cause },
    );
  }
}
