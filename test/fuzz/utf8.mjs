// Bytes of text, against `convert` on the decoded text.
import fc from 'fast-check';
import * as radix from 'radix-gmp';

import { anyBytesCase, checkBytesCase } from '../support/utf8.mjs';

export function fuzzUtf8(seed) {
  return checkBytesCase(radix, fc.sample(anyBytesCase, { seed, numRuns: 1, unbiased: true })[0]);
}
