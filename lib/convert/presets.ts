import { systemField } from '../foundation/errors/arguments.js';
import { looksLikePreset } from '../system/names.js';
import { PRESET_NAMES, type PRESET_SPECS } from '../system/preset-specs.js';
import { NumeralSystem } from './numeral-system.js';

/**
 * Gets the keys that `systems` lacks. `systems.base16` must not be `undefined`, which an optional
 * system takes for decimal. Other keys must be, since runtimes probe for `then` and the like.
 */
function otherKey(plain: object, key: string | symbol, receiver: unknown): unknown {
  if (typeof key === 'symbol' || !looksLikePreset(key)) return Reflect.get(plain, key, receiver);
  throw systemField.mismatch('A preset', `one of ${PRESET_NAMES.join(', ')}`, key, PRESET_NAMES);
}

/**
 * Well-known systems. The name of each, as a string, stands for it too. A key that only looks like such
 * a name, as `base16` does, is `INVALID_SYSTEM`.
 *
 * @example
 * convert('255', systems.decimal, systems.base58); // '5Q'
 */
export const systems = Object.freeze(
  Object.setPrototypeOf(
    Object.fromEntries(PRESET_NAMES.map((name) => [name, NumeralSystem.preset(name)])),
    new Proxy({}, { get: otherKey }),
  ),
) as { readonly [Name in keyof typeof PRESET_SPECS]: NumeralSystem };
