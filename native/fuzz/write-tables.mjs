// Writes the fuzzers' tables under the given folder, compiled as the product compiles them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { readingTable } from '../../lib/engine/native/reading-table.js';
import { writingTable } from '../../lib/engine/native/writing-table.js';
import { systems } from '../../lib/numeral-system/presets.js';
import { settingsOf } from '../../lib/options/settings.js';
import { shortTable } from '../../lib/short/native/table.js';
import { shortRules } from '../../lib/short/rules.js';
import { resolveSystem } from '../../lib/system/resolve.js';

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

// The first is checked against GMP.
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
];

function write(kind, index, files) {
  const folder = join(process.argv[2], kind, String(index));
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of Object.entries(files))
    writeFileSync(join(folder, name), new Uint8Array(bytes));
}

SYSTEMS.map(resolveSystem).forEach((alphabet, index) =>
  write('alphabets', index, { reading: readingTable(alphabet), writing: writingTable(alphabet) }),
);

PAIRS.forEach(([source, target, options], index) => {
  const [from, to] = [source, target].map(resolveSystem);
  const rules = shortRules(from, to, settingsOf(options), options?.strict ? 'strict' : 'lenient');
  const digits = Array.from({ length: from.base }, (_, value) => `${from.symbolOf(value)}\0`);
  write('pairs', index, {
    rules: shortTable(rules, 1),
    reading: readingTable(from),
    writing: writingTable(to),
    digits: Buffer.from(digits.join('')),
  });
});
