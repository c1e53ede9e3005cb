// Writes the fuzzer's alphabets under the given folder, compiled as the product compiles them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { readingTable } from '../../lib/engine/native/reading-table.js';
import { writingTable } from '../../lib/engine/native/writing-table.js';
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
  ['-', '-!', '-¤', 'nil'],
];

SYSTEMS.forEach((system, index) => {
  const folder = join(process.argv[2], String(index));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'reading'), new Uint8Array(readingTable(resolveSystem(system))));
  writeFileSync(join(folder, 'writing'), new Uint8Array(writingTable(resolveSystem(system))));
});
