// A sound table must come out as its model says. A damaged one may fail, but only with a RadixError,
// and the same however it is cut into chunks.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';

import { createConvertStream, createTableStream, RadixError } from 'radix-gmp';
import { anyInteger, damaged, pick, some } from './damage.mjs';

const NOTES = ['', 'plain', 'é😀', 'a,b', 'a;b', 'say "hi"', 'two\nlines', '{"id":1}', '\\', '7'];
const LIMITS = { maxDigits: 1e4, maxExpansion: 100 };

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

/** Each model gives its options, and its text with the ids in any spelling. */
function csv(next, ids) {
  const [separator, lineBreak] = [
    pick(next, [',', ';', '\t', '|']),
    pick(next, ['\n', '\r\n', '\r']),
  ];
  const rows = ids.map((id) => ({ id, note: pick(next, NOTES), isQuoted: next(4) === 0 }));
  const end = pick(next, ['', lineBreak]);
  const line = ({ id, note, isQuoted }, spell) =>
    [/^\w*$/.test(note) ? note : quoted(note), isQuoted ? quoted(spell(id)) : spell(id), 'z'].join(
      separator,
    );
  return {
    options: pick(next, [{ fields: ['id'] }, { fields: [2], skip: 1, columnSeparator: separator }]),
    text: (spell) =>
      [['note', 'id', 'last'].join(separator), ...rows.map((row) => line(row, spell))].join(
        lineBreak,
      ) + end,
  };
}

function jsonLines(next, ids) {
  const rows = ids.map((id) => ({ id, note: pick(next, NOTES) }));
  const line = ({ id, note }, spell) =>
    JSON.stringify({ note, id: [1, { id: 2 }], user: { id: spell(id) } });
  return {
    options: { fields: ['user.id'] },
    text: (spell) => rows.map((row) => `${line(row, spell)}\n`).join(''),
  };
}

function jsonDocument(next, ids) {
  const notes = ids.map(() => pick(next, NOTES));
  const indent = next(3);
  const record = (id, row) => ({ note: notes[row], ids: [id] });
  return {
    options: { fields: ['result.*.ids.*'], ...pick(next, [{}, { format: 'json' }]) },
    text: (spell) =>
      JSON.stringify({ id: 1, result: ids.map((id) => spell(id)).map(record) }, null, indent),
  };
}

function chunksOf(next, bytes) {
  const chunks = [];
  const most = pick(next, [2, 9, 200]);
  for (let start = 0; start < bytes.length;)
    chunks.push(bytes.subarray(start, (start += 1 + next(most))));
  return chunks;
}

async function outcomeOf(chunks, options) {
  const stream = (options.fields ? createTableStream : createConvertStream)(10, 16, {
    ...options,
    ...LIMITS,
  });
  const [output, faults] = [[], []];
  stream.on('lineError', ({ code, line }) => faults.push([code, line]));
  try {
    for await (const data of Readable.from(chunks).pipe(stream)) output.push(data);
  } catch (error) {
    if (!(error instanceof RadixError)) throw error;
    return { failure: [error.code, error.line] };
  }
  return { output: Buffer.concat(output).toString('latin1'), faults };
}

export async function fuzzTable(next) {
  const { options, text } = pick(next, [csv, csv, jsonLines, jsonDocument])(
    next,
    some(next, 8, () => anyInteger(next)),
  );
  const sound = Buffer.from(text(String));
  const output = Buffer.from(text((id) => id.toString(16).toUpperCase())).toString('latin1');
  assert.deepEqual(await outcomeOf(chunksOf(next, sound), options), { output, faults: [] });

  const bytes = damaged(next, sound);
  const lenient = {
    ...pick(next, [options, options, { column: 2, skip: 1 }, {}]),
    onError: pick(next, ['stop', 'empty']),
  };
  assert.deepEqual(
    await outcomeOf(chunksOf(next, bytes), lenient),
    await outcomeOf([bytes], lenient),
    `Chunks matter in ${JSON.stringify([bytes.toString('latin1'), lenient])}`,
  );
}
