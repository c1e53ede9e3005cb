// The fixed layout of an identifier, such as the groups of 8, 4, 4, 4 and 12 digits in a UUID.

import { systemField as check } from '../../foundation/errors/arguments.js';
import { quote } from '../../foundation/errors/describe.js';
import type { Radix } from './kind.js';

const MAX_DIGITS = 1024;
const FIELDS = ['groups', 'symbol', 'zeros', 'compressed', 'bytes'];
const ZEROS = ['required', 'optional', 'dropped'] as const;

export interface Layout {
  readonly groups: readonly number[];
  /** What stands between groups: any is read, and the first is written. One group needs none. */
  readonly symbol: readonly string[];
  readonly zeros: (typeof ZEROS)[number];
  readonly compressed: boolean;
  /** The bytes that a value must fit, even if the digits could spell a larger value. */
  readonly bytes?: number;
}

/** The count of digits in all the groups of a layout. */
export const sizeOf = ({ groups }: Layout): number => groups.reduce((sum, size) => sum + size, 0);

/** The digits of the largest value that fits `layout.bytes`, or `undefined` if that is not set. */
export function largestIn(layout: Layout | undefined, base: number): number[] | undefined {
  if (layout?.bytes === undefined) return undefined;
  const digits: number[] = [];
  for (let rest = 256n ** BigInt(layout.bytes) - 1n; rest > 0n; rest /= BigInt(base))
    digits.unshift(Number(rest % BigInt(base)));
  return digits;
}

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
  const fields = check.fields('layout', value, FIELDS);
  const groups = groupsOf(fields.groups);
  const { symbol = delimiter ?? [], bytes } = fields;
  const needsNoSymbol = groups.length === 1 && Array.isArray(symbol) && symbol.length === 0;
  const layout = {
    groups,
    symbol: needsNoSymbol ? [] : symbolsOf(fields.symbol ?? delimiter, radix),
    ...(bytes !== undefined && { bytes: check.integer('layout.bytes', bytes, 1, MAX_DIGITS) }),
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
  if (bytes !== undefined && !digits) throw check.error('layout.bytes cannot go with a delimiter');
  const needed = largestIn(layout, base)?.length;
  if (needed !== undefined && needed !== sizeOf(layout))
    throw check.error(`layout.bytes needs ${needed} digits, but the groups have ${sizeOf(layout)}`);
  return layout;
}
