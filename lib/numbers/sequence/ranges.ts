// Which integers a system can write with a given number of digits.

import { checkBigIntBits } from '../../foundation/errors/limits.js';
import { admitToHeap } from '../../foundation/memory/heap.js';
import type { Notation } from '../../system/notation.js';

export interface Range {
  readonly least: bigint;
  readonly most: bigint;
}

function symmetric(most: bigint): Range {
  return { least: -most, most };
}

/** The values that take at most `length` digits. A complement or a layout always takes its width. */
export function rangeOf(
  { base, kind, width, definition: { layout } }: Notation,
  length: number,
): Range {
  if (kind === 'unary') return symmetric(BigInt(length));
  const digits = width || length;
  const bits = (digits + 2) * Math.log2(base) + 64;
  checkBigIntBits(bits);
  // Room for four such integers: the power, the two bounds and one intermediate result.
  admitToHeap((4 * bits) / 8);
  const radix = BigInt(base);
  const count = radix ** BigInt(digits);
  switch (kind) {
    case 'standard':
      if (!layout) return symmetric(count - 1n);
      return { least: 0n, most: (layout.bytes ? 256n ** BigInt(layout.bytes) : count) - 1n };
    case 'balanced':
      return symmetric(count / 2n);
    case 'bijective':
      return symmetric(((count - 1n) / (radix - 1n)) * radix);
    case 'negative': {
      // The least value has the highest digit at every odd place.
      const least = -((digits % 2 === 0 ? count * radix : count) - radix) / (radix + 1n);
      return { least, most: least + count - 1n };
    }
    case 'complement':
    case 'diminishedComplement':
      return { least: -count / 2n + (kind === 'complement' ? 0n : 1n), most: (count - 1n) / 2n };
  }
}
