// The library's messages in the words of the command line.

import { spelled, type Mention } from '../foundation/errors/phrase.js';
import { RadixError, wordingOf } from '../foundation/errors/radix-error.js';
import { ALL_FLAGS, camelCase } from './flags.js';

const FLAGS_BY_OPTION = new Map(ALL_FLAGS.map(({ name }) => [camelCase(name), `--${name}`]));

function asFlag({ option: name, value }: Mention): string {
  const flag = FLAGS_BY_OPTION.get(name) ?? name;
  // An option with a one-word name, such as precision, mostly reads well without the `--`.
  if (value === undefined) return /[A-Z]|^(quote|escape)$/.test(name) ? flag : name;
  if (typeof value === 'boolean') return value ? flag : flag.replace('--', '--no-');
  const text = value === '\t' ? '\\t' : String(value);
  return /^[\w,.:/-]+$/.test(text)
    ? `${flag} ${text}`
    : `${flag} "${text.replace(/["$`]|\\(?=["$`\\]|$)/g, '\\$&')}"`;
}

export function messageOf(error: Error): string {
  if (!(error instanceof RadixError)) return error.message;
  const { problem, advice = '' } = wordingOf(error);
  return spelled([problem, advice], asFlag);
}

export function complain(text: string): void {
  process.stderr.write(`radix-gmp: ${text}\n`);
}
