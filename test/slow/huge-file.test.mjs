import { closeSync, createReadStream, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';

import { convertFile, createConverter } from '../../lib/index.js';
import { scratchFolder } from '../support/process.mjs';
import { randomText } from '../support/random.mjs';

test('a number that no string could hold goes from file to file', async () => {
  const folder = scratchFolder();
  const [input, output] = [join(folder, 'in'), join(folder, 'out')];
  const block = `3${randomText(999_999, '0123')}`;
  const bits = BigInt(
    `0b${block.replace(/./g, (digit) => Number(digit).toString(2).padStart(2, '0'))}`,
  ).toString(2);
  const expected = createHash('sha256');
  const file = openSync(input, 'w');
  for (let count = 0; count < 540; count++) {
    writeSync(file, `${block}\n`);
    expected.update(bits);
  }
  closeSync(file);

  await expect(convertFile(input, output, 4, 2)).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  await convertFile(input, output, 4, 2, { maxDigits: 2e9 });
  const actual = createHash('sha256');
  for await (const chunk of createReadStream(output)) actual.update(chunk);
  expect([statSync(output).size, actual.digest('hex')]).toEqual([
    1_080_000_001,
    expected.update('\n').digest('hex'),
  ]);
});

test('and from bytes to bytes', async () => {
  const { convertUtf8Async } = createConverter(4, 2, { maxDigits: 2e9 });
  const chunks = Readable.from(Array(540).fill(Buffer.alloc(1e6, '32')));
  expect(Buffer.alloc(1_080_000_000, '1110').equals(await convertUtf8Async(chunks))).toBe(true);
});
