import { gzipSync } from 'node:zlib';

import { build } from 'esbuild';
import { convertAsync, formatBigInt, parseBigInt } from 'radix-gmp';

import { inputsIn, like, ours, textIn, v8, V8 } from '../harness/conversions.mjs';
import { flat } from '../harness/inputs.mjs';
import { ROOT } from '../harness/places.mjs';
import { timed } from '../harness/race.mjs';
import { count, versus } from '../harness/rows.mjs';
import { stalling } from '../harness/stalls.mjs';

export const title = 'The fallback: the JS engine';

const LONG = 1e6;

function toBase36(length) {
  const inputs = inputsIn(10, length);
  return versus(ours(inputs, 10, 36), V8, v8(inputs));
}

/** Transforms come in few lengths, so one size alone could flatter them. */
async function worstAround(length) {
  const results = [];
  for (const scale of [0.8, 1, 1.2]) results.push(await toBase36(scale * length));
  return results.reduce((worst, row) => (row.ratio < worst.ratio ? row : worst));
}

function between(from, to, prefix) {
  const inputs = inputsIn(from, LONG);
  const theirs = timed((text) => BigInt(prefix + text).toString(to), inputs);
  return versus(ours(inputs, from, to), V8, theirs);
}

function parse() {
  const inputs = inputsIn(10, LONG);
  const parsing = timed((text) => parseBigInt(text, 10), inputs);
  return versus(parsing, V8, timed(BigInt, inputs));
}

function format() {
  const inputs = inputsIn(10, LONG).map(BigInt);
  const formatting = timed((value) => formatBigInt(value, 10), inputs);
  return versus(formatting, V8, timed(String, inputs));
}

function fraction() {
  const precision = Math.ceil(LONG / Math.log10(36));
  const inputs = [flat(`0.${textIn(10, LONG)}`)];
  const scaled = (text) => (BigInt(text.slice(2)) * 36n ** BigInt(precision)) / 10n ** BigInt(LONG);
  const theirs = timed((text) => `0.${scaled(text).toString(36).padStart(precision, '0')}`, inputs);
  return versus(ours(inputs, 10, 36, { precision, rounding: 'trunc' }), V8, theirs);
}

const stall = (lead) =>
  stalling(flat(lead + textIn(10, 1e7)), (text) => convertAsync(text, 10, like(36)));

async function bundleSize() {
  const { outputFiles } = await build({
    stdin: { contents: `import { convert } from 'radix-gmp'; use(convert);`, resolveDir: ROOT },
    platform: 'browser',
    bundle: true,
    minify: true,
    write: false,
  });
  return { figure: `${count(gzipSync(outputFiles[0].contents).length)} bytes` };
}

function* rows() {
  for (const length of [20, 1000])
    yield [`10 → 36, ${count(length)} digits`, () => toBase36(length)];
  for (const length of [1e4, 1e5, 1e6, 1e7])
    yield [`10 → 36, ${count(length)} digits ± 20%, the worst`, () => worstAround(length)];
  yield [`10 → 16, ${count(LONG)} digits`, () => between(10, 16, '')];
  yield [`16 → 10, ${count(LONG)} digits`, () => between(16, 10, '0x')];
  yield [`parseBigInt, ${count(LONG)} digits`, parse];
  yield [`formatBigInt, ${count(LONG)} digits`, format];
  yield [`10 → 36, a fraction of ${count(LONG)} digits`, fraction];
  yield ['Longest event-loop stall, 10M digits', () => stall('')];
  yield ['Longest event-loop stall, a fraction of 10M digits', () => stall('0.')];
  yield ['`convert` in a browser bundle, minified and gzipped', bundleSize];
}

export const parts = [{ env: { RADIX_GMP_ENGINE: 'js' }, rows }];
