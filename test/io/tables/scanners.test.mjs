import fc from 'fast-check';
import { expect, test } from 'vitest';

import { unquoted } from '../../../lib/io/tables/csv/dialect.ts';
import { CsvScanner, NEEDS_MORE, UNCLOSED } from '../../../lib/io/tables/csv/scanner.ts';
import { JsonScanner } from '../../../lib/io/tables/json/scanner.ts';
import { Cells } from '../../../lib/io/tables/records/cells.ts';
import { HeldBytes } from '../../../lib/io/tables/records/held-bytes.ts';

const RFC_4180 = { quote: true };

/** The cells of the first record, when the table comes `step` bytes at a time. */
function firstRecord(text, separator, step) {
  const table = Buffer.from(text);
  const scanner = new CsvScanner(new HeldBytes([]), separator, RFC_4180, 16);
  let next = NEEDS_MORE;
  for (let size = step; next === NEEDS_MORE; size += step) {
    scanner.attach(table.subarray(0, size), size >= table.length);
    next = size === step ? scanner.read(0) : scanner.resume();
  }
  return next === UNCLOSED
    ? { openQuote: scanner.openQuote }
    : scanner.texts().map((cell) => unquoted(cell, RFC_4180));
}

test('the CSV scanner finds the cells that were written, wherever its input stops', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 ",;→\n\r'), maxLength: 6 });
  fc.assert(
    fc.property(
      fc.array(cell, { minLength: 1, maxLength: 6 }),
      fc.constantFrom(',', ';', '→'),
      fc.constantFrom('', '\n', '\r\nnext'),
      fc.integer({ min: 1, max: 9 }),
      (cells, separator, rest, step) => {
        const written = cells.map((text) =>
          /^\w*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`,
        );
        expect(firstRecord(written.join(separator) + rest, separator, step)).toEqual(cells);
      },
    ),
  );
});

test.each([1, 2, 100])('a quote that is never closed is found in steps of %i', (step) => {
  expect(firstRecord('1,"a""\n2,b\n', ',', step)).toEqual({ openQuote: 2 });
});

test('the JSON Lines scanner stops before a line that is not whole, and goes on from there', () => {
  const scanner = new JsonScanner(new HeldBytes([]), false, {
    paths: ['a.id'],
    isOptional: false,
    choices: [0],
  });
  const scan = (text, isLast) => {
    const cells = new Cells();
    const { end, lines, fault } = scanner.scan(Buffer.from(text), isLast, cells);
    const found = Array.from({ length: cells.count }, (_, item) => cells.at(item));
    return [found.map((cell) => text.slice(cell.begin, cell.end)), end, lines, fault];
  };
  expect(scan('{"a":{"id":12}}\n{"a":{"id":3', false)).toEqual([['12'], 16, 1, undefined]);
  expect(scan('{"a":{"id":34}}', true)).toEqual([['34'], 15, 1, undefined]);
});
