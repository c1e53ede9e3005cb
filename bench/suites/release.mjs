import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import * as radix from 'radix-gmp';
import { inFreshProcess } from '../harness/child.mjs';
import { like, MIXED_EMOJI, respell, textIn } from '../harness/conversions.mjs';
import { ROOT, SCRATCH } from '../harness/places.mjs';
import { timed } from '../harness/race.mjs';
import { count, versus } from '../harness/rows.mjs';
import { loadRelease, RELEASE, RELEASE_FOLDER } from '../peers/release.mjs';

export const title = 'Long numbers against the first release: the worst of three sizes within 20%';

const release = loadRelease();

/** `prepare(length)` gives the contestant of a package. */
async function worstNear(work, length, least, prepare) {
  const rows = [];
  for (const size of [0.8, 1, 1.2].map((factor) => Math.round(factor * length))) {
    const contestantOf = prepare(size);
    const name = `${work}, ${count(size)} digits`;
    rows.push(await versus(name, contestantOf(radix), RELEASE, contestantOf(release), least));
    globalThis.gc();
  }
  return rows.reduce((worst, row) => (row.ratio < worst.ratio ? row : worst));
}

function converting(from, to, spell = (text) => text, base = from) {
  return (size) => {
    const text = spell(textIn(base, size));
    const [source, target] = [from, to].map((system) =>
      Array.isArray(system) ? system : like(system),
    );
    return ({ createConverter }) => timed(createConverter(source, target).convert, [text]);
  };
}

function parsing(size) {
  const text = textIn(10, size);
  return ({ parseBigInt }) => timed(() => parseBigInt(text, 10));
}

function formatting(size) {
  const value = radix.parseBigInt(textIn(10, size), 10);
  return ({ formatBigInt }) => timed(() => formatBigInt(value, 10));
}

function loadAndConvert(require, folder, input, output) {
  const files = require('node:fs');
  const text = files.readFileSync(input, 'latin1');
  const start = performance.now();
  const result = require(folder).convert(text, 10, 36);
  const seconds = (performance.now() - start) / 1000;
  files.writeFileSync(output, result, 'latin1');
  return seconds;
}

function starting(size) {
  const input = join(SCRATCH, 'decimal');
  writeFileSync(input, textIn(10, size), 'latin1');
  return (entry) => {
    const [folder, name] = entry === radix ? [ROOT, 'ours'] : [RELEASE_FOLDER, 'theirs'];
    const output = join(SCRATCH, name);
    return {
      time: () => inFreshProcess(loadAndConvert, [folder, input, output]),
      result: () => readFileSync(output, 'latin1'),
    };
  };
}

export async function* rows() {
  for (const length of [1e4, 1e5, 1e6, 1e7, 1e8]) {
    for (const [from, to] of [
      [10, 36],
      [16, 10],
      [256, 10],
    ])
      yield worstNear(`${from} → ${to}`, length, length < 1e6 ? 1.7 : 1.5, converting(from, to));
  }
  for (const length of [3000, 1e5, 1e6, 1e7]) {
    yield worstNear('parseBigInt', length, length < 1e5 ? 3 : 2, parsing);
    yield worstNear('formatBigInt', length, 2, formatting);
  }
  yield worstNear('Loading, and 10 → 36', 1e6, 1.7, starting);
  const inEmoji = (text) => respell(text, MIXED_EMOJI);
  yield worstNear(
    'Emoji of mixed length',
    1e6,
    2,
    converting(MIXED_EMOJI.slice(0, 10), MIXED_EMOJI, inEmoji, 10),
  );
  yield worstNear('16 → 2', 1e7, 1.5, converting(16, 2));
}
