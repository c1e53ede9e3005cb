// ULIDs and KSUIDs, whose digits could spell more than their bytes hold.
import fc from 'fast-check';
import { ulidToUUID, uuidToULID } from 'ulid';
import { describe, expect, test } from 'vitest';

import {
  convert,
  createConverter,
  decode,
  DigitString,
  encode,
  formatBigInt,
  formatColumn,
  parseBigInt,
  parseColumn,
  RadixNumber,
  sequence,
  systems,
} from '../../lib/index.js';
import { columnOf, expectInEveryCall, textsOf } from '../support/calls.mjs';
import { codeOf } from '../support/errors.mjs';

const anyUuid = fc
  .oneof(fc.bigInt(0n, 2n ** 128n - 1n), fc.bigInt(0n, 1000n))
  .map((value) => value.toString(16).padStart(32, '0'))
  .map((hex) => hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'));

test('ULIDs and UUIDs convert as the ulid package has them', async () => {
  const uuids = fc.sample(anyUuid, 40);
  await expectInEveryCall(
    uuids.map((uuid) => [uuid, uuidToULID(uuid)]),
    'uuid',
    'ulid',
  );
  const ulids = uuids.map(uuidToULID).flatMap((ulid) => [ulid, ulid.toLowerCase()]);
  await expectInEveryCall(
    ulids.map((ulid) => [ulid, ulidToUUID(ulid).toLowerCase()]),
    'ulid',
    'uuid',
  );
});

test('what the ulid package refuses is refused', () => {
  const anyEdit = fc.tuple(
    fc.constantFrom(0, 1, 13, 25, 26),
    fc.nat(1),
    fc.constantFrom('', ...'78zILOUilou-_+.0'),
  );
  const texts = fc
    .sample(fc.tuple(anyUuid, anyEdit), 2000)
    .map(([uuid, [at, dropped, added]]) =>
      [...uuidToULID(uuid)].toSpliced(at, dropped, added).join(''),
    );
  const expected = texts.map((text) => {
    try {
      return ulidToUUID(text).toLowerCase();
    } catch {
      return 'refused';
    }
  });
  const results = createConverter('ulid', 'uuid').convertMany(texts, { onError: 'collect' });
  expect(results.map((result) => (result.code ? 'refused' : result))).toEqual(expected);
  expect(expected.filter((result) => result === 'refused').length).toBeGreaterThan(500);
  expect(new Set(expected).size).toBeGreaterThan(200);
});

describe.each([
  ['ulid', 16, '7ZZZZZZZZZZZZZZZZZZZZZZZZZ', '80000000000000000000000000'],
  ['ksuid', 20, 'aWgEPTl1tmebfsQzFP4bxwgy80V', 'aWgEPTl1tmebfsQzFP4bxwgy80W'],
])('%s holds %i bytes', (name, size, largest, beyond) => {
  const bound = 256n ** BigInt(size);
  const ones = new Uint8Array(size).fill(255);

  test('up to its largest value', async () => {
    await expectInEveryCall([[String(bound - 1n), largest]], 10, name);
    await expectInEveryCall([[largest, 'ff'.repeat(size)]], name, 'hexLower', { bytes: true });
    expect([encode(ones, name), decode(largest, name)]).toEqual([largest, ones]);
    expect(decode('0'.repeat(largest.length), name)).toEqual(new Uint8Array(size));
    const wide = { byteWidth: size };
    expect(textsOf(formatColumn({ data: ones, ...wide }, name, { bytes: true }))).toEqual([
      largest,
    ]);
    expect(parseColumn(columnOf([largest]), name, wide, { bytes: true }).data).toEqual(ones);
    expect([...sequence(name, { start: bound - 1n })]).toEqual([largest]);
  });

  test('and no more, also once it has been stored', () => {
    const stored = RadixNumber.fromJSON(
      JSON.parse(JSON.stringify(RadixNumber.from(largest, name))),
    );
    const inBatch = (value, from, to) =>
      createConverter(from, to).convertMany(Array(50).fill(value));
    for (const call of [
      () => convert(beyond, name, 10),
      () => convert([...beyond], name, 10),
      () => convert(String(bound), 10, name),
      () => inBatch(beyond, name, 10),
      () => inBatch(bound, 10, name),
      () => parseBigInt(beyond, name),
      () => formatBigInt(bound, name),
      () => decode(beyond, name),
      () => encode([1, ...new Uint8Array(size)], name),
      () => convert(`01${'00'.repeat(size)}`, 16, name, { bytes: true }),
      () => stored.add(1).toString(),
      () => DigitString.from(largest, name).successor().toString(),
    ])
      expect(codeOf(call), String(call)).toBe('OVERFLOW');
    expect([largest, beyond].map((text) => systems[name].isValid(text))).toEqual([true, false]);
  });
});
