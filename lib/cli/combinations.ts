// The flags that exclude or need each other.

import { argument as check } from '../errors/arguments.js';
import type { CommandLine } from './arguments.js';

const BY_VALUE = ['column', 'field', 'on-error', 'as-text', 'null'];
const NOT_FOR_BINARY = ['bytes', 'decimal-shift', 'ratio', ...BY_VALUE];
const OF_NUMBERS = ['precision', 'significant-digits', 'rounding', 'plus-sign', 'exponent'];

const NOT_WITH_VALUES = [
  'input',
  'whole',
  'encode',
  'decode',
  'skip',
  'column',
  'field',
  'encoding',
];
const EXCLUDED = {
  whole: BY_VALUE,
  encode: ['decode', 'from', 'skip', 'encoding', 'counters', ...NOT_FOR_BINARY],
  decode: ['to', ...NOT_FOR_BINARY],
  field: ['column'],
  bytes: OF_NUMBERS,
  exponent: ['no-exponent'],
};
const NEEDED = { format: 'field', optional: 'field', counters: 'whole' };

function refuseTogether(line: CommandLine, what: string, flags: readonly string[]): void {
  const flag = flags.find((name) => line.has(name));
  if (flag !== undefined) throw check.error(`--${flag} cannot be used with ${what}`);
}

export function checkCombination(line: CommandLine): void {
  if (line.texts('input').length > 1)
    throw check.error(
      '--input takes one file; run the command once for each, or join them with cat',
    );
  if (line.values.length > 0) refuseTogether(line, 'values as arguments', NOT_WITH_VALUES);
  for (const [flag, others] of Object.entries(EXCLUDED))
    if (line.has(flag)) refuseTogether(line, `--${flag}`, others);
  for (const [flag, needed] of Object.entries(NEEDED))
    if (line.has(flag) && !line.has(needed)) throw check.error(`--${flag} goes with --${needed}`);
}
