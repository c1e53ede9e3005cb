import { expect, test } from 'vitest';

import { messageOf } from '../../../lib/cli/messages.ts';
import { option } from '../../../lib/foundation/errors/phrase.ts';
import { atItem, worded } from '../../../lib/foundation/errors/radix-error.ts';
import { convert, encode, NumeralSystem, parseBigInt } from '../../../lib/index.js';
import { failure } from '../../support/errors.mjs';

test.each([
  [option('maxDigits'), 'maxDigits', '--max-digits'],
  [option('columnSeparator', ';'), "columnSeparator: ';'", '--column-separator ";"'],
  [option('exponent', false), 'exponent: false', '--no-exponent'],
])('advice is spelled for a program and for the shell: %j', (mention, inProgram, inShell) => {
  const error = atItem(worded('INVALID_DIGIT', { problem: 'Bad', advice: ['; try ', mention] }), 3);
  expect(error.message).toBe(`Item 3: Bad; try ${inProgram}`);
  expect(messageOf(error)).toBe(`Item 3: Bad; try ${inShell}`);
  expect(Object.keys(error)).toEqual(['code', 'item']);
});

test("a caller's text that looks like an option is left as it is", () => {
  const error = worded('INVALID_NUMBER', { problem: '"maxDigits"', advice: '; exponent: false' });
  expect(messageOf(error)).toBe('"maxDigits"; exponent: false');
});

test.each([
  ['precision', () => convert('1', 10, 2, { precison: 5 })],
  ['maxDigits', () => convert('1', 10, 2, { max_digits: 5 })],
  ['width', () => encode([1], 16, { widht: 5 })],
  ['halfEven', () => convert('1', 10, 2, { rounding: 'half-even' })],
  ['separator', () => convert('1', { base: 10, seperator: ',' }, 2)],
  ['base58', () => NumeralSystem.named('bsae58')],
])('a slip of the pen gets the guess %s', (name, action) => {
  expect(failure(action).message).toMatch(new RegExp(`did you mean ${name}\\?$`));
});

test('a name that is near to none gets the choices, and no guess', () => {
  expect(failure(() => convert('1', 10, 2, { colour: 5 })).message).toMatch(/choices are [^?]*$/);
});

test.each([
  ['a Date', () => convert(new Date(), 10, 2)],
  ['a Date', () => convert('1', new Date(), 2)],
  ['a Map', () => convert('1', 10, 2, new Map())],
  ['a Buffer', () => parseBigInt(Buffer.of(1), 10)],
  ['an ArrayBuffer', () => parseBigInt(new ArrayBuffer(1), 10)],
  ['an object', () => parseBigInt({}, 10)],
  ['an object', () => parseBigInt(Object.create(null), 10)],
  [
    'an object',
    () =>
      parseBigInt(
        Object.create({
          get constructor() {
            throw new Error('called');
          },
        }),
        10,
      ),
  ],
])('an object in the wrong place is %s', (name, action) => {
  expect(failure(action).message).toMatch(new RegExp(`but is ${name}$`));
});
