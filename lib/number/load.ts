// In the CommonJS builds, this file is replaced by one that requires the operations when they are
// first needed. So a program that only converts does not load them.

import * as all from './operations/index.js';

export function operations(): typeof all {
  return all;
}
