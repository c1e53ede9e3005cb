import { ROUNDING_MODES } from '../system/options.js';
import { PRESET_NAMES } from '../system/preset-specs.js';
import { COMMAND_FLAGS, FILE_FLAGS, OPTION_FLAGS, SYSTEM_FLAGS, type Flag } from './flags.js';

function table(flags: readonly Flag[], prefix = ''): string {
  return flags
    .map(({ name, short, value = '', help, isRepeatable }) => {
      const usage = `--${prefix}${name} ${value}`.trimEnd() + (short ? `, -${short}` : '');
      return `  ${usage.padEnd(26)}${help}${isRepeatable ? '; repeatable' : ''}`;
    })
    .join('\n');
}

function wrapped(words: readonly string[]): string {
  return `${words.join(', ')} `.replace(/(.{1,76}) /g, '  $1\n').trimEnd();
}

export function help(): string {
  return `Usage: radix-gmp [VALUE...] [--from SYSTEM] [--to SYSTEM] [flags]

Converts numbers of any size between any bases and alphabets. Without values it
converts standard input, one value a line. A negative value goes after -- only
if it looks like a flag.

Examples:
  radix-gmp ff -f 16 -t 2
  radix-gmp -255 1e30 --to base58
  radix-gmp 0.1 --to 2 --precision exact
  radix-gmp 2026 --to-digits 🌑🌓🌕🌗
  radix-gmp 1.234,5 --from-separator , --from-group . --to 16
  radix-gmp --input users.csv --field id --to base62 --output short.csv
  radix-gmp --input export.csv --field id --to 62 --next --field wei --from 16
  radix-gmp --input reply.json --field 'result.*.block' --from 16
  radix-gmp 00f1c2d3-4e5f-4a6b-8c7d-9e0f1a2b3c4d --from uuid --to base62
  radix-gmp 00001234 --bytes --from hex --to base58
  radix-gmp t3_5k2xq9 --from 36 --from-prefix t3_
  radix-gmp 0x71afd498d000 --decimal-shift -18
  radix-gmp -5 --to 2 --to-kind complement --to-width 8
  radix-gmp --encode --to base58 --input key.bin
  pi 1000000 | radix-gmp --whole --to hex

${table(COMMAND_FLAGS)}

Input and output:
${table(FILE_FLAGS)}

Custom systems (each also as --to-…):
${table(SYSTEM_FLAGS, 'from-')}

Precision, form and limits:
${table(OPTION_FLAGS)}

Presets:
${wrapped(PRESET_NAMES)}
Those of RFC 4648 spell bytes, with their bits packed from the left. All the
others write a number.

Rounding modes:
${wrapped(ROUNDING_MODES)}

Exit status: 0 done, 1 bad data or I/O, 2 bad usage.
`;
}
