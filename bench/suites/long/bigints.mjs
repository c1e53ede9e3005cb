// BigInt to decimal and back. In C, the number comes and goes in hex, outside the timed work.
import { formatBigInt, parseBigInt } from 'radix-gmp';

import { GMP, inputsIn, V8 } from '../../harness/conversions.mjs';
import { race, timed } from '../../harness/race.mjs';
import { count, speedUp } from '../../harness/rows.mjs';
import { flintProgram } from '../../peers/flint.mjs';
import { gmp, inProgram } from '../../peers/gmp.mjs';

export const FLINT = 'FLINT from C';

const parse = (text) => parseBigInt(text, 10);

function formatting(texts) {
  const values = texts.map(parse);
  return {
    ours: timed((value) => formatBigInt(value, 10), values),
    v8: timed(String, values),
    task: { work: 'format', text: values[0].toString(16), from: 16, to: 10 },
  };
}

function parsing(texts) {
  return {
    ours: timed(parse, texts),
    v8: timed(BigInt, texts),
    task: { work: 'parse', text: texts[0], from: 10, to: 16 },
    agree: (ours, theirs) => ours === theirs || ours.toString(16) === theirs,
  };
}

/** At 100M digits one thread is the slower by far, and would add a minute. */
async function inFlint({ task }, length) {
  const program = await flintProgram();
  if (!program) return [];
  return (length < 1e8 ? [1, 2] : [2]).map((threads) => inProgram(program, { ...task, threads }));
}

/** Each peer, with its lengths and its contestants. The fastest of those counts. */
const PEERS = [
  [V8, [1000], ({ v8 }) => [v8]],
  [GMP, [1000, 1e6], ({ task: { work, text, from, to } }) => [gmp(work, text, from, to)]],
  [FLINT, [1e4, 1e5, 1e6, 1e7, 1e8], inFlint],
];

async function againstEveryPeer(direction, length) {
  const job = direction(inputsIn(10, length));
  const teams = [];
  for (const [peer, lengths, enter] of PEERS) {
    const contestants = lengths.includes(length) ? await enter(job, length) : [];
    if (contestants.length > 0) teams.push({ peer, contestants });
  }
  if (teams.length === 0) return [];
  const theirs = teams.flatMap(({ contestants }) => contestants);
  const [ourTime, ...times] = await race([job.ours, ...theirs], job.agree);
  return teams.map(({ peer, contestants }) => ({
    digits: length,
    ...speedUp(ourTime, peer, Math.min(...times.splice(0, contestants.length))),
  }));
}

export function* bigints() {
  for (const [name, direction] of Object.entries({
    parseBigInt: parsing,
    formatBigInt: formatting,
  }))
    for (const length of [1000, 1e4, 1e5, 1e6, 1e7, 1e8])
      yield [`${name}, ${count(length)} digits`, () => againstEveryPeer(direction, length)];
}
