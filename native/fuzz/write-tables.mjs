// Writes the tables of the fuzzers and of the core's tests under the given folder, compiled as the
// product compiles them. CMakeLists.txt bundles and runs this.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { readingTable } from '../../lib/engine/native/reading-table.js';
import { writingTable } from '../../lib/engine/native/writing-table.js';
import { systems } from '../../lib/convert/presets.js';
import { settingsOf } from '../../lib/system/settings.js';
import { spellsBytes } from '../../lib/general/plan/bytes.js';
import { compileRules } from '../../lib/short/native/table.js';
import { shortRules } from '../../lib/short/rules.js';
import { resolveSystem } from '../../lib/system/resolve.js';
import { CONVERSIONS, NAMED_SYSTEMS } from '../test/short/conversions.mjs';

function alphabetFiles(system) {
  const notation = resolveSystem(system);
  return { reading: readingTable(notation), writing: writingTable(notation) };
}

/** The options are those of `convert`, and `syntax: 'digits'` for the text that `decode` reads. */
function conversionFiles(from, to, { syntax, ...options } = {}) {
  const [source, target] = [from, to].map(resolveSystem);
  const route = { source, target, settings: settingsOf(options) };
  syntax ??= spellsBytes(route) ? 'bytes' : options.strict ? 'strict' : 'lenient';
  return {
    rules: compileRules(shortRules(route, syntax), 1),
    reading: readingTable(source),
    writing: writingTable(target),
  };
}

function digitsFile(system) {
  const notation = resolveSystem(system);
  const digits = Array.from({ length: notation.base }, (_, value) => notation.symbolOf(value));
  return Buffer.from(digits.map((digit) => `${digit}\0`).join(''));
}

const run = (count, first) =>
  Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index));
const SYSTEMS = [
  10,
  62,
  256,
  300,
  '0123456789abcdef',
  run(36, 0x1f600),
  run(300, 0x4e00),
  '❤️👍🏽👍x',
  '👦👧🏽👨‍👩‍👧👩🏽👩🏿👪',
  ['-', '-!', '-¤', 'nil'],
];

// The conversions of batch_fuzzer.cpp, which checks the first one against GMP.
const PAIRS = [
  [10, 16],
  [16, systems.base58, { width: 30 }],
  [systems.base58, 10, { strict: true }],
  [10, 2, { precision: 40, rounding: 'halfEven', prefix: true, plusSign: true }],
  [{ base: 10, group: { size: 3, symbol: ',' } }, 7, { significantDigits: 5 }],
  [36, { base: 10, group: { size: 3, symbol: ' ' } }],
  [systems.sexagesimal, 1000],
  [run(36, 0x1f600), '❤️👍🏽👍x'],
  [systems.balancedTernary, systems.spreadsheetColumn],
  [-10, { base: 16, kind: 'complement', width: 16 }],
  [
    { base: 36, prefix: ['t3_', 'é', ''], suffix: ['!', ''] },
    { base: 10, suffix: '€' },
    { decimalShift: -18 },
  ],
  [10, 16, { decimalShift: 127 }],
  [systems.rfc4648Base32, systems.base58],
  [systems.mac, systems.rfc4648Base64],
  [16, systems.base58, { bytes: true }],
  [systems.rfc4648Base64, systems.rfc4648Base32],
  [systems.mac, 10],
  [36, systems.mac],
  [NAMED_SYSTEMS.typed, 16, { prefix: true, plusSign: true, width: 9 }],
];

/** From a name such as `10 to base58 width=8 plusSign`. */
function conversionNamed(name) {
  const [source, , target, ...options] = name.split(' ');
  const systemNamed = (word) => NAMED_SYSTEMS[word] ?? systems[word] ?? Number(word);
  const entries = options
    .map((option) => option.split('='))
    .map(([key, value = true]) => [key, /^-?\d+$/.test(value) ? Number(value) : value]);
  return [systemNamed(source), systemNamed(target), Object.fromEntries(entries)];
}

/** Replaces the folder `kind` by one that has a folder of files for each entry. */
function write(kind, entries, filesOf) {
  const parent = join(process.argv[2], kind);
  rmSync(parent, { recursive: true, force: true });
  for (const [key, entry] of entries) {
    const folder = join(parent, String(key));
    mkdirSync(folder, { recursive: true });
    for (const [name, bytes] of Object.entries(filesOf(entry)))
      writeFileSync(join(folder, name), new Uint8Array(bytes));
  }
}

write('alphabets', SYSTEMS.entries(), alphabetFiles);
write('pairs', PAIRS.entries(), (pair) => ({
  ...conversionFiles(...pair),
  digits: digitsFile(pair[0]),
}));
write('conversions', new Set(CONVERSIONS).entries(), (name) =>
  conversionFiles(...conversionNamed(name)),
);
