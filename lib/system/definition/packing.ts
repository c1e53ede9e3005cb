// How a system packs the bits of bytes into its digits, as RFC 4648 does.

import { systemField as check } from '../../foundation/errors/arguments.js';
import type { Radix } from './kind.js';

export interface Packing {
  /** The character that is written to fill the last block, if any. */
  readonly padding: string | undefined;
}

export function packingFrom(value: unknown, radix: Radix): Packing | undefined {
  if (value === undefined || value === false) return undefined;
  const { padding } =
    value === true ? { padding: undefined } : check.fields('packed', value, ['padding']);
  if (radix.kind !== 'standard') throw check.error(`A ${radix.kind} system cannot be packed`);
  // With more bits in a digit than in a byte, two counts of bytes would have one spelling.
  if (256 % radix.base !== 0)
    throw check.mismatch('The base of a packed system', 'a power of two up to 256', radix.base);
  if (padding === undefined || (typeof padding === 'string' && /^\S$/.test(padding)))
    return { padding };
  throw check.mismatch('packed.padding', 'one character that is not white space', padding);
}

/** How many padding characters after `digits` digits of `bits` bits make up whole bytes. */
export function paddingAfter(digits: number, bits: number): number {
  let padding = 0;
  while (((digits + padding) * bits) % 8 !== 0) padding++;
  return padding;
}
