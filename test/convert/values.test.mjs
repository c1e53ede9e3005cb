// Values as people write them, through every kind of call.
import { expect, test } from 'vitest';

import { toConvert } from '../../lib/convert/prepared/prepare.js';
import { systems } from '../../lib/index.js';
import { expectInEveryCall } from '../support/calls.mjs';

const isNative = process.env.RADIX_GMP_ENGINE === 'native';
const { base58, hexLower, mac, rfc4648Base32, rfc4648Base64, rfc4648Base64url, uuid } = systems;
const UUID = '0a1b2c3d-4e5f-4a6b-8c7d-9e0f1a2b3c4d';
const SLUG = 'ChssPU5fSmuMfZ4PGis8TQ';
const typed = { base: 36, lowercase: true, prefix: 't3_' };
const typedUuid = { ...uuid, prefix: 'user_' };

const CASES = [
  ['a typed ID', typed, 10, {}, { t3_5k2xq9: '336060225', '-T3_Z': '-35', t3_z: '35' }],
  ['to a typed ID', 10, typed, { width: 4 }, { 35: 't3_000z', '-0.5': '-t3_0000.i', 0: 't3_0000' }],
  ['an optional prefix', { base: 36, prefix: ['t3_', ''] }, 10, {}, { t3_z: '35', t3: '1047' }],
  [
    'a suffix',
    { base: 16, suffix: 'h' },
    { base: 2, suffix: 'b' },
    {},
    { '0FH': '1111b', '-.8h': '-0.1b' },
  ],
  [
    'a backslash',
    { base: 16, prefix: '\\x' },
    { base: 8, prefix: '\\' },
    {},
    { '\\x00ff': '\\377' },
  ],
  [
    'signs of money',
    { base: 10, prefix: '£' },
    { base: 10, suffix: ' €' },
    {},
    { '-£1.50': '-1.5 €' },
  ],
  [
    'a typed UUID',
    typedUuid,
    uuid,
    {},
    { [`user_${UUID}`]: UUID, [`user_${UUID.replaceAll('-', '')}`]: UUID },
  ],
  ['to a typed UUID', rfc4648Base64url, typedUuid, {}, { [SLUG]: `user_${UUID}` }],
  [
    'wei',
    16,
    10,
    { decimalShift: -18 },
    { '0x71afd498d000': '0.000125', '0x0': '0', '-DE0B6B3A7640000': '-1' },
  ],
  ['ether', 10, hexLower, { decimalShift: 18, prefix: true }, { 1.5: '0x14d1120d7b160000' }],
  ['bytes', 16, base58, { bytes: true }, { '00001234': '112PM', '0x00': '1' }],
  ['to bytes', base58, hexLower, { bytes: true, prefix: true }, { '112PM': '0x00001234' }],
  ['slugs', rfc4648Base64url, uuid, {}, { [SLUG]: UUID, [`${SLUG}==`]: UUID }],
  [
    'to slugs',
    uuid,
    rfc4648Base64url,
    {},
    {
      [UUID]: SLUG,
      [`{${UUID.toUpperCase()}}`]: SLUG,
      [`urn:uuid:${UUID}`]: SLUG,
      [UUID.replaceAll('-', '')]: SLUG,
    },
  ],
  ['packed on both sides', rfc4648Base32, rfc4648Base64, {}, { 'MZXW6===': 'Zm9v', my: 'Zg==' }],
  [
    'MAC addresses',
    mac,
    mac,
    {},
    { '0200.000a.00ff': '02:00:00:0a:00:ff', '0200000A00FF': '02:00:00:0a:00:ff' },
  ],
];

test.each([
  ...CASES,
  [
    'ratios',
    10,
    2,
    { ratio: true, precision: 'exact' },
    { '1/6': '0.0(01)', '-3/4': '-0.11', 5: '101' },
  ],
  [
    'an exponent before a suffix',
    { base: 10, suffix: 'em' },
    10,
    { exponent: true },
    { '1e2em': '100' },
  ],
])('%s', (_, from, to, options, results) =>
  expectInEveryCall(Object.entries(results), from, to, options),
);

test.runIf(isNative).each(CASES)('the addon takes %s', (_, from, to, options, results) => {
  for (const [value, result] of Object.entries(results))
    expect(toConvert.get(from, to, options).native.convert(value)).toBe(result);
});
