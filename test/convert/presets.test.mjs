// Users store text written with presets. What is here must never change.
import { expect, test } from 'vitest';

import { convert, systems } from '../../lib/index.js';

const FIGURES = '0123456789';
const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LOWER = UPPER.toLowerCase();

const DIGITS = {
  binary: '01',
  octal: '01234567',
  decimal: FIGURES,
  hex: `${FIGURES}ABCDEF`,
  hexLower: `${FIGURES}abcdef`,
  base32Crockford: FIGURES + UPPER.replace(/[ILOU]/g, ''),
  base36: FIGURES + UPPER,
  base36Lower: FIGURES + LOWER,
  base58: (FIGURES + UPPER + LOWER).replace(/[0OIl]/g, ''),
  base58Flickr: (FIGURES + LOWER + UPPER).replace(/[0OIl]/g, ''),
  base58Ripple: 'rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz',
  base62: FIGURES + UPPER + LOWER,
  base62Inverted: FIGURES + LOWER + UPPER,
  base64Number: `${UPPER}${LOWER}${FIGURES}+/`,
  base64urlNumber: `${UPPER}${LOWER}${FIGURES}-_`,
  spreadsheetColumn: UPPER,
  balancedTernary: '-0+',
  sexagesimal: Array.from({ length: 60 }, (_, value) => String(value).padStart(2, '0')).join(''),
  uuid: `${FIGURES}abcdef`,
  ulid: FIGURES + UPPER.replace(/[ILOU]/g, ''),
  ksuid: FIGURES + UPPER + LOWER,
  mac: `${FIGURES}abcdef`,
  ipv4: Array.from({ length: 256 }, (_, value) => String(value).padStart(3, '0')).join(''),
  ipv6: `${FIGURES}abcdef`,
  rfc4648Base16: `${FIGURES}ABCDEF`,
  rfc4648Base32: `${UPPER}234567`,
  rfc4648Base64: `${UPPER}${LOWER}${FIGURES}+/`,
  rfc4648Base64url: `${UPPER}${LOWER}${FIGURES}-_`,
};

test('every preset has the digits it was released with', () => {
  const actual = Object.entries(systems).map(([name, system]) => [name, system.digits.join('')]);
  expect(Object.fromEntries(actual)).toEqual(DIGITS);
});

test("Crockford's base 32 forgives what people mistype", () => {
  expect(convert('iL-o0-z', systems.base32Crockford, systems.base32Crockford)).toBe('1100Z');
});
