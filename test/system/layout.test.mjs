import { SocketAddress } from 'node:net';
import { describe, expect, test } from 'vitest';

import { toConvert } from '../../lib/convert/prepared/prepare.js';
import {
  convert,
  decode,
  decodeAsync,
  DigitString,
  encode,
  encodeAsync,
  formatBigInt,
  NumeralSystem,
  parseBigInt,
  RadixNumber,
  sequence,
  systems,
} from '../../lib/index.js';
import { codeOf, failure } from '../support/errors.mjs';
import { seeded } from '../support/random.mjs';
import { pick } from '../support/shapes.mjs';
import { runs, SEED } from '../support/seed.mjs';

const { uuid, mac, ipv4, ipv6 } = systems;
const inSteps = (value, from, to) => toConvert.get(from, to).convertGenerally(value);

// Users store these, so they must never change.
describe.each([
  ['uuid', 128n, (hex) => hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')],
  ['mac', 48n, (hex) => hex.match(/../g).join(':')],
  ['ipv4', 32n, (hex) => Buffer.from(hex, 'hex').join('.')],
  [
    'ipv6',
    128n,
    (hex) => {
      const address = hex.match(/.{4}/g).join(':');
      // A URL never has the dotted form that RFC 5952 recommends for a mapped address.
      return hex.startsWith(`${'0'.repeat(20)}ffff`)
        ? new SocketAddress({ address, family: 'ipv6' }).address
        : new URL(`http://[${address}]`).hostname.slice(1, -1);
    },
  ],
])('%s', (name, bits, spell) => {
  const system = systems[name];

  test('is written as the runtime writes it, and read back', async () => {
    const next = seeded(SEED);
    for (let round = 0; round < runs(2000); round++) {
      const groups = Array.from({ length: Number(bits / 16n) }, () =>
        pick(next, [0, 0, 0, 0xffff, next(256), next(2 ** 16)]),
      );
      const hex = groups.map((group) => group.toString(16).padStart(4, '0')).join('');
      const [value, text, bytes] = [
        BigInt(`0x${hex}`),
        spell(hex),
        new Uint8Array(Buffer.from(hex, 'hex')),
      ];
      expect([
        formatBigInt(value, system),
        inSteps(value, 10, system),
        encode(bytes, system),
        await encodeAsync(bytes, system),
      ]).toEqual(Array(4).fill(text));
      expect([
        parseBigInt(text.toUpperCase(), system),
        BigInt(inSteps(` ${text}\n`, system, 10)),
      ]).toEqual([value, value]);
      expect([decode(text, system), await decodeAsync(text, system)]).toEqual([bytes, bytes]);
    }
  });

  test('has a fixed size, and no sign or fraction', () => {
    expect(parseBigInt(formatBigInt(2n ** bits - 1n, system), system)).toBe(2n ** bits - 1n);
    expect(codeOf(() => formatBigInt(2n ** bits, system))).toBe('OVERFLOW');
    expect(codeOf(() => convert('1e9999', 10, system))).toBe('OVERFLOW');
    for (const value of ['-1', '0.5'])
      expect(codeOf(() => convert(value, 10, system))).toBe('UNREPRESENTABLE');
    expect(codeOf(() => convert('1', 10, system, { width: 40 }))).toBe('INVALID_ARGUMENT');
    expect(codeOf(() => convert(1, system, 10))).toBe('INVALID_ARGUMENT');
  });

  test('survives the JSON form', () => {
    const number = RadixNumber.from(255).to(system);
    expect(RadixNumber.fromJSON(JSON.parse(JSON.stringify(number))).toString()).toBe(
      formatBigInt(255n, system),
    );
  });
});

test.each([
  [mac, '2-0-0-A-0-FF', '02:00:00:0a:00:ff'],
  [ipv6, '::', '::'],
  [ipv6, '1:2:3:4:5:6:7::', '1:2:3:4:5:6:7:0'],
  [ipv6, '0001:0:0:2:0:0:3:4', '1::2:0:0:3:4'],
  [ipv6, '::13.1.68.3', '::d01:4403'],
  [ipv6, '0:0:0:0:0:FFFF:129.144.52.38', '::ffff:129.144.52.38'],
  [ipv4, '１０.0.0.1', '10.0.0.1'],
])('other spellings are read: case %#', (system, text, usual) => {
  expect(convert(text, system, system)).toBe(usual);
});

test.each([
  [
    uuid,
    [
      '',
      '00f1c2d34e5f4a6b8c7d9e0f1a2b3c4',
      '0f1c2d3-04e5f-4a6b-8c7d-9e0f1a2b3c4d',
      '00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4',
      '-00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4d',
    ],
  ],
  [mac, ['1:2:3:4:5', '1:2:3:4:5:6:7', '1:2:3-4:5:6', '1:2::4:5:6', '001:2:3:4:5:6']],
  [
    ipv4,
    [
      '1.2.3',
      '1.2.3.4.5',
      '1.2.3.256',
      '1.2.3.',
      '010.0.0.1',
      '+1.2.3.4',
      '1.2.3.4/8',
      '1. 2.3.4',
      '1'.repeat(1e5),
    ],
  ],
  [
    ipv6,
    [
      ':',
      ':::',
      '1::2::3',
      '1:2:3:4:5:6:7',
      '1:2:3:4::5:6:7:8',
      ':1:2:3:4:5:6:7',
      '12345::',
      '::1.2.3',
      '::1.2.3.04',
      '1.2.3.4::',
      'fe80::1%eth0',
    ],
  ],
])('a wrong layout is refused: case %#', (system, texts) => {
  for (const text of texts) {
    expect(
      codeOf(() => convert(text, system, 10)),
      text,
    ).toMatch(/^INVALID_(DIGIT|NUMBER)$/);
    expect(system.isValid(text)).toBe(false);
  }
});

test('a fault has its index, and strict reading takes no space', () => {
  expect(failure(() => convert(' 1::2:x', ipv6, 10))).toMatchObject({
    code: 'INVALID_DIGIT',
    index: 6,
  });
  expect(failure(() => convert(' 1.2.3.4', ipv4, 10, { strict: true })).index).toBe(0);
});

test('identifiers count, and can be edited', () => {
  expect([...sequence(ipv4, { start: '10.0.0.254', end: '10.0.1.1' })]).toEqual([
    '10.0.0.254',
    '10.0.0.255',
    '10.0.1.0',
  ]);
  expect(sequence(mac).count).toBe(2n ** 48n);
  expect(DigitString.from('::ffff', ipv6).successor().toString()).toBe('::1:0');
  expect(convert([10, 0, 0, 10], ipv4, 10)).toBe('167772170');
});

test('a layout of your own', () => {
  const key = { digits: 'ABCD', layout: { groups: [2, 3], symbol: ' ' } };
  expect([convert('7', 10, key), convert('AA ABD', key, 10)]).toEqual(['AA ABD', '7']);
  const time = { base: 60, delimiter: ':', layout: { groups: [1, 1, 1] } };
  expect([convert('61', 10, time), convert('00:01:01', time, 10)]).toEqual(['00:01:01', '61']);
  expect(
    NumeralSystem.from({
      base: 16,
      lowercase: true,
      layout: { groups: [8, 4, 4, 4, 12], symbol: '-' },
    }).equals(uuid),
  ).toBe(true);
});

test.each([
  { layout: { groups: [], symbol: '-' } },
  { layout: { groups: [2000], symbol: '-' } },
  { layout: { groups: [2, 2] } },
  { layout: { groups: [3], bytes: 1 } },
  { layout: { groups: [3], bytes: 2 } },
  { layout: { groups: [1, 1], bytes: 1 }, delimiter: ':' },
  { layout: { groups: [2], symbol: 'a' } },
  { layout: { groups: [2], symbol: '-', compressed: true } },
  { layout: { groups: [2], symbol: '-' }, sign: '~' },
  { layout: { groups: [2], symbol: '-' }, ignore: '-' },
  { layout: { groups: [2], symbol: '-' }, kind: 'bijective' },
  { layout: { groups: [2] }, delimiter: ':' },
])('%j is no system', (fields) => {
  expect(codeOf(() => NumeralSystem.from({ base: 16, ...fields }))).toBe('INVALID_SYSTEM');
});
