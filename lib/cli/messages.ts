// The library's messages in the words of the command line.

import { RadixError } from '../errors/radix-error.js';
import type { OptionSpelling } from '../hints/place.js';
import { ALL_FLAGS, camelCase } from './flags.js';

const FLAGS_BY_OPTION = new Map(ALL_FLAGS.map(({ name }) => [camelCase(name), `--${name}`]));

export const asFlag: OptionSpelling = (name, value) => {
  const flag = FLAGS_BY_OPTION.get(name) ?? name;
  if (typeof value === 'boolean' || value === undefined)
    return value === false ? flag.replace('--', '--no-') : flag;
  const text = value === '\t' ? '\\t' : String(value);
  return /^[\w,.:/-]+$/.test(text)
    ? `${flag} ${text}`
    : `${flag} "${text.replace(/["$`]/g, '\\$&')}"`;
};

/** Options in camel case become flags, except within quotes. */
export function messageOf(error: Error): string {
  if (!(error instanceof RadixError)) return error.message;
  return error.message.replace(
    /(?<!['"]|--\S+ )\b[a-z]+[A-Z]\w*/g,
    (option) => FLAGS_BY_OPTION.get(option) ?? option,
  );
}

export function complain(text: string): void {
  process.stderr.write(`radix-gmp: ${text}\n`);
}
