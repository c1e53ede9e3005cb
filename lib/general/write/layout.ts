// Puts a fixed layout on: `0a01` becomes `0a:01`.

import type { Digits } from '../../engine/digits.js';
import { overflow } from '../../foundation/errors/limits.js';
import type { Layout } from '../../system/definition/layout.js';
import type { Notation } from '../../system/notation.js';
import { checkRow } from '../read/layout.js';

/** The groups that are zero in an IPv4-mapped address, before `ffff` and the address. */
const MAPPED_ZEROS = 5;

function withoutZeros(group: string, zero: string): string {
  let start = 0;
  while (start < group.length - 1 && group[start] === zero) start++;
  return group.slice(start);
}

/** As RFC 5952 has it: the first longest run of two or more zero groups is left out. */
function compress(groups: readonly string[], symbol: string, notation: Notation): string {
  const zero = notation.symbolOf(0);
  let [start, length] = [0, 1];
  for (let end = 0, run = 0; end < groups.length; end++) {
    run = groups[end] === zero ? run + 1 : 0;
    if (run > length) [start, length] = [end + 1 - run, run];
  }
  if (length === 1) return groups.join(symbol);
  const after = groups.slice(start + length);
  if (
    start === 0 &&
    length === MAPPED_ZEROS &&
    after.length === 3 &&
    after[0] === notation.symbolOf(15).repeat(4)
  ) {
    const values = after
      .splice(1)
      .map((group) =>
        Array.from(group).reduce((sum, digit) => 16 * sum + (notation.digitValue(digit) ?? 0), 0),
      );
    after.push(values.flatMap((value) => [value >> 8, value & 255]).join('.'));
  }
  return groups.slice(0, start).join(symbol) + symbol + symbol + after.join(symbol);
}

/** Splits `row`, which has all the layout's digits, into groups, and adds the affixes. */
export function withLayout(row: string, notation: Notation, layout: Layout): string {
  const {
    groups: sizes,
    symbol: [symbol = ''],
    zeros,
    compressed,
  } = layout;
  const { delimiter } = notation.definition;
  checkRow(row, notation);
  let end = 0;
  const full =
    delimiter === undefined
      ? sizes.map((size) => row.slice(end, (end += size)))
      : row.split(delimiter).map((value) => value.padStart(notation.numeralWidth, '0'));
  const zero = delimiter === undefined ? notation.symbolOf(0) : '0';
  const groups = zeros === 'dropped' ? full.map((group) => withoutZeros(group, zero)) : full;
  const text = compressed ? compress(groups, symbol, notation) : groups.join(symbol);
  return notation.prefix + text + notation.suffix;
}

/** The digits of an unsigned whole number in the system's fixed layout. */
export function inLayout(digits: Digits, notation: Notation, layout: Layout): string {
  const { width, definition } = notation;
  const extra = digits.length - width;
  if (extra > 0 && digits.subarray(0, extra).some((digit) => digit > 0))
    throw overflow(digits.length, width);
  const symbols = Array.from({ length: width }, (_, index) =>
    notation.symbolOf(digits[extra + index] ?? 0),
  );
  return withLayout(symbols.join(definition.delimiter ?? ''), notation, layout);
}
