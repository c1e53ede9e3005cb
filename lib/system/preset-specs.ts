// What the presets are made from. Stored text depends on these definitions: they never change.

import { FIGURES, LOWER, UPPER } from './definition/standard-digits.js';
import type { SystemSpec } from './spec.js';

const HEX_LOWER = { base: 16, lowercase: true };
const CROCKFORD_DIGITS = `${FIGURES}ABCDEFGHJKMNPQRSTVWXYZ`;
const URL_DIGITS = `${UPPER}${LOWER}${FIGURES}-_`;
const PADDED = { padding: '=' };

export const PRESET_SPECS = {
  binary: { base: 2 },
  octal: { base: 8 },
  decimal: { base: 10 },
  hex: { base: 16 },
  hexLower: HEX_LOWER,
  /** Reads any case, takes I and L for 1 and O for 0, and skips hyphens. */
  base32Crockford: {
    digits: CROCKFORD_DIGITS,
    ignoreCase: true,
    aliases: { I: '1', L: '1', O: '0' },
    ignore: '-',
  },
  base36: { base: 36 },
  base36Lower: { base: 36, lowercase: true },
  /** Bitcoin's alphabet. */
  base58: { digits: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz' },
  base58Flickr: { digits: '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ' },
  base58Ripple: { digits: 'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz' },
  /** `0-9A-Za-z`. */
  base62: { base: 62 },
  /** `0-9a-zA-Z`. */
  base62Inverted: { digits: FIGURES + LOWER + UPPER },
  /** One number in `A-Za-z0-9+/`. For bytes as most programs write them, see `rfc4648Base64`. */
  base64Number: { digits: `${UPPER}${LOWER}${FIGURES}+/` },
  /** One number in `A-Za-z0-9-_`. For bytes, see `rfc4648Base64url`. */
  base64urlNumber: { digits: URL_DIGITS },
  /** `1:01:01`. */
  sexagesimal: { base: 60, delimiter: ':' },
  /** 1 is `A`, and 27 is `AA`. Reads either case. */
  spreadsheetColumn: { digits: UPPER, kind: 'bijective', ignoreCase: true },
  balancedTernary: { digits: '-0+', kind: 'balanced' },
  /** 128 bits: `00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4d`. Also reads bare digits, braces and `urn:uuid:`. */
  uuid: { ...HEX_LOWER, layout: { groups: [8, 4, 4, 4, 12], symbol: '-' } },
  /** 128 bits: `01H6NWT001E01800R000001FQF`. Reads either case, but no I, L, O or U. */
  ulid: { digits: CROCKFORD_DIGITS, ignoreCase: true, layout: { groups: [26], bytes: 16 } },
  /** 160 bits: `0nop6qwCuTSA0YFOiaPm0AnbYln`. */
  ksuid: { base: 62, layout: { groups: [27], bytes: 20 } },
  /** 48 bits: `02:00:00:0a:00:ff`. Also reads hyphens, bare digits, `0200.000a.00ff`, and groups without their zeros. */
  mac: {
    ...HEX_LOWER,
    layout: { groups: [2, 2, 2, 2, 2, 2], symbol: [':', '-'], zeros: 'optional' },
  },
  /** 32 bits: `10.0.0.10`. */
  ipv4: { base: 256, delimiter: '.', layout: { groups: [1, 1, 1, 1], zeros: 'dropped' } },
  /** 128 bits: `2001:db8::1`. Reads the forms of RFC 4291, and writes that of RFC 5952. */
  ipv6: {
    ...HEX_LOWER,
    layout: { groups: [4, 4, 4, 4, 4, 4, 4, 4], symbol: ':', zeros: 'dropped', compressed: true },
  },
  /** Bytes, at two digits each. Reads either case. */
  rfc4648Base16: { base: 16, packed: true },
  /** Bytes in `A-Z2-7`, with padding. Reads either case. */
  rfc4648Base32: { digits: `${UPPER}234567`, ignoreCase: true, packed: PADDED },
  /** Bytes in `A-Za-z0-9+/`, with padding. */
  rfc4648Base64: { base: 64, packed: PADDED },
  /** Bytes in `A-Za-z0-9-_`, without padding. */
  rfc4648Base64url: { digits: URL_DIGITS, packed: true },
} satisfies Record<string, SystemSpec>;

export type PresetName = keyof typeof PRESET_SPECS;

export const PRESET_NAMES = Object.keys(PRESET_SPECS) as PresetName[];
