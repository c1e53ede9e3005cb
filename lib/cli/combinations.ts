// The flags that exclude or need each other.

import { argument as check } from '../errors/arguments.js';
import type { Side } from '../errors/phrase.js';
import type { CommandLine } from './arguments.js';
import { SYSTEM_FLAGS } from './flags.js';

const BY_VALUE = ['column', 'field', 'on-error', 'as-text', 'null', 'no-nulls'];
const OF_NUMBERS = ['precision', 'significant-digits', 'rounding', 'plus-sign', 'exponent'];
const NOT_FOR_BINARY = [
  'bytes',
  'decimal-shift',
  'ratio',
  'prefix',
  'no-exponent',
  ...OF_NUMBERS,
  ...BY_VALUE,
];
const ofSystem = (side: Side): string[] => [
  side,
  ...SYSTEM_FLAGS.map(({ name }) => `${side}-${name}`),
];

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
  encode: [
    'decode',
    'skip',
    'encoding',
    'counters',
    'strict',
    ...ofSystem('from'),
    ...NOT_FOR_BINARY,
  ],
  decode: [...ofSystem('to'), ...NOT_FOR_BINARY],
  field: ['column'],
  bytes: OF_NUMBERS,
  exponent: ['no-exponent'],
  null: ['no-nulls'],
  'from-digits': ['from-digit-list'],
  'to-digits': ['to-digit-list'],
};
const NEEDED = { format: 'field', optional: 'field', counters: 'whole' };

function refuseTogether(line: CommandLine, what: string, flags: readonly string[]): void {
  const flag = flags.find((name) => line.has(name));
  if (flag !== undefined) throw check.error(`--${flag} cannot be used with ${what}`);
}

export function checkCombination(line: CommandLine): void {
  if (line.values.length > 0) refuseTogether(line, 'values as arguments', NOT_WITH_VALUES);
  for (const [flag, others] of Object.entries(EXCLUDED))
    if (line.has(flag)) refuseTogether(line, `--${flag}`, others);
  for (const [flag, needed] of Object.entries(NEEDED))
    if (line.has(flag) && !line.has(needed)) throw check.error(`--${flag} goes with --${needed}`);
}
