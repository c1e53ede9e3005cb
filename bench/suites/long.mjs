import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import BigNumber from 'bignumber.js';
import gmpWasm from 'gmp-wasm';
import { createConverter } from 'radix-gmp';

import { chart } from '../harness/chart.mjs';
import { inFreshProcess } from '../harness/child.mjs';
import { GMP, inputsIn, ours, textIn, v8, V8 } from '../harness/conversions.mjs';
import { EMOJI, flat, MIXED_EMOJI, respell } from '../harness/inputs.mjs';
import { ROOT, SCRATCH } from '../harness/places.mjs';
import { race, timed } from '../harness/race.mjs';
import { count, speedUp, versus } from '../harness/rows.mjs';
import { gmp } from '../peers/gmp.mjs';
import { bigints, FLINT } from './long/bigints.mjs';
import { twoThreads } from './long/threads.mjs';

export const title = 'Long numbers';

async function inWasm(inputs) {
  const wasm = await gmpWasm.init();
  return timed((text) => {
    const context = wasm.getContext();
    const result = context.Integer(text).toString(36);
    context.destroy();
    return result;
  }, inputs);
}

/** Each peer, with the length past which it is too slow to wait for. */
const PEERS = [
  [GMP, 1e8, (inputs) => gmp('convert', inputs[0], 10, 36)],
  [V8, 1e7, v8],
  ['gmp-wasm', 1e6, inWasm],
  ['bignumber.js', 1000, (inputs) => timed((text) => new BigNumber(text).toString(36), inputs)],
];

async function againstEveryPeer(digits) {
  const inputs = inputsIn(10, digits);
  const entered = PEERS.filter(([, longest]) => digits <= longest);
  const peers = await Promise.all(entered.map(([, , make]) => make(inputs)));
  const [ourTime, ...times] = await race([ours(inputs, 10, 36), ...peers]);
  return entered.map(([peer], index) => ({ digits, ...speedUp(ourTime, peer, times[index]) }));
}

function* lengths() {
  for (const digits of [20, 100, 1000, 1e4, 1e5, 1e6, 1e7, 1e8])
    yield [`${count(digits)} digits`, () => againstEveryPeer(digits)];
}

function againstGmp(from, to, length, note = '', options = {}) {
  const measure = () => {
    const text = textIn(from, length);
    return versus(ours([text], from, to, options), GMP, gmp('convert', text, from, to));
  };
  return [`${from} → ${to}, ${count(length)} digits${note}`, measure];
}

/** The time includes loading the addon, starting a thread and building every table. */
function firstCall(require, input, output) {
  const files = require('node:fs');
  const { convert, systems } = require('./');
  const text = files.readFileSync(input, 'latin1');
  const start = performance.now();
  const result = convert(text, 10, systems.base36Lower);
  const seconds = (performance.now() - start) / 1000;
  files.writeFileSync(output, result, 'latin1');
  return seconds;
}

function cold(length) {
  const [input, output] = [join(SCRATCH, 'decimal'), join(SCRATCH, 'result')];
  const text = textIn(10, length);
  writeFileSync(input, text, 'latin1');
  const fresh = {
    time: () => inFreshProcess(firstCall, [input, output]),
    result: () => readFileSync(output, 'latin1'),
  };
  return versus(fresh, GMP, gmp('convert', text, 10, 36));
}

function* conditions() {
  yield againstGmp(10, 36, 1e6, ', one thread', { threads: 1 });
  for (const length of [1e7, 1e8])
    yield [`10 → 36, ${count(length)} digits, two threads`, () => twoThreads(length)];
  for (const length of [1e6, 1e7])
    yield [`10 → 36, ${count(length)} digits, first call`, () => cold(length)];
}

const cappedAt = (level, note) => ({
  env: { RADIX_GMP_SIMD: level },
  rows: () => [againstGmp(10, 36, 1e6, note)],
});

async function inAlphabet(digits) {
  const decimal = textIn(10, 1e6);
  const expected = respell(BigInt(decimal).toString(36), digits);
  const { convert } = createConverter(digits.slice(0, 10), digits);
  const [time, standardTime] = await race(
    [timed(convert, [respell(decimal, digits)]), ours([decimal], 10, 36)],
    (text) => text === expected,
  );
  return speedUp(time, 'our standard digits', standardTime);
}

/** GMP always gives rounded significant digits, so the last few may differ. */
function fraction(length, isBySignificant) {
  const inputs = inputsIn(10, length).map((digits) => flat(`0.${digits}`));
  const significantDigits = Math.ceil(length / Math.log10(36));
  return versus(
    ours(inputs, 10, 36, isBySignificant ? { significantDigits } : { precision: 'source' }),
    'GMP mpf from C',
    gmp('fraction', inputs[0], 10, 36, significantDigits),
    (text, mantissa) => text.replace(/^0\.0*/, '').startsWith(mantissa.slice(0, -4)),
  );
}

function* bases() {
  yield againstGmp(16, 10, 1e6);
  yield againstGmp(10, 58, 1e6);
  yield againstGmp(7, 62, 1e6);
  yield againstGmp(256, 10, 1e6);
  yield ['Emoji alphabets in and out, 1M digits', () => inAlphabet(EMOJI)];
  yield ['Emoji of mixed length in and out, 1M digits', () => inAlphabet(MIXED_EMOJI)];
  yield againstGmp(16, 2, 1e7);
  yield againstGmp(2, 16, 1e7);
  yield againstGmp(9, 27, 1e7);
  for (const length of [20, 1000, 1e6])
    yield [`A fraction of ${count(length)} digits at source precision`, () => fraction(length)];
  yield ['A fraction of 1,000 digits at as many significant digits', () => fraction(1000, true)];
}

/** The lines of the chart, each with a pattern for the names of its rows. */
const LINES = [
  { peer: V8, work: 'decimal to base 36', names: /^\S+ digits$/, colour: '#1d4ed8' },
  { peer: GMP, work: 'decimal to base 36', names: /^\S+ digits$/, colour: '#c2410c' },
  { peer: FLINT, work: 'formatBigInt', names: /^formatBigInt/, colour: '#047857' },
  { peer: FLINT, work: 'parseBigInt', names: /^parseBigInt/, colour: '#7e22ce' },
];

export function draw(rows) {
  const lines = LINES.map((line) => ({
    ...line,
    rows: rows.filter(({ peer, work }) => peer === line.peer && line.names.test(work)),
  }));
  const measured = lines.filter((line) => line.rows.length > 0);
  const svg = chart('How many times as fast radix-gmp is as each peer', measured);
  writeFileSync(join(ROOT, 'docs/speed.svg'), svg);
}

export const parts = [
  { rows: lengths },
  { rows: conditions },
  cappedAt('avx2', ', AVX2 only'),
  cappedAt('none', ', no vectors'),
  { rows: bigints },
  { rows: bases },
];
