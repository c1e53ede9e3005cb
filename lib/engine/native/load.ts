import { join } from 'node:path';

import findAndLoad from 'node-gyp-build';

import { RadixError } from '../../errors/radix-error.js';
import type { Addon } from './addon.js';

const CURE =
  'To get it, install a C++20 compiler, make, Python and the headers of GMP ' +
  '(apt install g++ make python3 libgmp-dev, or brew install gmp), then run: npm rebuild radix-gmp';

/** The addon, or the reason why there is none. */
export function loadAddon(): Addon | RadixError {
  try {
    return findAndLoad(join(__dirname, '..', '..', '..')) as Addon;
  } catch (cause) {
    const reason = (cause instanceof Error ? cause.message : String(cause)).split('\n')[0] ?? '';
    const message = `The native addon did not load: ${reason.trim()}. ${CURE}`;
    return new RadixError('NATIVE_UNAVAILABLE', message, { cause });
  }
}
