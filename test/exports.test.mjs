import { expect, test } from 'vitest';

import * as radix from '../lib/index.js';

test('the exports are these, and a name once here stays', () => {
  expect(Object.keys(radix).sort()).toEqual([
    'NumeralSystem',
    'RadixError',
    'convert',
    'convertAsync',
    'convertDigits',
    'convertFile',
    'createConvertStream',
    'createConverter',
    'engineInfo',
    'formatBigInt',
    'parseBigInt',
    'systems',
  ]);
});
