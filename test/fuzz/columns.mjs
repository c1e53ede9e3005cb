// The column calls on any bytes, against the pure-JS entry value by value.
import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';

import { createConverter, formatColumn, parseColumn, RadixError } from 'radix-gmp';
import * as reference from 'radix-gmp/js';
import { anyInteger, damaged, pick, some } from './damage.mjs';

const SYSTEMS = [
  10,
  10,
  16,
  2,
  62,
  -10,
  1000,
  '🌑🌓🌕',
  { base: 60, delimiter: ':' },
  { base: 3, kind: 'balanced' },
];
const LIMITS = { maxDigits: 1e4, maxExpansion: 100 };
const RANGES = new Map([
  [Int32Array, (value) => BigInt.asIntN(32, value)],
  [Uint32Array, (value) => BigInt.asUintN(32, value)],
  [BigInt64Array, (value) => BigInt.asIntN(64, value)],
  [BigUint64Array, (value) => BigInt.asUintN(64, value)],
]);

const isPresent = ({ validity }, item) => !validity || (validity[item >> 3] >> (item & 7)) & 1;

function textsIn(column) {
  const { data, offsets } = column;
  return Array.from(offsets.subarray(1), (end, item) =>
    isPresent(column, item) ? Buffer.from(data.subarray(offsets[item], end)).toString() : null,
  );
}

export async function fuzzColumn(next) {
  const [from, to] = [pick(next, SYSTEMS), pick(next, SYSTEMS)];
  const values = some(next, 20, () => {
    const bytes = Buffer.from(
      reference.formatBigInt(anyInteger(next) * pick(next, [1n, 1n, -1n]), from),
    );
    return next(3) === 0 ? damaged(next, bytes) : bytes;
  });
  let end = next(3);
  const column = {
    data: Buffer.concat([Buffer.alloc(end), ...values]),
    offsets: Int32Array.from([end, ...values.map(({ length }) => (end += length))]),
    validity: pick(next, [undefined, Uint8Array.of(next(256), 255, next(256))]),
  };
  const expected = (convert) =>
    values.map((bytes, item) => {
      try {
        return isPresent(column, item) && isUtf8(bytes) ? convert(bytes.toString()) : null;
      } catch (error) {
        if (error instanceof RadixError) return null;
        throw error;
      }
    });

  const options = {
    ...pick(next, [{}, { strict: true }, { precision: 3, rounding: 'halfEven' }, { width: 12 }]),
    ...LIMITS,
  };
  const converter = createConverter(from, to, options);
  const converted = await converter[pick(next, ['convertColumn', 'convertColumnAsync'])](column, {
    onError: 'null',
  });
  assert.deepEqual(
    textsIn(converted),
    expected((text) => reference.convert(text, from, to, options)),
  );

  const [type, wrapped] = pick(next, [...RANGES]);
  const integers = parseColumn(column, from, type, { onError: 'null', ...LIMITS });
  assert.deepEqual(
    textsIn(formatColumn(integers, to)),
    expected((text) => {
      const value = reference.parseBigInt(text, from, LIMITS);
      return wrapped(value) === value ? reference.formatBigInt(value, to) : null;
    }),
  );
}
