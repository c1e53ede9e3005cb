import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { RadixNumber } from 'radix-gmp';
import { textIn } from '../harness/conversions.mjs';
import { SCRATCH } from '../harness/places.mjs';
import { race, timed } from '../harness/race.mjs';
import { count, duration, judged, slowDown, versus } from '../harness/rows.mjs';
import { buildPeer } from '../peers/gmp.mjs';

export const title = "RadixNumber's functions against MPFR, and its product against GMP";

function inC(program, work, digits, text) {
  const [input, output] = [join(SCRATCH, 'mpfr-input'), join(SCRATCH, 'mpfr-output')];
  writeFileSync(input, text);
  return {
    time: (repeats) =>
      Number(execFileSync(program, [work, digits, repeats, input, output].map(String))),
    result: () => readFileSync(output, 'latin1'),
  };
}

function evaluating(name, digits) {
  const text = `1.${textIn(10, digits)}`;
  const x = RadixNumber.from(text);
  return [text, timed(() => x[name]({ precision: digits }))];
}

export async function* rows() {
  const program = buildPeer('mpfr', '-lmpfr');
  for (const name of ['exp', 'ln', 'sin', 'atan']) {
    const [text, ours] = evaluating(name, 1e5);
    const agree = (value, expected) => value.toFixed(1e5) === expected;
    const [ourTime, theirTime] = await race([ours, inC(program, name, 1e5, text)], agree);
    yield slowDown(`${name} to 100,000 digits`, ourTime, 'MPFR from C', theirTime, 3);
    const [longTime] = await race([evaluating(name, 1e6)[1]]);
    yield {
      work: `${name} to 1M digits`,
      ours: duration(longTime),
      peer: 'ours to 100,000',
      theirs: duration(ourTime),
      ...judged(longTime / ourTime, '× the time', { most: 25 }),
    };
  }
  for (const [digits, least] of [[1e4], [1e5], [1e6, 2], [1e7]]) {
    const texts = [1, 2].map((seed) => textIn(10, digits, seed));
    const [left, right] = texts.map((text) => RadixNumber.from(text));
    yield versus(
      `Product of ${count(digits)}-digit integers`,
      timed(() => left.multiply(right)),
      'mpz_mul from C',
      inC(program, 'mul', digits, texts.join('\n')),
      least,
      (product, expected) => product.toBigInt().toString(16) === expected,
    );
  }
}
