import { expect, test } from 'vitest';

import * as radix from '../lib/index.js';

test('the exports are these, and a name once here stays', () => {
  expect(Object.keys(radix).sort()).toEqual([
    'DigitString',
    'NumeralSystem',
    'RadixError',
    'RadixNumber',
    'complement',
    'convert',
    'convertAsync',
    'convertDigits',
    'convertFile',
    'createConvertStream',
    'createConverter',
    'createTableStream',
    'decode',
    'decodeAsync',
    'encode',
    'encodeAsync',
    'engineInfo',
    'formatBigInt',
    'formatColumn',
    'fromBytes',
    'parseBigInt',
    'parseColumn',
    'sequence',
    'systems',
    'toBytes',
  ]);
});
