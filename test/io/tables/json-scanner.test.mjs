// The scanner of documents against JSON.parse, at every split into chunks.
import { expect, test, vi } from 'vitest';

import { NativeItems } from '../../../lib/io/tables/json/native-items.ts';
import { JsonScanner } from '../../../lib/io/tables/json/scanner.ts';
import { Cells } from '../../../lib/io/tables/records/cells.ts';
import { HeldBytes } from '../../../lib/io/tables/records/held-bytes.ts';
import { seeded } from '../../support/random.mjs';
import { RUNS, SEED } from '../../support/seed.mjs';
import { pick } from '../../support/shapes.mjs';
import { outcomeOf, table } from '../../support/streams.mjs';

const SCALARS =
  String.raw`0 -0 7 -12.50 1e3 2E-7 0.5e+1 true false null "" "7" "é🌕" "\"\\" "\u00e9\n" "{[,:"`.split(
    ' ',
  );
const SCRAPS = [...'{}[],:"\\ \n\r\t\0-+.0eEux/é', 'true', 'NaN'];
const PATHS = ['a', 'a.b', '*.b', 'a.*', 'b.*.a', 'a.1', '*.*'];

function anyJson(next, depth = 0) {
  const spaced = (text) =>
    pick(next, ['', '', ' ', '\n', '\r\n\t']) + text + pick(next, ['', '', ' ']);
  const kind = depth > 3 ? 0 : next(depth === 0 ? 9 : 4);
  if (kind < 2) return spaced(pick(next, SCALARS));
  const keys = ['"a"', pick(next, ['"b"', '"\\u0062"']), '"*"', '"ab"'].filter(() => next(2));
  const items = keys.map((key) => (kind % 2 ? `${spaced(key)}:` : '') + anyJson(next, depth + 1));
  return spaced(kind % 2 ? `{${items}}` : `[${items}]`);
}

/** The values of the cells, the remarks with their places, and the fault. */
function scanned(chunks, path) {
  const held = new HeldBytes([]);
  const [scanner, cells, found] = [
    new JsonScanner(held, true, { paths: [path], isOptional: false, choices: [0] }),
    new Cells(),
    [],
  ];
  const remarks = [];
  let line = 0;
  for (const [index, chunk] of chunks.entries()) {
    held.add(chunk, index === chunks.length - 1);
    for (;;) {
      cells.clear();
      const { end, lines, fault } = scanner.scan(held.bytes, held.isLast, cells);
      for (let item = 0; item < cells.count; item++) {
        const { begin, end: cellEnd, form } = cells.at(item);
        if (form >= 0) found.push(JSON.parse(held.text(begin - form, cellEnd + form)));
      }
      for (const remark of cells.remarks)
        remarks.push([line + remark.lines, remark.column, remark.error.message]);
      if (fault) return { found, remarks, fault: [held.origin + fault.index, fault.error.message] };
      if (end === 0) break;
      held.drop(end);
      line += lines;
    }
  }
  return { found, remarks };
}

function valuesAt(value, [name, ...rest]) {
  if (name === undefined) return /string|number/.test(typeof value) && value !== '' ? [value] : [];
  if (typeof value !== 'object' || value === null) return [];
  const entries = Object.entries(value).filter(([key]) => name === '*' || key === name);
  return entries.flatMap(([, inner]) => valuesAt(inner, rest));
}

function isValue(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** An object or an array may follow a value. */
function isJson(bytes) {
  const text = String(bytes);
  const follows = ({ index }) => isValue(text.slice(0, index)) && isJson(text.slice(index));
  return isValue(text) || [...text.matchAll(/[{[]/g)].some(follows);
}

test('it takes what JSON.parse takes, finds the same values, and no split changes that', () => {
  const next = seeded(SEED);
  const verdicts = new Set();
  for (let run = 0; run < 2 * RUNS; run++) {
    const [sound, path] = [anyJson(next), pick(next, PATHS)];
    const at = next(sound.length);
    const damaged =
      sound.slice(0, at) + pick(next, SCRAPS) + sound.slice(at + pick(next, [0, 1, 999]));
    const document = JSON.parse(sound);
    expect(scanned([Buffer.from(sound)], path).found).toEqual(
      (Array.isArray(document) ? document : [document]).flatMap((record) =>
        valuesAt(record, path.split('.')),
      ),
    );

    // A stream never hands the scanner a line feed whose return it has had.
    const bytes = Buffer.from(pick(next, [sound, damaged, damaged]));
    const whole = scanned([bytes], path);
    expect(whole.fault === undefined, bytes.toString()).toBe(isJson(bytes));
    verdicts.add(whole.fault === undefined);
    for (let split = 0; split <= bytes.length; split++) {
      if (bytes[split - 1] === 0x0d && bytes[split] === 0x0a) continue;
      const parts = scanned([bytes.subarray(0, split), bytes.subarray(split)], path);
      if (JSON.stringify(parts) !== JSON.stringify(whole))
        expect(parts, `${split} of ${bytes}`).toEqual(whole);
    }
  }
  expect(verdicts.size).toBe(2);
});

test('the items that the addon takes come out as from the scanner', async () => {
  const next = seeded(SEED);
  const take = NativeItems.prototype.take;
  let [isOffered, taken] = [true, 0];
  const spy = vi.spyOn(NativeItems.prototype, 'take').mockImplementation(function (...given) {
    this.rest = 0;
    const end = isOffered ? take.apply(this, given) : given[1];
    taken += end - given[1];
    return end;
  });
  for (let run = 0; run < RUNS; run++) {
    const format = pick(next, ['json', 'jsonl']);
    const items = Array.from({ length: 6 }, () => {
      const item = next(9) ? anyJson(next) : '{"a.b":1,"*.b":2,"a":NaN}';
      return format === 'json' ? item : item.replace(/[\r\n]/g, '');
    });
    const sound = format === 'json' ? `[${items}]` : items.join(pick(next, ['\n', '\r\n', '\r\r']));
    const at = next(3 * sound.length);
    const input =
      sound.slice(0, at) +
      (at < sound.length ? pick(next, SCRAPS) : '') +
      sound.slice(at + next(2));
    const fields = [pick(next, [...PATHS, '*']), ...(next(3) ? [] : [pick(next, PATHS)])];
    const options = { format, fields, optional: next(3) > 0, onError: 'empty' };
    const outcomes = [];
    for (isOffered of [true, false]) outcomes.push(await outcomeOf([input], table(options)));
    expect(outcomes[0], JSON.stringify([input, options])).toEqual(outcomes[1]);
  }
  spy.mockRestore();
  expect(taken).toBeGreaterThan(10 * RUNS);
});
