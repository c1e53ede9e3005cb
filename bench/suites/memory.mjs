import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { inFreshProcess, peakBytes } from '../harness/child.mjs';
import { CLI, shell, withLines } from '../harness/commands.mjs';
import { GMP, textIn } from '../harness/conversions.mjs';
import { CSV_HEADER, csvRecord, decimal, JSON_DOCUMENT } from '../harness/inputs.mjs';
import { SCRATCH } from '../harness/places.mjs';
import { count, megabytes, rounded } from '../harness/rows.mjs';
import { gmp } from '../peers/gmp.mjs';

export const title = 'Peak memory';

/** Above an idle process, input and output included. */
function peakOfConversion(require, path) {
  const { convert } = require('./').createConverter(10, 36);
  convert('1');
  const idle = peakBytes();
  const text = require('node:fs').readFileSync(path, 'latin1');
  globalThis.gc();
  convert(text);
  return peakBytes() - idle;
}

function oneNumber(length) {
  const [path, text] = [join(SCRATCH, 'decimal'), textIn(10, length)];
  writeFileSync(path, text, 'latin1');
  const bytes = inFreshProcess(peakOfConversion, [path]);
  const row = { ours: megabytes(bytes), figure: `${rounded(bytes / length)} bytes a digit` };
  // GMP's memory at less is mostly its process's, and at more it takes half a minute.
  if (length !== 1e7) return row;
  const peer = gmp('convert', text, 10, 36);
  peer.time(1);
  return { ...row, peer: GMP, theirs: megabytes(peer.peakBytes) };
}

/** Counts what ends records and fields. */
const COUNT = String.raw`tr -cd ',\n' | wc -c`;

/** The whole process, by GNU time. */
function commandLine(flags, path) {
  const peak = join(SCRATCH, 'peak');
  const lines = shell(`/usr/bin/time -f %M -o "${peak}" ${CLI} ${flags} < "${path}" | ${COUNT}`);
  if (lines !== shell(`< "${path}" ${COUNT}`)) throw new Error('Records were lost');
  return { ours: megabytes(1024 * Number(readFileSync(peak, 'utf8'))) };
}

function* rows() {
  for (const length of [1e6, 1e7, 1e8])
    yield [`${count(length)} decimal digits`, () => oneNumber(length)];
  for (const [name, flags, input] of [
    ['lines of 39 digits', '--to 36', { line: decimal(39) }],
    ['rows of CSV', '--field id --to 36', { line: csvRecord, header: CSV_HEADER }],
  ]) {
    for (const lines of [5e6, 2.5e7]) {
      yield [
        `The command line on ${count(lines)} ${name}`,
        () => withLines({ ...input, lines }, (path) => commandLine(flags, path)),
      ];
    }
  }
  for (const [size, times] of [
    ['200 MB', 1],
    ['2 GB', 10],
  ]) {
    const input = { ...JSON_DOCUMENT, lines: times * JSON_DOCUMENT.lines };
    yield [
      `The command line on a JSON document of ${size}, on one line`,
      () => withLines(input, (path) => commandLine('--field result.*.user.id --to 36', path)),
    ];
  }
}

export const parts = [{ rows }];
