// The flags that exclude or need each other.

import { argument as check } from '../foundation/errors/arguments.js';
import type { Side } from '../foundation/errors/phrase.js';
import type { CommandLine, Flags } from './arguments.js';
import { ALL_FLAGS, SYSTEM_FLAGS } from './flags.js';

const BY_VALUE = ['column', 'field', 'on-error', 'as-text', 'no-as-text', 'null', 'no-nulls'];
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
/** Besides these, each flag excludes its own `--no-` form. */
const EXCLUDED: Record<string, readonly string[]> = {
  whole: BY_VALUE,
  encode: [
    'decode',
    'skip',
    'encoding',
    'counters',
    'no-counters',
    'strict',
    ...ofSystem('from'),
    ...NOT_FOR_BINARY,
  ],
  decode: [...ofSystem('to'), ...NOT_FOR_BINARY],
  field: ['column'],
  bytes: OF_NUMBERS,
  null: ['no-nulls'],
  'from-digits': ['from-digit-list'],
  'to-digits': ['to-digit-list'],
};
const NEEDED = {
  format: ['field'],
  optional: ['field'],
  counters: ['whole', 'decode'],
  'no-counters': ['whole', 'decode'],
};

function refuseTogether(line: Flags, what: string, flags: readonly string[]): void {
  const flag = flags.find((name) => line.has(name));
  if (flag !== undefined) throw check.error(`--${flag} cannot be used with ${what}`);
}

export function checkCombination(line: CommandLine): void {
  if (line.values.length > 0) refuseTogether(line, 'values as arguments', NOT_WITH_VALUES);
  for (const part of line.parts) {
    if (line.parts.length > 1 && !part.has('field'))
      throw check.error('Each part before and after --next needs its own --field');
    for (const { name } of ALL_FLAGS)
      if (part.has(name))
        refuseTogether(part, `--${name}`, [`no-${name}`, ...(EXCLUDED[name] ?? [])]);
  }
  for (const [flag, needed] of Object.entries(NEEDED))
    if (line.has(flag) && !needed.some((name) => line.has(name)))
      throw check.error(`--${flag} goes with --${needed.join(' or --')}`);
}
