import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import {
  complement,
  convert,
  convertAsync,
  formatBigInt,
  NumeralSystem,
  parseBigInt,
  systems,
} from '../../../lib/index.js';
import { codeOf, failure } from '../../support/errors.mjs';
import { anyKind, kindOf } from '../../support/kinds.mjs';
import { cli } from '../../support/process.mjs';
import { randomText } from '../../support/random.mjs';
import { power } from '../../support/reference.mjs';
import { runs } from '../../support/seed.mjs';

function agrees({ system, write }, value) {
  const expected = write(value);
  if (expected === undefined) {
    expect(codeOf(() => formatBigInt(value, system))).toBe('OVERFLOW');
    return;
  }
  expect(formatBigInt(value, system)).toBe(expected);
  expect(parseBigInt(expected, system)).toBe(value);
}

test('every small value, in every kind', () => {
  fc.assert(
    fc.property(anyKind(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 1, max: 4 })), (kind) => {
      for (let value = -70n; value <= 70n; value++) agrees(kind, value);
    }),
    { numRuns: runs(60) },
  );
});

test('large values in large bases', () => {
  const sizes = fc.oneof(fc.integer({ min: 2, max: 40 }), fc.constantFrom(255, 256, 257));
  fc.assert(fc.property(anyKind(sizes, fc.integer({ min: 30, max: 90 })), fc.bigInt(), agrees));
});

test('the widest bases', () => {
  expect(formatBigInt(2n ** 32n, -(2 ** 32))).toBe('#0000000001#4294967295#0000000000');
  expect(parseBigInt('#0000000001#0000000000', -(2 ** 32))).toBe(-(2n ** 32n));
});

describe.each(['negative', 'balanced', 'bijective', 'complement'])('a long %s numeral', (name) => {
  test('carries across the pauses of its passes, also in an async call', async () => {
    const length = 2 ** 19 + 3;
    const { system } = kindOf(name, name === 'balanced' ? 3 : 2, length);
    const [first, second, third] = system.digits;
    // Each is the same digit throughout, so its value is a geometric series.
    const [text, value] = {
      negative: [second.repeat(length), (1n - power(-2, length)) / 3n],
      balanced: [(third ?? '').repeat(length), (power(3, length) - 1n) / 2n],
      bijective: [first.repeat(length), power(2, length) - 1n],
      complement: [second.repeat(length), -1n],
    }[name];
    const hex = value.toString(16).toUpperCase();
    expect((await convertAsync(text, system, 16)) === hex).toBe(true);
    expect(convert(hex, 16, system) === text).toBe(true);
  });
});

test.each([
  ['28', systems.spreadsheetColumn, {}, 'AB'],
  ['0', systems.spreadsheetColumn, {}, ''],
  ['20', { base: 10, kind: 'bijective' }, {}, '1A'],
  ['5', systems.balancedTernary, { width: 5 }, '00+--'],
  ['6', -2, { width: 7 }, '0011010'],
  ['-3', { base: 1, digits: '|' }, {}, '-|||'],
  ['7', { base: 1, group: { size: 5, symbol: ' ' } }, {}, '11 11111'],
  ['2.5', -2, { precision: 0, rounding: 'ceil' }, '111'],
  ['-1', { base: 16, kind: 'complement', width: 4 }, { prefix: true }, '0xFFFF'],
  ['-1.5', { base: 2, kind: 'complement', width: 4 }, { precision: 3 }, '1110.100'],
  ['-1.5', { base: 2, kind: 'diminishedComplement', width: 4 }, { precision: 3 }, '1110.011'],
])('%s in %j with %j is %j', (value, system, options, text) => {
  expect(convert(value, 10, system, options)).toBe(text);
  if (options.precision !== 0) expect(convert(text, system, 10)).toBe(value);
});

test('digits are given and told by their worth', () => {
  expect([
    convert([1, 1], systems.spreadsheetColumn, 10),
    convert([1, -1], systems.balancedTernary, 10),
  ]).toEqual(['27', '2']);
  expect([
    systems.spreadsheetColumn.digitValue('z'),
    systems.balancedTernary.digitValue('-'),
  ]).toEqual([26, -1]);
  expect([-2, 1].map((base) => NumeralSystem.from(base).base)).toEqual([-2, 1]);
  expect(NumeralSystem.from(-2).equals(2)).toBe(false);
});

const BYTE = { base: 2, kind: 'complement', width: 8 };

test.each([
  ['INVALID_DIGIT', '-1', -2, 10],
  ['INVALID_DIGIT', -1, -2, 10],
  ['INVALID_DIGIT', '1.1', -2, 10],
  ['INVALID_DIGIT', '1e2', -10, 10],
  ['INVALID_DIGIT', [0], systems.spreadsheetColumn, 10],
  ['INVALID_DIGIT', [1, 0], 1, 10],
  ['INVALID_NUMBER', '-', systems.spreadsheetColumn, 10],
  ['OVERFLOW', '100000000', BYTE, 10],
  ['OVERFLOW', '-129', 10, BYTE],
  ['OVERFLOW', '6', 10, -2, { width: 4 }],
  ['UNREPRESENTABLE', '0.5', 10, 1],
  ['UNREPRESENTABLE', '0.1', 10, BYTE, { precision: 'exact' }],
  ['INVALID_ARGUMENT', '1', 10, BYTE, { width: 8 }],
  ['INVALID_ARGUMENT', '1', 10, systems.spreadsheetColumn, { width: 2 }],
  ['LIMIT_EXCEEDED', '1e30', 10, 1],
  ['LIMIT_EXCEEDED', '1', 10, { ...BYTE, width: 1e12 }],
  ['INVALID_SYSTEM', '1', 10, -1],
  ['INVALID_SYSTEM', '1', 10, { base: 4, kind: 'balanced' }],
  ['INVALID_SYSTEM', '1', 10, { base: 2, kind: 'complement' }],
  ['INVALID_SYSTEM', '1', 10, { base: 2, width: 8 }],
  ['INVALID_SYSTEM', '1', 10, { base: -2, sign: '-' }],
  ['INVALID_SYSTEM', '1', 10, { base: -3, kind: 'balanced' }],
])('%s for %j from %j to %j', (code, value, from, to, options) => {
  expect(codeOf(() => convert(value, from, to, options))).toBe(code);
});

test('a broken tally is reported where it breaks', () => {
  expect(failure(() => convert(` -0${'1'.repeat(70_000)}01`, 1, 10))).toMatchObject({
    code: 'INVALID_DIGIT',
    index: 70_003,
  });
});

describe('complement', () => {
  test('adding it subtracts', () => {
    const operands = fc.tuple(
      fc.integer({ min: 2, max: 36 }),
      fc.integer({ min: 1, max: 60 }),
      fc.bigInt({ min: 0n }),
      fc.bigInt({ min: 0n }),
    );
    fc.assert(
      fc.property(operands, ([base, width, first, second]) => {
        const modulus = power(base, width);
        const [a, b] = [first % modulus, second % modulus];
        const difference = (a - b + modulus) % modulus;
        const text = b.toString(base).padStart(width, '0');
        expect(complement(text, base)).toHaveLength(width);
        expect((a + parseBigInt(complement(text, base), base)) % modulus).toBe(difference);
        expect(
          (a + parseBigInt(complement(text, base, { diminished: true }), base) + 1n) % modulus,
        ).toBe(difference);
      }),
    );
  });

  test('keeps the point, undoes itself, and takes digits only', () => {
    const long = randomText(100_000);
    expect([
      complement('012.50', 10),
      complement('000', 10),
      complement(complement(long, 10), 10) === long,
    ]).toEqual(['987.50', '000', true]);
    expect([codeOf(() => complement('-1', 10)), codeOf(() => complement('1', -2))]).toEqual([
      'INVALID_NUMBER',
      'INVALID_SYSTEM',
    ]);
  });
});

test.each([
  ['6 --to -2', '11010'],
  ['-++ --from balancedTernary', '-5'],
  ['-5 --to 2 --to-kind diminished-complement --to-width 8', '11111010'],
])('radix-gmp %s', (line, result) => {
  expect(cli(line.split(' ')).stdout).toBe(`${result}\n`);
});
