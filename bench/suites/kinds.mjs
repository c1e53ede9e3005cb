import { convert, createConverter, formatBigInt, sequence, systems } from 'radix-gmp';

import { textIn } from '../harness/conversions.mjs';
import { race, timed } from '../harness/race.mjs';
import { slowDown, versus } from '../harness/rows.mjs';

export const title = 'Other kinds of system, and counters';

const KINDS = [
  ['Base −35', -35],
  ['Bijective base 35', { base: 35, kind: 'bijective' }],
  ['Balanced base 35', { base: 35, kind: 'balanced' }],
];
const STEPS = 100_000;

function* counted(start) {
  for (let value = start; ; value++) yield formatBigInt(value, systems.base36);
}

/** Takes the steps, reads each numeral, and gives the last. */
function walk(numerals) {
  let steps = 0;
  for (const text of numerals) {
    text.charCodeAt(0);
    if (++steps === STEPS) return text;
  }
}

export async function* rows() {
  const decimal = textIn(10, 1e6);
  const standard = convert(decimal, 10, 35);
  for (const [name, system] of KINDS) {
    const writers = [system, 35].map((to) => timed(createConverter(10, to).convert, [decimal]));
    const [writing, standardWriting] = await race(
      writers,
      (text) => convert(text, system, 35) === standard,
    );
    yield slowDown(`${name} from 1M decimal digits`, writing, 'our base 35', standardWriting, 1.5);

    const readers = [system, 35].map((from, index) =>
      timed(createConverter(from, 10).convert, [writers[index].result()]),
    );
    const [reading, standardReading] = await race(readers);
    yield slowDown(`${name} to 1M decimal digits`, reading, 'our base 35', standardReading, 1.5);
  }
  for (const [start, name] of [
    [0n, '0'],
    [10n ** 30n, '10^30'],
  ]) {
    const odometer = timed(() => walk(sequence(systems.base36, { start })));
    yield versus(
      `sequence, 100,000 steps from ${name}`,
      odometer,
      'formatBigInt',
      timed(() => walk(counted(start))),
      2,
    );
  }
}
