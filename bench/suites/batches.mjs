import { createConverter, formatColumn, parseColumn, systems } from 'radix-gmp';

import { seeded } from '../../test/support/random.mjs';
import { textIn, V8 } from '../harness/conversions.mjs';
import { timed } from '../harness/race.mjs';
import { count, versus } from '../harness/rows.mjs';
import { SHAPES_OF_39 } from '../harness/shapes.mjs';

export const title = 'Batches and columns';

const LOOP = `${V8} in a loop`;
const { base36Lower } = systems;
const { convert, convertMany, convertColumn } = createConverter(10, base36Lower);

const sameLists = (ours, theirs) =>
  ours.length === theirs.length && ours.every((text, index) => text === theirs[index]);
const sameTexts = ({ data, offsets }, texts) =>
  Buffer.from(data).toString() === texts.join('') &&
  texts.every((text, index) => text.length === offsets[index + 1] - offsets[index]);

function columnOf(texts) {
  let end = 0;
  return {
    data: Buffer.from(texts.join('')),
    offsets: Int32Array.from(['', ...texts], ({ length }) => (end += length)),
  };
}

/** Each result is flattened, as ours are. */
const loop = (values, work) =>
  timed(() =>
    values.map((value) => {
      const result = work(value);
      result.charCodeAt(0);
      return result;
    }),
  );

async function* many() {
  for (const { name, value, given, peer } of SHAPES_OF_39) {
    const values = Array.from({ length: 10_000 }, (_, seed) => value(seed));
    const converter = createConverter(...given);
    yield versus(
      `convertMany: ${name}`,
      timed(() => converter.convertMany(values)),
      LOOP,
      loop(values, peer),
      2,
      sameLists,
    );
  }
  for (const [size, length] of [
    ...[1, 4, 8, 16, 39, 200, 1000].map((digits) => [10_000, digits]),
    [100, 5000],
    ...[1, 10, 100, 1e6].map((values) => [values, 39]),
  ]) {
    const values = Array.from({ length: size }, (_, seed) => textIn(10, length, seed));
    const work = `convertMany, ${count(size)} × ${count(length)} ${length === 1 ? 'digit' : 'digits'}`;
    yield versus(
      work,
      timed(() => convertMany(values)),
      'our convert in a loop',
      timed(() => values.map((text) => convert(text))),
      1,
      sameLists,
    );
  }
}

async function* columns() {
  for (const size of [10_000, 1e6]) {
    const texts = Array.from({ length: size }, (_, seed) => textIn(10, 39, seed));
    const column = columnOf(texts);
    yield await versus(
      `convertColumn, ${count(size)} × 39 digits`,
      timed(() => convertColumn(column)),
      LOOP,
      loop(texts, (text) => BigInt(text).toString(36)),
      6,
      sameTexts,
    );

    const next = seeded(size);
    const integers = new BigUint64Array(
      Uint32Array.from({ length: 2 * size }, () => next(2 ** 32)).buffer,
    );
    const values = Array.from(integers);
    yield await versus(
      `formatColumn, ${count(size)} × 64 bits to base 36`,
      timed(() => formatColumn(integers, base36Lower)),
      'toString(36) in a loop',
      loop(values, (value) => value.toString(36)),
      4,
      sameTexts,
    );

    const decimals = values.map(String);
    const decimalColumn = columnOf(decimals);
    const parsed = () => {
      const array = new BigUint64Array(size);
      for (let item = 0; item < size; item++) array[item] = BigInt(decimals[item]);
      return array;
    };
    yield await versus(
      `parseColumn, ${count(size)} × 64 bits from decimal`,
      timed(() => parseColumn(decimalColumn, 10, BigUint64Array)),
      LOOP,
      timed(parsed),
      undefined,
      sameLists,
    );
  }
}

export async function* rows() {
  yield* many();
  yield* columns();
}
