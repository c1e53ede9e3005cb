// Lines and tables, through a stream and through the command line.
import { Readable } from 'node:stream';

import {
  CSV_HEADER,
  csvRecord,
  decimal,
  fraction,
  hex,
  jsonRecord,
  several,
  uuid,
} from '../../../harness/inputs.mjs';
import { count } from '../../../harness/rows.mjs';
import { awaiting, running } from '../contestants.mjs';

const CHUNK_BYTES = 2 ** 16;

const d39 = decimal(39);
const quotedRecord = (seed) => `"${csvRecord(seed).replaceAll(',', '","')}"`;
const element = (seed) => `${jsonRecord(seed)},`;
const file = (line, size, header = '', footer = '') =>
  Buffer.from(`${header}${several(line, size).join('\n')}\n${footer}`);

/** In chunks, as a file is read. */
function* chunksOf(bytes) {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    yield bytes.subarray(start, start + CHUNK_BYTES);
}

function* streams({ createConvertStream, createTableStream, systems }) {
  const lines =
    (options, from = 10) =>
    () =>
      createConvertStream(from, 36, options);
  const table = (field) => () => createTableStream(10, 36, { fields: [field] });
  const oneIn50 = (odd) => (seed) => (seed % 50 === 7 ? odd : d39(seed));
  for (const [name, size, line, open, header, footer] of [
    ['lines, integers of 39 digits', 3, d39, lines()],
    ['lines, integers of 39 digits', 20_000, d39, lines()],
    ['lines, tiny integers', 20_000, decimal(3), lines()],
    ['lines, integers, CRLF and width', 20_000, (seed) => `${d39(seed)}\r`, lines({ width: 28 })],
    ['lines, integers from a prefix', 20_000, (seed) => `0x${hex(32)(seed)}`, lines({}, 16)],
    ['lines, integers from base 36', 20_000, hex(9), lines({}, 36)],
    ['lines, integers, 2% like 1e3', 10_000, oneIn50('1e3'), lines()],
    ['lines, integers, 2% bad', 2000, oneIn50('1x'), lines({ onError: 'empty' })],
    ['lines, layout, from UUID', 5000, uuid, lines({}, systems.uuid)],
    ['lines, tiny fractions', 2000, fraction(1, 1), lines()],
    ['CSV, one column alone, integers', 20_000, csvRecord, lines({ column: 2 })],
    ['CSV, integers', 20_000, csvRecord, table('id'), CSV_HEADER],
    ['CSV in quotes, integers', 20_000, quotedRecord, table('id'), CSV_HEADER],
    ['JSON Lines, integers', 20_000, jsonRecord, table('user.id')],
    ['JSON document, integers', 20_000, element, table('user.id'), '[', `${jsonRecord(0)}]`],
  ]) {
    const call = (bytes) => Readable.from(chunksOf(bytes)).pipe(open()).toArray();
    yield [
      `stream, ${count(size)} × ${name}`,
      () => awaiting(call, [file(line, size, header, footer)], (chunks) => chunks.join('')),
    ];
  }
}

/** The times include starting the process. */
function* commands({ engineInfo }, folder) {
  const many = engineInfo().name === 'js' ? 20_000 : 300_000;
  for (const [flags, size, line, header] of [
    ['--to 36', many, d39],
    ['--column 2 --to 36', many, csvRecord],
    ['--field id --to 36', many, csvRecord, CSV_HEADER],
    ['--bytes --from hex --to base58', 20_000, hex(64)],
  ]) {
    const input = () =>
      Buffer.concat([file(line, 1, header), ...Array(size / 1000).fill(file(line, 1000))]);
    yield [
      `command line, ${count(size)} × integers, ${flags}`,
      () => running(folder, flags, input()),
    ];
  }
}

export function* work(radix, folder) {
  yield* streams(radix);
  yield* commands(radix, folder);
}
