// Records what a release promises, for test/releases to hold every later build to.
//   node scripts/record-release.mjs FOLDER > test/releases/NAME.json     FOLDER has the built release.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

import { flagsOf, namesIn, typesIn } from '../test/releases/surface.mjs';

const folder = resolve(process.argv[2]);
const require = createRequire(join(folder, 'package.json'));
const radix = require('radix-gmp');
const { RadixNumber, systems } = radix;

const VALUES = ['0', '1', '61', '-255', '3735928559', '12.375', '-0.1(6)', String(7n ** 150n)];

/** Nothing where a preset cannot write a value. */
function ifWritten(write) {
  try {
    return [write()];
  } catch (error) {
    if (error instanceof radix.RadixError) return [];
    throw error;
  }
}

/** The texts of those values that the preset can write. One has all its digits. */
function textsIn(system) {
  const { length } = system.digits;
  const lowest = system.digitValue(system.digits[0]);
  const all = Array.from({ length }, (_, index) => BigInt(lowest + length - 1 - index));
  const everyDigit = all.reduce((value, digit) => value * BigInt(length) + digit);
  return [...VALUES, String(everyDigit)].flatMap((value) =>
    ifWritten(() => [value, radix.convert(value, 10, system, { precision: 'exact' })]),
  );
}

const BYTES = ['', '00', '0000ff', '00010203fbfcfdfeff', 'ab'.repeat(16)];

/** A layout has a fixed count of bytes, so what is recorded is what the text decodes to. */
const encodedIn = (system) =>
  BYTES.flatMap((hex) => ifWritten(() => radix.encode(Buffer.from(hex, 'hex'), system))).map(
    (text) => [Buffer.from(radix.decode(text, system)).toString('hex'), text],
  );

const NUMBERS = [
  ...VALUES.map((value) => RadixNumber.from(value)),
  RadixNumber.from('1.5e-40'),
  RadixNumber.from('ff.8', 16).divide(7),
  ...['NaN', 'Infinity', '-Infinity', '-0'].map((text) =>
    RadixNumber.from(text, 10, { specialValues: true }),
  ),
  ...[
    // A packed system has no numbers.
    ...Object.keys(systems).flatMap((name) => (name.startsWith('rfc4648') ? [] : systems[name])),
    1000,
    -2,
    1,
    '🌑🌓🌕',
    { digits: ['nil', 'one'], delimiter: ' ', sign: 'minus ', plus: null },
    { base: 10, separator: ',', group: { size: 3, symbol: '.' } },
    { base: 2, kind: 'complement', width: 8 },
    { base: 36, prefix: ['id_', 'ID-'], suffix: '!' },
  ].map((system) => RadixNumber.from(radix.convert('59', 10, system), system)),
];

const mapped = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

const record = {
  entries: Object.keys(exports),
  names: {
    'radix-gmp': namesIn(radix),
    'radix-gmp/js': namesIn(require('radix-gmp/js')),
    ...(exports['./arrow'] && { 'radix-gmp/arrow': namesIn(require('radix-gmp/arrow')) }),
  },
  types: typesIn(folder),
  flags: flagsOf(folder),
  presets: mapped(systems, textsIn),
  bytes: mapped(systems, encodedIn),
  numbers: NUMBERS.map((number) => ({
    json: number.toJSON(),
    text: number.toString({ precision: 'exact' }),
  })),
};
console.log(JSON.stringify(record));
