// A line or a table that is written with some options reads back with them, or is refused.
import { expect, test } from 'vitest';

import { createConvertStream, createTableStream } from '../../../lib/index.js';
import { seeded } from '../../support/random.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { anyInteger, outcomeOf as attempt, pick, SYSTEMS } from '../../support/shapes.mjs';
import { outcomeOf } from '../../support/streams.mjs';

/** Alphabets with the symbols that lines, CSV and JSON have a use for. */
const AWKWARD = [
  'NULA',
  '="',
  "'=a",
  '",1',
  'a;b\t',
  '\\N',
  '{}[]',
  ' x',
  'sep=;',
  '@+x',
  '\ufeffa',
];
const NULLS = [undefined, [], ['NULL', 'NA', '\\N'], ['0', '-1']];

const FORMATS = [
  [createConvertStream, {}, (values) => values.map((value) => `${value}\n`).join('')],
  [
    createTableStream,
    { fields: ['id'] },
    (values) => `id\n${values.map((value) => `${value}\n`).join('')}`,
  ],
  ...[',', ';', '\t'].flatMap((separator) => {
    const rows = (values) => values.map((value) => `${value}${separator}x\n`).join('');
    return [
      [createTableStream, { fields: ['id'] }, (values) => `id${separator}n\n${rows(values)}`],
      [createTableStream, { fields: [1] }, rows],
    ];
  }),
  [
    createTableStream,
    { fields: ['id'] },
    (values) => values.map((id) => `${JSON.stringify({ id })}\n`).join(''),
  ],
];

/** The values of a text, without the quotes and guards that writing may add. */
const bare = (text) => text.replace(/["=]/g, '');

test('in any system and format', async () => {
  const next = seeded(SEED);
  const counts = { same: 0, refused: 0 };
  for (let run = 0; run < 10 * RUNS; run++) {
    const system = pick(next, next(2) === 0 ? AWKWARD : SYSTEMS);
    const [open, own, spell] = pick(next, FORMATS);
    const options = {
      ...own,
      nulls: pick(next, NULLS),
      asText: pick(next, [undefined, true, false]),
    };
    const anyValue = () =>
      pick(next, [next(4), next(300), -next(30), anyInteger(next), '', ...(options.nulls ?? [])]);
    const input = spell(Array.from({ length: 1 + next(3) }, () => String(anyValue())));
    const through = async (bytes, from, to) => {
      const stream = attempt(() => open(from, to, options));
      return stream.code ? { error: stream.code } : outcomeOf([bytes], stream);
    };
    const written = await through(Buffer.from(input), 10, system);
    const back = written.error
      ? written
      : await through(Buffer.from(written.output, 'latin1'), system, 10);
    counts[back.error ? 'refused' : 'same']++;
    if (!back.error)
      expect(bare(back.output), JSON.stringify([input, system, options, written.output])).toBe(
        bare(input),
      );
  }
  expect(counts.same).toBeGreaterThan(counts.refused);
  expect(counts.refused).toBeGreaterThan(RUNS / 2);
});
