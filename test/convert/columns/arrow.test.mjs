// Real vectors of Apache Arrow, by the way that docs/batches.md shows.
import {
  Decimal,
  FixedSizeBinary,
  Int32,
  LargeUtf8,
  makeData,
  makeVector,
  Uint64,
  Utf8,
  util,
  vectorFromArray,
} from 'apache-arrow';
import { describe, expect, test } from 'vitest';

import { createConverter, formatColumn, parseColumn } from '../../../lib/index.js';
import { layoutOf, wideVector } from '../../support/arrow.mjs';

const validityOf = ({ offset, length, nullBitmap, nullCount }) =>
  nullCount > 0 ? util.truncateBitmap(offset, length, nullBitmap) : undefined;
const columnOf = (chunk) => ({
  data: chunk.values,
  offsets: chunk.valueOffsets.subarray(0, chunk.length + 1),
  validity: validityOf(chunk),
});
const chunkOf = ({ data, offsets, validity }, type = new Utf8()) =>
  makeData({ type, data, valueOffsets: offsets, nullBitmap: validity });

describe.each([
  ['with nulls', (item) => item % 7 === 3],
  ['without nulls', () => false],
])('a vector %s', (_, isNull) => {
  const values = Array.from({ length: 20_000 }, (__, item) =>
    isNull(item) ? null : BigInt(item) ** 4n,
  );
  const inBase = (base) => values.map((value) => value?.toString(base).toUpperCase() ?? null);
  const decimals = vectorFromArray(inBase(10), new Utf8());
  const large = vectorFromArray(inBase(10), new LargeUtf8());
  const wide = [
    [new FixedSizeBinary(16), (value) => value ** 2n],
    [new Decimal(0, 38, 128), (value) => (value % 2n ? -1n : 1n) * value ** 2n],
    [new Decimal(0, 76, 256), (value) => (value % 2n ? -1n : 1n) * value ** 4n],
  ].map(([type, widened]) => {
    const integers = values.map((value) => (value === null ? null : widened(value)));
    return [type, integers, wideVector(integers, type)];
  });

  describe.each([
    [0, 20_000],
    [3, 19_990],
    [8, 21],
    [13, 14],
    [5, 5],
  ])('from %i to %i', (start, end) => {
    const mapped = (vector, work) =>
      vector.slice(start, end).data.flatMap((chunk) => [...makeVector(work(chunk))]);

    test('convertColumn', () => {
      const { convertColumn } = createConverter(10, 16);
      expect(mapped(decimals, (chunk) => chunkOf(convertColumn(columnOf(chunk))))).toEqual(
        inBase(16).slice(start, end),
      );
    });

    test('LargeUtf8', () => {
      const convert = (chunk) =>
        chunkOf(createConverter(10, 16).convertColumn(columnOf(chunk)), new LargeUtf8());
      expect(mapped(large, convert)).toEqual(inBase(16).slice(start, end));
    });

    test.each(wide)('%s, to text and back', (type, integers, vector) => {
      const layout = layoutOf(type);
      const [chunk] = vector.slice(start, end).data;
      const { buffer, byteOffset } = chunk.values;
      const data = new Uint8Array(buffer, byteOffset, chunk.length * layout.byteWidth);
      const texts = formatColumn({ data, ...layout, validity: validityOf(chunk) }, 36);
      expect([...makeVector(chunkOf(texts))]).toEqual(
        integers.slice(start, end).map((value) => value?.toString(36).toUpperCase() ?? null),
      );
      const back = parseColumn(texts, 36, layout);
      const words = new type.ArrayType(back.data.buffer);
      const again = makeVector(
        makeData({ type, data: words, length: chunk.length, nullBitmap: back.validity }),
      );
      expect([...again].map(String)).toEqual([...vector.slice(start, end)].map(String));
    });

    test('parseColumn', () => {
      const parse = (chunk) => {
        const data = parseColumn(columnOf(chunk), 10, BigUint64Array);
        return makeData({ type: new Uint64(), data, nullBitmap: data.validity });
      };
      expect(mapped(decimals, parse)).toEqual(values.slice(start, end));
    });

    test('formatColumn', () => {
      const format = (chunk) =>
        chunkOf(
          formatColumn(chunk.values.subarray(0, chunk.length), 36, { validity: validityOf(chunk) }),
        );
      expect(mapped(vectorFromArray(values, new Uint64()), format)).toEqual(
        inBase(36).slice(start, end),
      );
      const negatives = values.map((value, item) => (value === null ? null : -1 - item));
      expect(mapped(vectorFromArray(negatives, new Int32()), format)).toEqual(
        negatives.slice(start, end).map((value) => value?.toString(36).toUpperCase() ?? null),
      );
    });
  });
});
