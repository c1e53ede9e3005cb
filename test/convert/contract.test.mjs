import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

import { convert, createConverter, engineInfo } from '../../lib/index.js';
import { failure } from '../support/errors.mjs';

const folder = new URL('../cases/', import.meta.url);

test('the suite runs on the engine it was meant for', () => {
  expect(engineInfo().name).toBe(process.env.RADIX_GMP_ENGINE);
});

describe.each(readdirSync(folder))('%s', (file) => {
  const cases = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));

  test.each(cases.filter((row) => 'expect' in row))('$value from $from to $to', (row) => {
    expect(convert(row.value, row.from, row.to, row.options)).toBe(row.expect);
    expect(createConverter(row.from, row.to, row.options).convertMany([row.value])).toEqual([
      row.expect,
    ]);
  });

  test.each(cases.filter((row) => 'error' in row))('$value is $error', (row) => {
    const error = failure(() => convert(row.value, row.from, row.to, row.options));
    expect(error.code).toBe(row.error);
    if ('index' in row) expect(error.index).toBe(row.index);
  });
});
