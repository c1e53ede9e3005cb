import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { createConverter, RadixError } from '../../../lib/index.js';
import { failure } from '../../support/errors.mjs';
import { runs } from '../../support/seed.mjs';

const { convertMany, convertManyAsync } = createConverter(10, 36);
const inBase36 = (value) =>
  value === null || value === undefined ? value : BigInt(value).toString(36).toUpperCase();

describe('null and undefined', () => {
  // The JavaScript fast path, the addon and the general path each take one of these sizes.
  const element = fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom(null, undefined) },
    { weight: 30, arbitrary: fc.nat().chain((value) => fc.constantFrom(value, String(value))) },
    { weight: 30, arbitrary: fc.bigInt().chain((value) => fc.constantFrom(value, String(value))) },
    { weight: 1, arbitrary: fc.constant([1, 2]) },
  );
  const length = fc.constantFrom(1, 13, 14, 15, 100, 1024, 1025, 2100);

  test('stay as they are, in any list', () =>
    fc.assert(
      fc.asyncProperty(fc.array(element, { minLength: 1 }), length, async (pattern, length) => {
        const values = Array.from({ length }, (_, item) => pattern[item % pattern.length]);
        const expected = values.map((value) => inBase36(Array.isArray(value) ? 12 : value));
        expect(convertMany(values)).toStrictEqual(expected);
        expect(convertMany(values.values())).toStrictEqual(expected);
        expect(await convertManyAsync(values)).toStrictEqual(expected);
        expect(await convertManyAsync(values.values())).toStrictEqual(expected);
      }),
      { numRuns: runs(60) },
    ));

  test.each([3, 3000])('a hole in a list of %i counts as undefined', async (length) => {
    const values = Object.assign(new Array(length), { 1: '9'.repeat(40) });
    const expected = Array.from(values, inBase36);
    expect(convertMany(values)).toStrictEqual(expected);
    expect(await convertManyAsync(values)).toStrictEqual(expected);
  });

  test.each([0, 3000])('are no errors, and count as items, after %i nulls', async (count) => {
    const values = [...new Array(count).fill(null), undefined, 'x', null, '35'];
    const expected = [...values.slice(0, -3), expect.any(RadixError), null, 'Z'];
    expect(convertMany(values, { onError: 'collect' })).toStrictEqual(expected);
    expect(await convertManyAsync(values, { onError: 'collect' })).toStrictEqual(expected);
    expect(failure(() => convertMany(values)).item).toBe(count + 1);
  });

  test('count toward progress', async () => {
    const parts = [];
    await convertManyAsync(new Array(3000).fill(null), { onProgress: (part) => parts.push(part) });
    expect(parts).toEqual(parts.toSorted());
    expect(parts.at(-1)).toBe(1);
  });
});
