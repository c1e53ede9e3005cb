// The work on streams and files, in a build that cannot load it later.

import * as all from './work.js';

export function work(): typeof all {
  return all;
}
