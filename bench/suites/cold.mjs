import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { inFreshProcess } from '../harness/child.mjs';
import { GMP, textIn } from '../harness/conversions.mjs';
import { SCRATCH } from '../harness/places.mjs';
import { count, versus } from '../harness/rows.mjs';
import { gmp } from '../peers/gmp.mjs';

export const title = 'The first call in a fresh process';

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

export async function* rows() {
  const paths = [join(SCRATCH, 'decimal'), join(SCRATCH, 'result')];
  const ours = {
    time: () => inFreshProcess(firstCall, paths),
    result: () => readFileSync(paths[1], 'latin1'),
  };
  for (const length of [1e6, 1e7]) {
    const text = textIn(10, length);
    writeFileSync(paths[0], text, 'latin1');
    yield versus(
      `10 → 36, ${count(length)} digits, first call`,
      ours,
      GMP,
      gmp('convert', text, 10, 36),
      6,
    );
  }
}
