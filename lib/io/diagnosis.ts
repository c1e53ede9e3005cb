// Where in a file a value failed, and which option would settle it. Nothing is ever guessed: an
// ambiguous file gets a message.

import { located, type RadixError } from '../errors/radix-error.js';

/** Spells an option with its value, for a program or for the command line. */
export type OptionSpelling = (name: string, value: string | number) => string;

export const asOption: OptionSpelling = (name, value) => {
  const given = typeof value === 'number' ? value : `'${value}'`;
  return name.startsWith('from')
    ? `${name.slice(4).toLowerCase()}: ${given} in the source system`
    : `${name}: ${given}`;
};

export interface Place {
  readonly line: number;
  /** The line up to the symbol at fault, and some of it from there on. */
  readonly before: string;
  readonly after: string;
  /** Units of the line that come before `before`. */
  readonly omitted: number;
  /** Whether no number has been read before this line. */
  readonly couldBeHeader: boolean;
  readonly couldHaveColumns: boolean;
}

function hintFor(
  { line, before, after, couldBeHeader, couldHaveColumns }: Place,
  spell: OptionSpelling,
): string | undefined {
  if (/^[\ufffd\0]/.test(after)) {
    const example = after.startsWith('\0') ? 'utf-16le' : 'windows-1252';
    return `The input is not UTF-8: name its code page or encoding, such as ${spell('encoding', example)}`;
  }
  const columns = couldHaveColumns ? [`for several columns, ${spell('column', 1)} or another`] : [];
  const header = couldBeHeader ? [`if this line is a header, ${spell('skip', line)}`] : [];
  let cures = header;
  if (before.trim() !== '' && after.startsWith(',')) {
    cures = [
      `for a decimal comma, ${spell('fromSeparator', ',')}`,
      `for thousands, ${spell('fromGroup', ',')}`,
      ...columns,
    ];
  } else if (before.trim() !== '' && /^[\s'’]/.test(after) && !after.startsWith('\t')) {
    cures = [`for digits in groups, ${spell('fromGroup', after.charAt(0))}`, ...columns];
  } else if (/^[\t;|]/.test(after) || (after.startsWith('"') && /[\t;|,]/.test(after))) {
    cures = columns;
  }
  if (cures !== header && /\p{L}/u.test(before + after)) cures = [...cures, ...header];
  return cures.length > 0 ? `Use, ${cures.join('; ')}` : undefined;
}

/** The error with its line and column, both counted from 1, and in characters. */
export function diagnose(error: RadixError, place: Place, spell: OptionSpelling): RadixError {
  const { line, before, omitted } = place;
  const column = omitted + Array.from(before).length + 1;
  const hint = error.code.startsWith('INVALID') ? hintFor(place, spell) : undefined;
  // A hint for the file takes the place of the one for a single value.
  const message = hint
    ? `${error.message.replace(/; (if it is|to skip it).*/, '')}. ${hint}`
    : error.message;
  return located(error, `Line ${line}, column ${column}: ${message}`, { line, column });
}

/** So many units around a fault are looked at. */
export const CONTEXT_UNITS = 2 ** 16;
