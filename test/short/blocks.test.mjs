// Batches that are long enough for the addon's blocks, against the same values one by one.
import { expect, test } from 'vitest';

import { createConverter, formatColumn, parseColumn } from '../../lib/index.js';
import { columnOf, valuesOf } from '../support/calls.mjs';
import { seeded } from '../support/random.mjs';
import { RUNS, SEED } from '../support/seed.mjs';
import {
  anyInteger,
  anyOptions,
  anyText,
  forReading,
  forWriting,
  outcomeOf,
  PACKED_SYSTEMS,
  pick,
  SYSTEMS,
} from '../support/shapes.mjs';

const ALL_SYSTEMS = [...SYSTEMS, ...PACKED_SYSTEMS, 10, 16, 36, 'base58', 'àéîõü'];
const TO_NULL = { onError: 'null' };
const runs = process.env.RADIX_GMP_ENGINE === 'native' ? 2 * RUNS : 10;

const anySettings = (next) => ({
  ...(next(2) === 0 && anyOptions(next)),
  ...(next(8) === 0 && { bytes: true }),
});

/** Picks among a few values, so that each comes in many lanes and is converted alone only once. */
const anyPicks = (next, values) => Array.from({ length: 28 + next(120) }, () => next(values));

test('convertMany and convertColumn', () => {
  const next = seeded(SEED);
  for (let run = 0; run < 2 * runs; run++) {
    const given = [pick(next, ALL_SYSTEMS), pick(next, ALL_SYSTEMS), anySettings(next)];
    const converter = outcomeOf(() => createConverter(...given));
    if (converter.code) continue;
    const isText = next(4) > 0;
    const values = Array.from({ length: 12 }, () =>
      isText ? anyText(next, given[0]).toWellFormed() : anyInteger(next),
    );
    const results = values.map((value) => outcomeOf(() => converter.convert(value)));
    // Errors take far longer than results, so all but one of them give way to nulls.
    const bad = results.findIndex(({ code }) => code);
    const picks = anyPicks(next, values.length);
    const isKept = (index, item) => !results[index].code || (index === bad && item % 8 === 0);
    const each = (all) => picks.map((index, item) => (isKept(index, item) ? all[index] : null));
    const message = JSON.stringify(given);
    const many = converter.convertMany(each(values), { onError: 'collect' });
    const codeOf = (result) => result?.code ?? result;
    expect(many.map(codeOf), message).toEqual(each(results).map(codeOf));
    if (!isText) continue;
    expect(valuesOf(converter.convertColumn(columnOf(each(values)), TO_NULL)), message).toEqual(
      each(results).map((result) => (result?.code ? null : result)),
    );
  }
});

test('formatColumn and parseColumn', () => {
  const next = seeded(SEED);
  for (let run = 0; run < runs; run++) {
    const [system, options] = [pick(next, ALL_SYSTEMS), anySettings(next)];
    const byteWidth = pick(next, [4, 6, 8, 16, 20, 32, 1 + next(70)]);
    const layout = { byteWidth, endian: pick(next, ['big', 'little']), signed: next(2) === 0 };
    const format = (data) =>
      valuesOf(formatColumn({ ...layout, data }, system, { ...forWriting(options), ...TO_NULL }));
    const parse = (texts) =>
      parseColumn(columnOf(texts), system, layout, { ...forReading(options), ...TO_NULL }).data;
    const integers = Array.from({ length: 6 }, () => {
      const [start, end, filling] = [next(byteWidth), next(2 * byteWidth), pick(next, [0, 255])];
      return Buffer.alloc(byteWidth, filling).map((byte, index) =>
        index >= start === index < end ? next(256) : byte,
      );
    });
    const texts = outcomeOf(() => integers.flatMap(format));
    if (texts.code) continue;
    const picks = anyPicks(next, integers.length);
    const each = (all) => picks.map((index) => all[index]);
    const message = JSON.stringify([system, options, layout]);
    expect(format(Buffer.concat(each(integers))), message).toEqual(each(texts));
    texts[0] = anyText(next, system).toWellFormed();
    const parsed = outcomeOf(() => texts.map((text) => parse([text])));
    if (!parsed.code)
      expect(Buffer.concat(each(parsed)).equals(parse(each(texts))), message).toBe(true);
  }
});
