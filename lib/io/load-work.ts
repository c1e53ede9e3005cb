// In the CommonJS builds, this file is replaced by one that requires the work when it is first
// needed. So a program that reads no stream and no file does not load it.

import * as all from './work.js';

export function work(): typeof all {
  return all;
}
