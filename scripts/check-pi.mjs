// The main job on real input: a million digits of π from Debian's `pi`, through the command line
// on the native engine, against V8's BigInt arithmetic.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

import { power, valueOfDigits } from '../test/support/reference.mjs';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const EMOJI = Array.from({ length: 49 }, (_, index) => String.fromCodePoint(0x1f400 + index)).join(
  '',
);
const TARGETS = [
  ['hex', ['--to', 'hex'], '0123456789ABCDEF'],
  ['base 58', ['--to', 'base58'], '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'],
  ['emoji', ['--to-digits', EMOJI], EMOJI],
];

const options = {
  encoding: 'utf8',
  maxBuffer: 2 ** 28,
  env: { ...process.env, RADIX_GMP_ENGINE: 'native' },
};
const input = execFileSync('pi', ['1000000'], options);
const numerator = BigInt(input.replace('.', ''));
const denominator = power(10, input.trim().length - 2);

for (const [name, flags, alphabet] of TARGETS) {
  const output = execFileSync(process.execPath, [CLI, '--whole', ...flags], {
    ...options,
    input,
  }).trim();
  const values = new Map([...alphabet].map((symbol, value) => [symbol, value]));
  const digits = [...output.replace('.', '')].map((symbol) => values.get(symbol));
  const scale = power(values.size, [...output.split('.')[1]].length);

  // The default precision is one digit more than the fewest that are as fine as the source.
  const base = BigInt(values.size);
  assert(scale >= denominator * base && scale < denominator * base * base, `${name}: wrong length`);
  assert(
    valueOfDigits(digits, values.size) === (numerator * scale) / denominator,
    `${name}: wrong digits`,
  );
  console.log(
    `π in ${name}: all ${digits.length} digits are right: ${[...output].slice(0, 16).join('')}…`,
  );
}
