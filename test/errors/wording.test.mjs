import { expect, test } from 'vitest';

import { messageOf } from '../../lib/cli/messages.ts';
import { option } from '../../lib/errors/phrase.ts';
import { atItem, worded } from '../../lib/errors/radix-error.ts';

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
