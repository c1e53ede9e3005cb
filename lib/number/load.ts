// The operations of RadixNumber, in a build that cannot load them later.

import * as all from './operations/index.js';

export function operations(): typeof all {
  return all;
}
