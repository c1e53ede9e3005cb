// The addon on its own, without the checks of the TypeScript layer.
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { toConvert } from '../../../lib/convert/prepared/prepare.js';
import { loadAddon } from '../../../lib/engine/native/loading/load.js';
import { readingTable } from '../../../lib/engine/native/reading-table.js';
import { writingTable } from '../../../lib/engine/native/writing-table.js';
import { TableOperation } from '../../../lib/engine/short-calls.js';
import { compileRules } from '../../../lib/short/native/table.js';
import { shortRules } from '../../../lib/short/rules.js';
import { resolveSystem } from '../../../lib/system/resolve.js';
import { runs } from '../../support/seed.mjs';

const addon = loadAddon('avx512').calls;
const reading = (system = 10) => readingTable(resolveSystem(system));
const writing = (system = 10) => writingTable(resolveSystem(system));
const digits = () => Uint8Array.of(1, 2, 3);

function tables(from = 1000, to = from, options = undefined) {
  const rules = shortRules(toConvert.get(from, to, options), 'lenient');
  return [compileRules(rules, 1), reading(from), writing(to)];
}
function started() {
  const task = addon.start(() => addon.collect(task), 1, 10, 1, 2, 10, digits());
  return task;
}
const column = () => [Buffer.from('#001'), Int32Array.of(0, 4), Uint8Array.of(1)];
const room = () => [new Uint8Array(9), new Int32Array(2)];

// These decline a value of any type.
const VALUE_PLACES = { convertShort: 3, convertEachShort: 5 };

const VALID_CALLS = {
  capSimd: () => [3],
  prepareBuffer: () => [new ArrayBuffer(8)],
  lendBuffer: () => [8, 1],
  releaseBuffer: () => [new ArrayBuffer(8)],
  scan: () => [reading(), '123', digits(), 3, false, false, true],
  write: () => [writing(), digits(), 0, 0, 1, false],
  convertShort: () => [...tables(), '#001'],
  convertEachShort: () => [...tables(), 9, Array.of, '#001'],
  parseShort: () => [...tables(), '#001.#002', new Int32Array(1)],
  formatShort: () => [...tables(), 1n, 0],
  encodeShort: () => [...tables(), digits(), 3],
  decodeShort: () => [...tables(), '#001', digits()],
  run: () => [1, 0, 16, digits(), 1, 10, digits(), -1],
  start: () => [() => 0, 1, 10, 1, 1, 10, digits(), 2, 1n, 3n],
  progress: () => [started()],
  cancel: () => [started()],
  reserve: () => [0, 0],
  findBytes: () => [digits(), 2, 0, new Int32Array(4)],
  findJsonItems: () => [
    Buffer.from('1,'),
    0,
    false,
    new Int32Array(7),
    digits(),
    0,
    new Int32Array(3),
    new Int32Array(2),
  ],
  runLength: () => [10, digits(), 1, false],
  integer: () => [1, 5, 2n, 3n, 5n],
  countDigit: () => [10, digits(), 1],
  longestRun: () => [10, digits()],
  recode: () => [10, digits(), 1, 0, -1, 9, 0],
  digitSum: () => [10, digits()],
};

const OPERATIONS = {
  convertString: () => [true, '#001'],
  convertUtf8: () => [true, true, Buffer.from('#0'), Buffer.from('01')],
  convertColumn: () => [...column(), ...room()],
  formatColumn: () => [Uint8Array.of(0, 1), 2, true, true, Uint8Array.of(1), ...room()],
  parseColumn: () => [...column(), new Uint8Array(2), 2, true, true],
  convertCells: () => [
    new ArrayBuffer(44),
    Buffer.from('NULL\n'),
    Buffer.from('NA\n'),
    Buffer.from('a,#001'),
    Int32Array.of(2, 6, 0),
    Int32Array.of(0),
    true,
    new Uint8Array(9),
  ],
  convertLines: () => [
    Buffer.from('#001\n'),
    new Uint8Array(9),
    Buffer.from('NULL\n'),
    Buffer.from('NA\n'),
  ],
};
const operations = Object.entries(OPERATIONS).map(([name, given]) => [
  name,
  () => [1, TableOperation[name], ...tables(), ...given()],
]);

test('every function is covered here', () => {
  const functions = Object.keys(addon).filter((name) => typeof addon[name] === 'function');
  expect(functions.sort()).toEqual([...Object.keys(VALID_CALLS), 'collect', 'reserved'].sort());
});

describe.each([...Object.entries(VALID_CALLS), ...operations])('%s', (name, valid) => {
  const entry = addon[name] ?? addon.run;

  test('throws a TypeError for a wrong or missing argument in any place', () => {
    entry(...valid());
    for (const wrong of [
      null,
      undefined,
      NaN,
      -2.5,
      2 ** 60,
      ...(name === 'formatShort' ? [] : [-1n]),
      {},
      [],
      new Float64Array(2),
      Symbol('x'),
    ]) {
      valid().forEach((_, index) => {
        const call = () => entry(...valid().with(index, wrong));
        if (index === VALUE_PLACES[name]) expect(call).not.toThrow();
        else expect(call).toThrow(TypeError);
      });
    }
    expect(() => entry()).toThrow(TypeError);
  });
});

test('digits beyond the base, and a zero denominator, are refused', () => {
  expect(() => addon.run(1, 2, 2, digits())).toThrow(TypeError);
  expect(() => addon.write(writing('😁😃'), digits(), 0, 0, 1)).toThrow(TypeError);
  expect(() => addon.run(1, 1, 10, digits(), 0, 1n, 0n)).toThrow(TypeError);
});

test('so is arithmetic that would make GMP end the process', () => {
  for (const call of [
    [1, 1n, 0n],
    [4, 8n, 0n],
    [5, 2n, 3n, 0n],
    [6, 2n, 0n],
  ])
    expect(() => addon.integer(1, ...call)).toThrow(TypeError);
  for (const call of [
    [2, 3n, 1n << 40n],
    [7, 1n << 2000n],
  ])
    expect(() => addon.integer(1, ...call)).toThrow(/too large/);
});

test('so is a task that there is not', () => {
  for (const task of [null, 1e9]) expect(() => addon.collect(task)).toThrow(TypeError);
});

test('so are offsets that lead outside the data', () => {
  for (const offsets of [
    [0, 5],
    [-1, 2],
    [3, 2],
  ])
    expect(() =>
      addon.run(
        1,
        TableOperation.convertColumn,
        ...tables(),
        ...column().with(1, Int32Array.from(offsets)),
        ...room(),
      ),
    ).toThrow(TypeError);
});

test('a damaged table gives text or a TypeError', () => {
  const damage = fc.array(fc.tuple(fc.oneof(fc.nat(32), fc.nat(400), fc.nat(1800)), fc.nat(255)), {
    minLength: 1,
    maxLength: 4,
  });
  const damaged = (table, changes) => {
    const bytes = new Uint8Array(table);
    for (const [index, value] of changes) bytes[index] = value;
    return table;
  };
  const anySystem = fc.constantFrom(
    10,
    1024,
    '😁😃',
    ['nil', 'one'],
    { base: 60, delimiter: ':' },
    -3,
    { base: 16, kind: 'complement', width: 99 },
  );
  const anyOptions = fc.constantFrom(
    {},
    { precision: 5, padFraction: true },
    { significantDigits: 9 },
  );
  fc.assert(
    fc.property(
      anySystem,
      anySystem,
      anyOptions,
      damage,
      fc.nat(2),
      (from, to, options, changes, which) => {
        const run = resolveSystem(from).symbolOf(1).repeat(30);
        const given = tables(from, to, options);
        damaged(given[which], changes);
        try {
          const result = addon.convertShort(
            ...given,
            changes.length % 2 ? run.repeat(9) : `${run}.${run}`,
          );
          return result === undefined || typeof result === 'string';
        } catch (error) {
          return error instanceof TypeError;
        }
      },
    ),
    { numRuns: runs(2000) },
  );
});

describe('where a long has 32 bits', () => {
  const Precise = Decimal.clone({ precision: 60 });

  test.each([
    [3, 2 ** 31 - 1, 10],
    [3, 2 ** 31, 10],
    [3, 2 ** 32 + 5, 10],
    [2, 2 ** 34 + 2 ** 31 + 1, 7],
    [7, -(2 ** 32), 2],
    [7, 2 ** 33, 2 ** 32],
    [2 ** 32, -(2 ** 29), 10],
  ])('the first digits of %i^%i in base %i are right', (from, exponent, to) => {
    const size = Precise.log(from, to).times(exponent);
    const count = Math.ceil(60 / Math.log2(to));
    const places = count - 1 - size.floor().toNumber();
    const arrayFor = (base) => (base > 256 ? Uint32Array : Uint8Array);
    const found = new (arrayFor(to))(count);
    addon.run(1, 0, to, found, places, from, arrayFor(from).of(1), exponent);
    expect(found.reduce((sum, digit) => sum * BigInt(to) + BigInt(digit), 0n)).toBe(
      BigInt(Precise.pow(to, size.plus(places)).toFixed(0, Decimal.ROUND_DOWN)),
    );
  });

  test.runIf(process.platform === 'win32').each([2 ** 31, 2 ** 32, 2 ** 32 + 1])(
    'an integer of %i digits in base 6 is refused',
    (places) => {
      expect(() => addon.run(1, 1, 6, digits(), places, 1n, 7n)).toThrow(/holds no integer/);
    },
  );
});

test.each([199, 200, 1300, 4700, 9000])(
  'products of %i words are right on both sides of the transform',
  (words) => {
    const bits = BigInt(64 * words);
    const ones = (1n << bits) - 1n;
    const mixed = BigInt.asUintN(64 * words, 3n ** bits) | (1n << (bits - 1n));
    // A one in every limb's highest bit makes the largest sums, for the width that the limbs have.
    const worst = [41, 42, 43, 44].map((width) =>
      BigInt.asUintN(64 * words, BigInt(`0b${'1'.padEnd(width, '0').repeat(2 * words)}`)),
    );
    const pairs = [
      [ones, ones],
      [mixed, ones],
      [mixed * mixed * ones, mixed],
      [1n << bits, mixed],
      ...worst.map((value) => [value, value]),
    ];
    for (const level of [2, 3]) {
      addon.capSimd(level);
      for (const [left, right] of pairs)
        expect(addon.integer(2, 0, left, right, 0n) === left * right).toBe(true);
    }
  },
);
