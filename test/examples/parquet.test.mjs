import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as arrow from 'apache-arrow';
import parquet from 'parquet-wasm/node';
import { expect, test } from 'vitest';

import { wideVector } from '../support/arrow.mjs';
import { cli, run, scratchFolder } from '../support/process.mjs';

const values = Array.from({ length: 3000 }, (_, row) => (row % 9 === 4 ? null : BigInt(row) ** 5n));
const names = values.map((_, row) => `row ${row}`);

function saved(vector) {
  const path = join(scratchFolder(), 'in.parquet');
  const table = new arrow.Table({
    id: vector,
    name: arrow.vectorFromArray(names, new arrow.Utf8()),
  });
  writeFileSync(path, parquet.writeParquet(parquet.Table.fromIPCStream(arrow.tableToIPC(table))));
  return path;
}

const convert = (path) =>
  run(process.execPath, ['examples/parquet.mjs', path, `${path}.new`, 'id', '36']);

test.each([
  ['UUIDs', () => wideVector(values, new arrow.FixedSizeBinary(16))],
  ['decimals', () => wideVector(values, new arrow.Decimal(0, 38, 128))],
  ['integers', () => arrow.vectorFromArray(values, new arrow.Int64())],
  [
    'text',
    () =>
      arrow.vectorFromArray(
        values.map((value) => value?.toString() ?? null),
        new arrow.LargeUtf8(),
      ),
  ],
])('the Parquet example converts a column of %s, and keeps the others', (_, vector) => {
  const path = saved(vector());
  expect(convert(path)).toMatchObject({ status: 0 });
  const table = arrow.tableFromIPC(
    parquet.readParquet(readFileSync(`${path}.new`)).intoIPCStream(),
  );
  expect([...table.getChild('id')]).toEqual(
    values.map((value) => value?.toString(36).toUpperCase() ?? null),
  );
  expect([...table.getChild('name')]).toEqual(names);
});

test('it refuses floats, and the command line says that it is no text', () => {
  const path = saved(arrow.vectorFromArray(values.map(Number)));
  expect(convert(path).stderr).toContain('but holds Float64');
  expect(cli(['--input', path, '--field', 'id']).stderr).toContain('The input is not text');
});
