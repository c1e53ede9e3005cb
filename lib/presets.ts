// Stored text depends on these definitions: they never change.

import { NumeralSystem } from './numeral-system.js';
import type { SystemSpec } from './system/spec.js';
import { FIGURES, LOWER, UPPER } from './system/standard-digits.js';

/** @internal What each preset was made from, for those who vary one. */
export const presetSpecs = new Map<NumeralSystem, SystemSpec>();

function preset(spec: SystemSpec): NumeralSystem {
  const system = NumeralSystem.preset(spec);
  presetSpecs.set(system, spec);
  return system;
}

/**
 * Well-known systems. All are positional: `base64` writes a number, and is not RFC 4648.
 *
 * @example
 * convert('255', systems.decimal, systems.base58); // '5Q'
 */
export const systems = Object.freeze({
  binary: preset({ base: 2 }),
  octal: preset({ base: 8 }),
  decimal: preset({ base: 10 }),
  hex: preset({ base: 16 }),
  hexLower: preset({ base: 16, lowercase: true }),
  /** Reads any case, takes I and L for 1 and O for 0, and skips hyphens. */
  base32Crockford: preset({
    digits: `${FIGURES}ABCDEFGHJKMNPQRSTVWXYZ`,
    ignoreCase: true,
    aliases: { I: '1', L: '1', O: '0' },
    ignore: '-',
  }),
  base36: preset({ base: 36 }),
  base36Lower: preset({ base: 36, lowercase: true }),
  /** Bitcoin's alphabet. */
  base58: preset({ digits: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz' }),
  base58Flickr: preset({ digits: '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ' }),
  base58Ripple: preset({ digits: 'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz' }),
  /** `0-9A-Za-z`. */
  base62: preset({ base: 62 }),
  /** `0-9a-zA-Z`. */
  base62Inverted: preset({ digits: FIGURES + LOWER + UPPER }),
  base64: preset({ base: 64 }),
  base64url: preset({ digits: `${UPPER}${LOWER}${FIGURES}-_` }),
  /** `1:01:01`. */
  sexagesimal: preset({ base: 60, delimiter: ':' }),
  /** 1 is `A`, and 27 is `AA`. Reads either case. */
  spreadsheetColumn: preset({ digits: UPPER, kind: 'bijective', ignoreCase: true }),
  balancedTernary: preset({ digits: '-0+', kind: 'balanced' }),
});
