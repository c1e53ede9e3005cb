// A layout of a fixed size, as identifiers have: so many groups of so many digits.

import { systemField as check } from '../../errors/arguments.js';
import { quote } from '../../errors/describe.js';
import type { Radix } from './kind.js';

const MAX_DIGITS = 1024;
const ZEROS = ['required', 'optional', 'dropped'] as const;

export interface Layout {
  readonly groups: readonly number[];
  /** Any is read, and the first is written. */
  readonly symbol: readonly string[];
  readonly zeros: (typeof ZEROS)[number];
  readonly compressed: boolean;
}

/** The digits in all its groups. */
export const sizeOf = ({ groups }: Layout): number => groups.reduce((sum, size) => sum + size, 0);

function groupsOf(value: unknown): number[] {
  if (!Array.isArray(value) || value.length === 0 || value.length > MAX_DIGITS)
    throw check.mismatch('layout.groups', 'an array with the count of digits in each group', value);
  return Array.from(value, (size, index) => check.integer(`layout.groups[${index}]`, size, 1));
}

function symbolsOf(value: unknown, { digits = ['0123456789'] }: Radix): string[] {
  const symbols: unknown[] = Array.isArray(value) && value.length > 0 ? value : [value];
  const used = digits.join('').toLowerCase();
  return Array.from(symbols, (symbol) => {
    if (typeof symbol !== 'string' || symbol.length !== 1)
      throw check.mismatch('layout.symbol', 'one character, or an array of such', symbol);
    if (used.includes(symbol.toLowerCase()))
      throw check.error(`${quote(symbol)} cannot stand between groups, because it is a digit`);
    return symbol;
  });
}

export function layoutFrom(
  value: unknown,
  radix: Radix,
  delimiter: string | undefined,
): Layout | undefined {
  if (value === undefined) return undefined;
  const fields = check.fields('layout', value, ['groups', 'symbol', 'zeros', 'compressed']);
  const layout = {
    groups: groupsOf(fields.groups),
    symbol: symbolsOf(fields.symbol ?? delimiter, radix),
    zeros: check.choice('layout.zeros', fields.zeros, ZEROS) ?? 'required',
    compressed: check.flag('layout.compressed', fields.compressed) ?? false,
  };
  const { kind, base, digits } = radix;
  const allHave = (size: number): boolean => layout.groups.every((other) => other === size);
  if (kind !== 'standard') throw check.error(`A ${kind} system cannot have a layout`);
  if (sizeOf(layout) > MAX_DIGITS) throw check.error(`A layout has at most ${MAX_DIGITS} digits`);
  if (
    delimiter === undefined ? !digits?.every(({ length }) => length === 1) : digits || !allHave(1)
  )
    throw check.error(
      'A layout needs digits of one character each, or else a base with a delimiter and groups of one digit',
    );
  if (layout.compressed && !(base === 16 && allHave(4) && layout.zeros === 'dropped'))
    throw check.error(
      "A compressed layout needs base 16, groups of four digits, and zeros: 'dropped'",
    );
  return layout;
}
