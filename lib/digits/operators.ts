// What JavaScript's operators see of a DigitString.

import { formatBigInt } from '../convert/bigint.js';
import { checkStringLength } from '../errors/limits.js';

const NO_BREAK_SPACE = '\u00a0';
/** The last of ten spaces in a row in Unicode. */
const THIN_SPACE = 0x2009;

/**
 * A primitive that `<` orders by value, and that `+`, `Number` and `BigInt` all accept.
 *
 * Past 2^53 a `number` would make neighbours equal, and a `bigint` would make `+` and `*` throw.
 * So it is decimal text there. Two texts are compared unit by unit, but white space in front is
 * skipped when text is read as a number, so white space can carry the order. There is one space for
 * each digit, which sorts after a digit or, for a negative value, before all else. A negative value
 * then repeats its digits as spaces that sort the other way round.
 */
export function forOperators(value: bigint): number | string {
  if (Number.isSafeInteger(Number(value))) return Number(value);
  const digits = formatBigInt(value < 0n ? -value : value, 10);
  checkStringLength(3 * digits.length + 1);
  if (value > 0n) return NO_BREAK_SPACE.repeat(digits.length) + digits;
  const reversed = digits.replace(/\d/g, (digit) =>
    String.fromCharCode(THIN_SPACE - Number(digit)),
  );
  return `${'\t'.repeat(digits.length)}${reversed}-${digits}`;
}
