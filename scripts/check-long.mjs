// Conversions of up to 2 billion digits, too slow for `npm test`. GMP from C checks whole numbers digit
// for digit. For other bases, the value modulo two large primes must be the same on both sides.
import assert from 'node:assert/strict';
import { appendFileSync, createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { like, textIn } from '../bench/harness/conversions.mjs';
import { buildPeer, gmp } from '../bench/peers/gmp.mjs';
import * as radix from 'radix-gmp';

const MODULUS = (2n ** 89n - 1n) * (2n ** 107n - 1n);

/** `before` is the residue of the digits that the text continues. */
function residue(text, base, before = 0n) {
  const values = new Uint8Array(256);
  radix.NumeralSystem.from(like(base)).digits.forEach(
    (symbol, value) => (values[symbol.charCodeAt(0)] = value),
  );
  let result = before;
  for (let start = 0; start < text.length; start += 6) {
    let [chunk, scale] = [0, 1];
    for (let index = start; index < Math.min(text.length, start + 6); index++, scale *= base) {
      chunk = chunk * base + values[text.charCodeAt(index)];
    }
    result = (result * BigInt(scale) + BigInt(chunk)) % MODULUS;
  }
  return result;
}

function check(name, isRight) {
  assert(isRight, name);
  console.log(`ok ${name}`);
}

assert.equal(radix.engineInfo().name, 'native');
buildPeer('gmp');
const toBase36 = radix.createConverter(10, like(36)).convert;

// On both sides of the change to narrower limbs, of the third wide level, and of the cache's bound.
for (const length of [4e6, 4.1e6, 11.4e6, 11.5e6, 28.5e6, 28.6e6, 1e8]) {
  const text = textIn(10, length);
  const peer = gmp('convert', text, 10, 36);
  peer.time(1);
  check(`${length} random digits equal GMP's`, toBase36(text) === peer.result());
}

for (const length of [1e7, 1e8]) {
  const nines = '9'.repeat(length);
  const converted = toBase36(nines);
  check(`${length} nines`, residue(converted, 36) === residue(nines, 10));
  const highest = 'z'.repeat(converted.length);
  check(
    `${length} digits that come out all highest`,
    toBase36(radix.convert(highest, 36, 10)) === highest,
  );
}

for (const [from, to] of [
  [16, 10],
  [10, 58],
  [7, 62],
  [256, 10],
  [10, 256],
]) {
  const text = textIn(from, 3e7);
  const converted = radix.convert(text, like(from), like(to), { threads: 5 });
  check(`30M digits from base ${from} to ${to}`, residue(converted, to) === residue(text, from));
}

const fraction = textIn(10, 1e7);
const scaled = (radix.parseBigInt(fraction, 10) << 33_219_284n) / 10n ** 10_000_000n;
const hex = radix.convert(`0.${fraction}`, 10, like(16), { precision: 33_219_284 / 4 });
check("a fraction of 10M digits equals V8's quotient", BigInt(`0x${hex.slice(2)}`) === scaled);

// Past every string and BigInt. It takes 3.3 GB of disk, and asks for 17 GB of memory.
const folder = mkdtempSync(join(tmpdir(), 'radix-gmp-'));
try {
  const [input, output] = ['decimal', 'base36'].map((name) => join(folder, name));
  let [given, written] = [0n, 0n];
  for (let seed = 0; seed < 200; seed++) {
    const block = textIn(10, 1e7, seed);
    given = residue(block, 10, given);
    appendFileSync(input, block, 'latin1');
  }
  const start = performance.now();
  await radix.convertFile(input, output, 10, like(36), { maxDigits: 2e9 });
  const seconds = Math.round((performance.now() - start) / 1000);
  for await (const block of createReadStream(output, {
    encoding: 'latin1',
    highWaterMark: 2 ** 24,
  }))
    written = residue(block.trim(), 36, written);
  check(`2 billion digits, in ${seconds} s`, written === given);
} finally {
  rmSync(folder, { recursive: true });
}
