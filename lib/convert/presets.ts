import { systemField } from '../foundation/errors/arguments.js';
import { looksLikePreset } from '../system/names.js';
import { PRESET_NAMES, type PRESET_SPECS } from '../system/preset-specs.js';
import { NumeralSystem } from './numeral-system.js';

/**
 * Handles a key that `systems` lacks. `systems.base16` throws, since an optional system that is
 * `undefined` means decimal. Other keys must not throw: runtimes probe for `then` and the like.
 */
function otherKey(plain: object, key: string | symbol, receiver: unknown): unknown {
  if (typeof key === 'symbol' || !looksLikePreset(key)) return Reflect.get(plain, key, receiver);
  throw systemField.mismatch('A preset', `one of ${PRESET_NAMES.join(', ')}`, key, PRESET_NAMES);
}

/**
 * Well-known systems. A preset's name, such as `'base58'`, also works as a system. Reading a key
 * that only looks like a preset's name, such as `systems.base16`, throws `INVALID_SYSTEM`.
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
