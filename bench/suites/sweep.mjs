import { activeEngine } from '../../dist/engine/active.js';
import { SIMD_LEVELS } from '../../dist/engine/native/addon.js';
import { loadAddon } from '../../dist/engine/native/load.js';
import { inputsIn, ours } from '../harness/conversions.mjs';
import { count, versus } from '../harness/rows.mjs';

export const title = 'The kernel against our own GMP tree, across the thresholds';

/** The same contestant, with the addon held to one vector level while it runs. */
function atLevel(level, contestant) {
  const addon = loadAddon();
  const time = (repeats) => {
    addon.capSimd(SIMD_LEVELS.indexOf(level));
    return contestant.time(repeats);
  };
  return { ...contestant, time };
}

export async function* rows() {
  // Up to 114 digits both take the base case.
  for (const length of [
    115, 160, 460, 1590, 1600, 3200, 6300, 6400, 13_000, 51_000, 210_000, 3.3e6,
  ]) {
    const inputs = inputsIn(10, length);
    const [kernel, tree] = [activeEngine().info.simd, 'none'].map((level) =>
      atLevel(level, ours(inputs, 10, 36)),
    );
    yield versus(`10 → 36, ${count(length)} digits`, kernel, 'our GMP tree', tree, 1);
  }
}
