import { createRequire } from 'node:module';

import { inputsIn, like } from '../harness/conversions.mjs';
import { timed } from '../harness/race.mjs';
import { count, versus } from '../harness/rows.mjs';

export const title = 'The kernel against our own GMP tree, across the thresholds';

/** From a copy of the package, and so of the addon's settings, that is held to one vector level. */
function converterAt(level) {
  const require = createRequire(import.meta.url);
  for (const path of Object.keys(require.cache)) delete require.cache[path];
  process.env.RADIX_GMP_SIMD = level;
  return require('radix-gmp').createConverter(10, like(36)).convert;
}

export async function* rows() {
  const converters = ['avx512', 'none'].map(converterAt);
  // Up to 114 digits both take the base case.
  for (const length of [115, 160, 460, 1590, 1600, 3200, 13_000, 26_000, 51_000, 160_000, 3.3e6]) {
    const inputs = inputsIn(10, length);
    const [kernel, tree] = converters.map((convert) => timed(convert, inputs));
    yield versus(`10 → 36, ${count(length)} digits`, kernel, 'our GMP tree', tree, 1);
  }
}
