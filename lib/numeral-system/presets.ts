import { PRESET_NAMES, type PRESET_SPECS } from '../system/preset-specs.js';
import { NumeralSystem } from './numeral-system.js';

/**
 * Well-known systems. The name of each, as a string, stands for it too.
 *
 * @example
 * convert('255', systems.decimal, systems.base58); // '5Q'
 */
export const systems = Object.freeze(
  Object.fromEntries(PRESET_NAMES.map((name) => [name, NumeralSystem.preset(name)])),
) as { readonly [Name in keyof typeof PRESET_SPECS]: NumeralSystem };
