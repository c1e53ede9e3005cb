import { isDeepStrictEqual } from 'node:util';

import {
  createConverter,
  formatBigInt,
  formatColumn,
  fromBytes,
  parseBigInt,
  parseColumn,
  systems,
  toBytes,
} from 'radix-gmp';

import { CLI, command, withLines } from '../harness/commands.mjs';
import { V8 } from '../harness/conversions.mjs';
import {
  columnOf,
  CSV_HEADER,
  csvRecord,
  decimal,
  hex,
  integers64,
  JSON_DOCUMENT,
  jsonRecord,
  several,
} from '../harness/inputs.mjs';
import { timed } from '../harness/race.mjs';
import { versus } from '../harness/rows.mjs';
import { SHAPES } from '../harness/shapes.mjs';
import { buildPeer, inProgram } from '../peers/gmp.mjs';

export const title = 'Short values in bulk';

const LOOP = `${V8} in a loop`;
const { base36Lower } = systems;

const sameLists = (ours, theirs) =>
  ours.length === theirs.length && ours.every((text, index) => text === theirs[index]);
const sameTexts = ({ data, offsets }, texts) =>
  Buffer.from(data).toString() === texts.join('') &&
  texts.every((text, index) => text.length === offsets[index + 1] - offsets[index]);

/** Each result is flattened, as ours are. */
const loop = (values, work) =>
  timed(() =>
    values.map((value) => {
      const result = work(value);
      result.charCodeAt(0);
      return result;
    }),
  );

function batch({ value, given, peer }) {
  const values = several(value, 10_000);
  const { convertMany } = createConverter(...given);
  return versus(timed(convertMany, [values]), LOOP, loop(values, peer), sameLists);
}

function convertingColumn() {
  const { value, given, peer } = SHAPES['39 digits'];
  const texts = several(value, 1e6);
  const { convertColumn } = createConverter(...given);
  return versus(timed(convertColumn, [columnOf(texts)]), LOOP, loop(texts, peer), sameTexts);
}

function formattingColumn() {
  const integers = integers64(1e6);
  const ours = timed(() => formatColumn(integers, base36Lower));
  const theirs = loop(Array.from(integers), (value) => value.toString(36));
  return versus(ours, 'toString(36) in a loop', theirs, sameTexts);
}

function parsingColumn() {
  const texts = Array.from(integers64(1e6), String);
  const ours = timed((column) => parseColumn(column, 10, BigUint64Array), [columnOf(texts)]);
  const theirs = timed(() => {
    const array = new BigUint64Array(texts.length);
    for (let item = 0; item < texts.length; item++) array[item] = BigInt(texts[item]);
    return array;
  });
  return versus(ours, LOOP, theirs, sameLists);
}

const hexOf = (data, item, width) => `0x${data.toString('hex', item * width, (item + 1) * width)}`;

/** Each has a width and a base, and a peer with its way to read a value and to write one. */
const WIDE = [
  {
    byteWidth: 16,
    base: 62,
    peer: 'our single calls in a loop',
    format: (data, item) => formatBigInt(fromBytes(data.subarray(16 * item, 16 * item + 16)), 62),
    parse: (text, data, item) =>
      data.set(toBytes(parseBigInt(text, 62), { length: 16 }), 16 * item),
  },
  {
    byteWidth: 32,
    base: 10,
    peer: LOOP,
    format: (data, item) => BigInt(hexOf(data, item, 32)).toString(),
    parse: (text, data, item) =>
      data.write(BigInt(text).toString(16).padStart(64, '0'), 32 * item, 'hex'),
  },
];

function* wideColumns({ byteWidth, base, peer, format, parse }) {
  const column = () => ({ data: Buffer.from(integers64((1e6 * byteWidth) / 8).buffer), byteWidth });
  const items = Array.from({ length: 1e6 }, (_, item) => item);
  yield [
    `formatColumn, 1M × ${byteWidth} bytes to base ${base}`,
    () => {
      const given = column();
      return versus(
        timed(() => formatColumn(given, base)),
        peer,
        loop(items, (item) => format(given.data, item)),
        sameTexts,
      );
    },
  ];
  yield [
    `parseColumn, 1M × ${byteWidth} bytes from base ${base}`,
    () => {
      const { data } = column();
      const texts = items.map((item) => format(data, item));
      const ours = timed((given) => parseColumn(given, base, { byteWidth }), [columnOf(texts)]);
      const theirs = timed(() => {
        const bytes = Buffer.alloc(data.length);
        for (let item = 0; item < texts.length; item++) parse(texts[item], bytes, item);
        return bytes;
      });
      return versus(ours, peer, theirs, (result, bytes) => bytes.equals(result.data));
    },
  ];
}

const LOWER = { 10: 10, 16: systems.hexLower, 36: base36Lower };

/** Each has the peer's name, and makes our call from the integers, their text and the systems. */
const CHARCONV = {
  format: [
    'std::to_chars',
    (integers, column, from, to, options) => () => formatColumn(integers, to, options),
  ],
  parse: [
    'std::from_chars',
    (integers, column, from, to, options) => () =>
      parseColumn(column, from, BigUint64Array, options),
  ],
  convert: [
    'from_chars and to_chars',
    (integers, column, from, to, options) =>
      createConverter(from, to, options).convertColumn.bind(null, column),
  ],
};

function* againstCharconv() {
  for (const [name, work, from, to] of [
    ['64 bits to decimal', 'format', 10, 10],
    ['64 bits from decimal', 'parse', 10, 10],
    ['64 bits, decimal to base 36', 'convert', 10, 36],
    ['64 bits to hex', 'format', 16, 16],
    ['64 bits from hex', 'parse', 16, 16],
  ]) {
    const [peer, callFor] = CHARCONV[work];
    const inputs = () => {
      const integers = integers64(1e6);
      const texts = Array.from(integers, (value) => value.toString(from));
      const on = (threads) =>
        timed(callFor(integers, columnOf(texts), LOWER[from], LOWER[to], { threads }));
      return { on, text: texts.join('\n') };
    };
    const agrees = (ours, text) => {
      const texts = text.split('\n', 1e6);
      return work === 'parse'
        ? sameLists(
            Array.from(ours, (value) => value.toString(to)),
            texts,
          )
        : sameTexts(ours, texts);
    };
    yield [
      `1M × ${name}, one thread`,
      () => {
        const { on, text } = inputs();
        const program = buildPeer('charconv', '', 'charconv.cpp');
        return versus(on(1), peer, inProgram(program, { work, text, from, to }), agrees);
      },
    ];
    yield [
      `1M × ${name}, two threads`,
      () => {
        const { on } = inputs();
        return versus(on(2), 'one thread', on(1), isDeepStrictEqual);
      },
    ];
  }
}

function* inMemory() {
  for (const [name, shape] of Object.entries(SHAPES))
    yield [`convertMany: ${name}`, () => batch(shape)];
  yield ['convertColumn, 1M × 39 digits', convertingColumn];
  yield ['formatColumn, 1M × 64 bits to base 36', formattingColumn];
  yield ['parseColumn, 1M × 64 bits from decimal', parsingColumn];
  for (const wide of WIDE) yield* wideColumns(wide);
}

/** Each has an input, our flags, and the name and argument of a script in peers/readline.mjs. */
const FILES = {
  '10M lines of 39 digits': {
    input: { lines: 1e7, line: decimal(39) },
    flags: '--to base36Lower',
    peer: ['readline and BigInt', '36'],
  },
  '10M lines of 0x and 32 hex digits': {
    input: { lines: 1e7, line: (seed) => `0x${hex(32)(seed)}` },
    flags: '--from 16',
    peer: ['readline and BigInt', '10'],
  },
  'One field of four in 5M rows of CSV, 19 digits': {
    input: { lines: 5e6, line: csvRecord, header: CSV_HEADER },
    flags: '--field id --to base36Lower',
    peer: ['split, BigInt and join', 'csv'],
  },
  'One nested field in 5M JSON Lines, 19 digits': {
    input: { lines: 5e6, line: jsonRecord },
    flags: '--field user.id --to base36Lower',
    peer: ['JSON.parse and BigInt', 'jsonl'],
  },
  'One nested field in a JSON document of 200 MB': {
    input: JSON_DOCUMENT,
    flags: '--field result.*.user.id --to base36Lower',
    peer: ['JSON.parse and BigInt', 'json'],
  },
};

function* inFiles() {
  for (const [
    name,
    {
      input,
      flags,
      peer: [peer, script],
    },
  ] of Object.entries(FILES)) {
    const [ours, theirs] = [`${CLI} ${flags}`, `node bench/peers/readline.mjs ${script}`];
    const measure = (path) => versus(command(ours, path), peer, command(theirs, path));
    yield [name, () => withLines(input, measure)];
  }
}

export const parts = [inMemory, againstCharconv, inFiles].map((rows) => ({ rows }));
