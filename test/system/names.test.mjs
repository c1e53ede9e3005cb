// What a string means where a system is expected.
import { inspect } from 'node:util';
import { expect, test } from 'vitest';

import {
  convert,
  createConvertStream,
  DigitString,
  encode,
  NumeralSystem,
  RadixNumber,
  sequence,
  systems,
} from '../../lib/index.js';
import { codeOf, failure } from '../support/errors.mjs';

const CALLS = [
  (system) => convert('1', 10, system),
  (system) => convert('1', system, 10),
  (system) => encode([1], system),
  (system) => createConvertStream(10, system),
  (system) => RadixNumber.from('1').to(system),
  (system) => DigitString.from('1', system),
  (system) => sequence(system),
];

test('the exact name of a preset is that preset', () => {
  expect(Object.keys(systems).filter((name) => !systems[name].equals(name))).toEqual([]);
  expect(convert('255', 10, 'hex')).toBe('FF');
  expect(convert('00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4d', 'uuid', 'base58')).toBe(
    '7mJAwpSUvadmgy1k6v37r',
  );
});

test.each([
  ...['2', '10', '16', '256', '-2', ' 36\n', '1024'].map((text) => [text, /the number -?\d/]),
  ...['HEX', 'base-58', 'hex '].map((text) => [text, /write '(hex|base58)'/]),
  ...['base16', 'Base32', 'bin', 'hexadecimal'].map((text) => [text, /no preset has that name/]),
])('%j is refused, with the way to say each meaning', (text, advice) => {
  for (const call of CALLS) {
    const { code, message } = failure(() => call(text));
    expect([code, message]).toEqual(['INVALID_SYSTEM', expect.stringMatching(advice)]);
    expect(message).toContain('{ digits: ');
  }
});

test.each(['base64', 'base64url', 'Base64URL'])(
  '%j names both presets that it may mean',
  (text) => {
    const name = text.slice(1).toLowerCase();
    for (const call of [...CALLS, NumeralSystem.named, (key) => systems[key]])
      expect(failure(() => call(text)).message).toMatch(
        new RegExp(`systems.rfc4648B${name};.*systems.b${name}Number$`),
      );
  },
);

test.each([
  ['base16', /one of binary, .*, but is 'base16'$/],
  ['hexadecimal', /but is 'hexadecimal'$/],
  ['HEX', /did you mean hex\?$/],
  ['base58Flikr', /did you mean base58Flickr\?$/],
])('systems.%s is refused, where undefined would be decimal', (key, advice) => {
  const { code, message } = failure(() => RadixNumber.from('10', systems[key]));
  expect([code, message]).toEqual(['INVALID_SYSTEM', expect.stringMatching(advice)]);
  expect(key in systems).toBe(false);
});

test('systems can be awaited, inspected, copied and cloned like any object', async () => {
  expect(await Promise.resolve(systems)).toBe(systems);
  expect(inspect(systems)).toMatch(/^{\s+binary: /);
  expect(String(systems)).toBe('[object Object]');
  for (const copy of [
    { ...systems },
    structuredClone(systems),
    JSON.parse(JSON.stringify(systems)),
  ])
    expect(convert('255', 10, copy.hex)).toBe('FF');
});

test('other text, and all that is given as digits, is an alphabet', () => {
  const alphabets = ['01', '012', '1234', 'ab', { digits: '16' }, { digits: 'hex' }, ['1', '0']];
  expect(alphabets.map((system) => convert('2', 10, system))).toEqual([
    ...['10', '2', '3', 'ba', '61', 'x', '01'],
  ]);
});

test('NumeralSystem.named takes a preset in any case, or a base', () => {
  expect(NumeralSystem.named('Base58-Flickr')).toBe(systems.base58Flickr);
  expect(['16', '-2', '1'].map((name) => NumeralSystem.named(name).base)).toEqual([16, -2, 1]);
  for (const name of ['', 'abc', '0', '1.5', 'constructor'])
    expect(codeOf(() => NumeralSystem.named(name))).toBe('INVALID_SYSTEM');
  expect(codeOf(() => NumeralSystem.named(16))).toBe('INVALID_ARGUMENT');
});

test('it suggests a name for a slip, and none for another system', () => {
  const guessFor = (name) =>
    /mean (\w+)/.exec(failure(() => NumeralSystem.named(name)).message)?.[1];
  expect(['bas58', 'hxe', 'cuid', 'base85', 'ipv5'].map(guessFor)).toEqual([
    ...['base58', 'hex', undefined, undefined, undefined],
  ]);
});
