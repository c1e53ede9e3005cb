// Where in a file a value failed, and how a message spells the option that would settle it.

import { located, type RadixError } from '../errors/radix-error.js';

/** Spells an option with its value, for a program or for the command line. */
export type OptionSpelling = (name: string, value?: string | number | boolean) => string;

export const asOption: OptionSpelling = (name, value = true) => {
  const given = typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : String(value);
  if (name === 'whole') return 'convertFile';
  if (name === 'field') return `createTableStream with fields: [${given}]`;
  if (name === 'from')
    return `${typeof value === 'string' ? `systems.${value}` : `base ${given}`} as the source`;
  if (name === 'fromGroup') return `group: { size: 3, symbol: ${given} } in the source system`;
  return name.startsWith('from')
    ? `${name.slice(4).toLowerCase()}: ${given} in the source system`
    : `${name}: ${given}`;
};

/** So many units before a fault are counted as characters. Further back, a unit counts as one. */
const COUNTED_UNITS = 2 ** 16;

/** The column that follows `before`, the start of a line. It is counted from 1, in characters. */
export function columnAfter(before: string, omitted = 0): number {
  const counted = before.slice(-COUNTED_UNITS);
  return omitted + before.length - counted.length + Array.from(counted).length + 1;
}

/** A hint has been tried on the input, so it replaces the general advice in the error's message. */
export function withHint({ message }: RadixError, hint: string | undefined): string {
  const cause = message.replace(
    /; (if it is a radix point|to skip it,|a string is an alphabet).*/,
    '',
  );
  return hint === undefined ? cause : `${cause}. ${hint}`;
}

export function atLine(error: RadixError, line: number, column = 1, hint?: string): RadixError {
  return located(error, `Line ${line}, column ${column}: ${withHint(error, hint)}`, {
    line,
    column,
  });
}
