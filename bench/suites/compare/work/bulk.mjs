// Batches and columns.
import {
  columnOf,
  decimal,
  fraction,
  hex,
  integers64,
  several,
  uuid,
} from '../../../harness/inputs.mjs';
import { count } from '../../../harness/rows.mjs';
import { awaiting, calling } from '../contestants.mjs';

const d39 = decimal(39);
const oneIn50 = (odd, value) => (seed) => (seed % 50 === 7 ? odd : value(seed));

/** Messages may change between builds; codes do not. */
const plainList = (results) => results.map((result) => result?.code ?? result);
const plainColumn = ({ data, offsets }) => [
  Buffer.from(data.subarray(0, offsets.at(-1))),
  Array.from(offsets),
];

function* batches({ createConverter, systems }) {
  const plain = createConverter(10, 36);
  const to = (...given) => createConverter(10, ...given);
  for (const [name, value, sizes, converter = plain, options] of [
    ['tiny integers', decimal(3), [3, 10_000]],
    ['integers of 39 digits', d39, [3, 100, 10_000]],
    ['integers of 1,000 digits', decimal(1000), [200]],
    ['integers, bigints', (seed) => BigInt(d39(seed)), [10_000]],
    ['integers, numbers', (seed) => Number(decimal(9)(seed)), [10_000]],
    ['integers, prefix and width', d39, [10_000], to(16, { prefix: true, width: 34 })],
    ['integers, 2% like 1e3', oneIn50('1e3', d39), [10_000]],
    ['integers, 2% bad, collected', oneIn50('1x', d39), [10_000], plain, { onError: 'collect' }],
    ['layout, from UUID', uuid, [2000], createConverter(systems.uuid, 62)],
    ['kind, to a negative base', d39, [1000], to(-36)],
    ['tiny fractions', fraction(1, 1), [3, 1000], to(16)],
  ]) {
    for (const size of sizes) {
      const call = (values) => converter.convertMany(values, options);
      yield [
        `convertMany, ${count(size)} × ${name}`,
        () => calling(call, [several(value, size)], plainList),
      ];
    }
  }
  for (const [name, value, size, options] of [
    ['integers of 39 digits', d39, 3],
    ['integers of 39 digits', d39, 10_000],
    ['integers, 2% bad, collected', oneIn50('1x', d39), 10_000, { onError: 'collect' }],
    ['tiny fractions', fraction(1, 1), 1000],
  ]) {
    const call = (values) => plain.convertManyAsync(values, options);
    yield [
      `convertManyAsync, ${count(size)} × ${name}`,
      () => awaiting(call, [several(value, size)], plainList),
    ];
  }
}

function* columns({ createConverter, formatColumn, parseColumn }) {
  const { convertColumn, convertColumnAsync } = createConverter(10, 36);
  for (const [name, value, size, options] of [
    ['tiny integers', decimal(3), 10_000],
    ['integers of 39 digits', d39, 3],
    ['integers of 39 digits', d39, 20_000],
    ['integers, 2% like 1e3', oneIn50('1e3', d39), 10_000],
    ['integers, 2% bad, to null', oneIn50('1x', d39), 10_000, { onError: 'null' }],
    ['tiny fractions', fraction(1, 1), 1000],
  ]) {
    const inputs = () => [columnOf(several(value, size))];
    yield [
      `convertColumn, ${count(size)} × ${name}`,
      () => calling((column) => convertColumn(column, options), inputs(), plainColumn),
    ];
    yield [
      `convertColumnAsync, ${count(size)} × ${name}`,
      () => awaiting((column) => convertColumnAsync(column, options), inputs(), plainColumn),
    ];
  }
  for (const Type of [Int32Array, BigUint64Array]) {
    const integers = new Type(integers64(20_000).buffer, 0, 20_000);
    yield [
      `formatColumn, 20,000 × integers, ${Type.name}`,
      () => calling((array) => formatColumn(array, 36), [integers], plainColumn),
    ];
    yield [
      `parseColumn, 20,000 × integers, ${Type.name}`,
      () =>
        calling(
          (column) => parseColumn(column, 10, Type),
          [columnOf(Array.from(integers, String))],
        ),
    ];
  }
}

/** Whole numbers of the usual sizes, on one thread. */
function* wholeColumns({ createConverter, engineInfo, formatColumn, parseColumn, systems }) {
  const size = engineInfo().name === 'js' ? 2000 : 200_000;
  const options = { threads: 1 };
  const { base58 } = systems;
  const wide = () => ({ data: new Uint8Array(integers64(4 * size).buffer), byteWidth: 32 });
  const decimals = () => Array.from(integers64(size), String);
  const converting = (from, to, texts) => () =>
    calling(createConverter(from, to, options).convertColumn, [columnOf(texts())], plainColumn);
  const formatting = (integers, to) => () =>
    calling((given) => formatColumn(given, to, options), [integers()], plainColumn);
  const parsing = (integers, from, type) => () =>
    calling((column) => parseColumn(column, from, type, options), [formatColumn(integers(), from)]);
  const tenthOdd = () =>
    decimals().map((text) => (text.endsWith('7') ? `${text.slice(9)}.5` : text));
  for (const [name, contestant] of Object.entries({
    '32 bytes to base 58': formatting(wide, base58),
    '32 bytes from base 58': parsing(wide, base58, { byteWidth: 32 }),
    '32 bytes to RFC 4648 base 64': formatting(wide, systems.rfc4648Base64),
    '64 bits to decimal': formatting(() => integers64(size), 10),
    '64 bits from decimal': parsing(() => integers64(size), 10, BigUint64Array),
    '64 bits, decimal to base 36': converting(10, 36, decimals),
    'the same with a tenth of fractions': converting(10, 36, tenthOdd),
    'a UUID to base 62': converting(systems.uuid, 62, () => several(uuid, size)),
    '256 bits, hex to decimal': converting(16, 10, () => several(hex(64), size)),
  }))
    yield [`column, one thread, ${count(size)} × ${name}`, contestant];
}

export function* work(radix) {
  yield* batches(radix);
  yield* columns(radix);
  yield* wholeColumns(radix);
}
