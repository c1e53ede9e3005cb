import { createConverter, formatColumn, parseColumn, systems } from 'radix-gmp';

import { CLI, command, withLines } from '../harness/commands.mjs';
import { V8 } from '../harness/conversions.mjs';
import {
  columnOf,
  CSV_HEADER,
  csvRecord,
  decimal,
  hex,
  integers64,
  jsonRecord,
  several,
} from '../harness/inputs.mjs';
import { timed } from '../harness/race.mjs';
import { versus } from '../harness/rows.mjs';
import { SHAPES } from '../harness/shapes.mjs';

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

function* inMemory() {
  for (const [name, shape] of Object.entries(SHAPES))
    yield [`convertMany: ${name}`, () => batch(shape)];
  yield ['convertColumn, 1M × 39 digits', convertingColumn];
  yield ['formatColumn, 1M × 64 bits to base 36', formattingColumn];
  yield ['parseColumn, 1M × 64 bits from decimal', parsingColumn];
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

export const parts = [inMemory, inFiles].map((rows) => ({ table: 'bulk', rows }));
