import { rmSync, writeFileSync } from 'node:fs';

import { commandRows, INPUT } from '../harness/commands.mjs';
import { textIn } from '../harness/conversions.mjs';

export const title = 'Lines through the command line';

const LINES = 1e7;

/** Each line is `before`, so many digits, and `after`. */
function writeLines(base, length, before, after) {
  const size = before.length + length + after.length;
  const bytes = Buffer.from(textIn(base, LINES * size), 'latin1');
  const marks = [...(before + after)].map((mark, index) => [
    index < before.length ? index : index + length,
    mark.charCodeAt(0),
  ]);
  for (const [place, byte] of marks)
    for (let index = place; index < bytes.length; index += size) bytes[index] = byte;
  writeFileSync(INPUT, bytes);
}

export async function* rows() {
  for (const [name, lines, flags, peer] of [
    ['39 digits', [10, 39, '', '\n'], '--to base36Lower', '36'],
    ['39 digits, --width', [10, 39, '', '\n'], '--to base36Lower --width 28', '36 28'],
    ['39 digits and CRLF', [10, 39, '', '\r\n'], '--to base36Lower', '36'],
    ['0x and 32 hex digits', [16, 32, '0x', '\n'], '--from 16', '10'],
  ]) {
    writeLines(...lines);
    yield* commandRows(
      `10M lines of ${name}`,
      flags,
      'readline and BigInt',
      `readline.mjs ${peer}`,
      6,
    );
  }
  rmSync(INPUT);
}
