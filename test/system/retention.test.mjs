// What the library keeps of a caller's strings does not keep the long string they were cut from.
import { expect, test } from 'vitest';

import { inChild } from '../support/process.mjs';

function bytesKept(radix, source) {
  const cut = (text) => (text + '?'.repeat(2e7)).slice(0, text.length);
  const used = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed);
  const before = used();
  globalThis.kept = eval(source)(radix, cut);
  return used() - before;
}

test.each([
  ['an alphabet', (radix, cut) => radix.convert('255', 10, cut('abcdefghijklmnop'))],
  ['a compiled alphabet', (radix, cut) => radix.NumeralSystem.from(cut('abcdefghijklmnop'))],
  ['graphemes', (radix, cut) => radix.NumeralSystem.from({ digits: cut('👨🏽‍👩🏽‍👧🏽‍👦🏽αβγδεζηθ') })],
  ['a digit', (radix, cut) => radix.createConverter(10, ['a', cut('bcdefghijklmnopq')])],
  [
    'a mark',
    (radix, cut) => radix.createConverter(10, { base: 2, sign: cut('less than nothing') }),
  ],
  [
    'a group symbol',
    (radix, cut) =>
      radix.createConverter(10, { base: 2, group: { size: 4, symbol: cut('and after that ') } }),
  ],
  [
    'the digit of an alias',
    (radix, cut) =>
      radix.NumeralSystem.from({
        digits: ['a', 'bcdefghijklmnopq'],
        aliases: { z: cut('bcdefghijklmnopq') },
      }),
  ],
  [
    'ignored characters',
    (radix, cut) => radix.convert('1', { base: 2, ignore: cut('abcdefghijklmnop') }, 10),
  ],
  [
    'an alphabet that is found in the cache',
    (radix, cut) =>
      ['abcdefghijklmnop', 'ab', cut('abcdefghijklmnop')].map((to) => radix.convert('9', 10, to)),
  ],
  [
    'the source of a long value',
    (radix, cut) => radix.convert(cut(` ${'7'.repeat(40_000)} `), 10, 16).length,
  ],
  ['the source of a short value', (radix, cut) => radix.convert(cut('7'.repeat(40)), 10, 16)],
  ['the source of a float', (radix, cut) => radix.convert(cut('1.77777777777777e5'), 10, 16)],
  ['the source of a number', (radix, cut) => radix.RadixNumber.from(cut('1.7777777777777777'))],
  ['the source of digits', (radix, cut) => radix.DigitString.from(cut('17777777777777777'))],
  ['the source of bytes', (radix, cut) => radix.decode(cut('177777777777777777'), 16)],
  [
    'the source of an identifier',
    (radix, cut) =>
      radix.convert(cut('123e4567-e89b-12d3-a456-426614174000'), radix.systems.uuid, 16),
  ],
  [
    'the source of an address',
    (radix, cut) => radix.convert(cut('2001:db8::8a2e:370:7334'), radix.systems.ipv6, 16),
  ],
  [
    'the source of an invalid value',
    (radix, cut) => radix.systems.decimal.isValid(cut('7777777777777777x')),
  ],
  ['the name of a preset', (radix, cut) => radix.NumeralSystem.named(cut('balancedTernary'))],
])('%s', (_, work) => {
  expect(inChild(bytesKept, { parameters: [String(work)] })).toBeLessThan(5e6);
});
