// From a sign and ordinary digits to those of another kind, by the passes of kinds/encode.ts.

import { digitAt } from '../../engine/digits.js';
import { recode } from '../../engine/js/passes.js';
import { flip, times } from '../../kinds/recode.js';
import type { TargetRules } from '../rules.js';
import type { Row } from './row.js';

function isInUpperHalf({ digits, begin, end }: Row, base: number): boolean {
  const half = Math.floor(base / 2);
  if (base % 2 === 0) return digitAt(digits, begin) >= half;
  let index = begin;
  while (index < end && digits[index] === half) index++;
  return index < end && digitAt(digits, index) > half;
}

/** A complement's row comes at its full width. Returns false if the value does not fit. */
export function encodeKind(row: Row, { notation, width }: TargetRules): boolean {
  const { base, kind, zeroDigit } = notation;
  const pass = (even: ReturnType<typeof times>, odd = even): number =>
    recode(row.view(), base, even, odd, 0);
  if (notation.isComplement) {
    if (row.negative) pass(kind === 'complement' ? times(-1) : flip(base));
    return isInUpperHalf(row, base) === row.negative;
  }
  if (kind === 'bijective') {
    if (pass(times(1, -1)) < 0) row.begin++;
    return true;
  }
  const sign = row.negative ? -1 : 1;
  row.prepend(2);
  if (kind === 'balanced') {
    pass(times(sign, zeroDigit));
  } else {
    pass(times(sign), times(sign, base - 1));
    pass(times(1), flip(base));
  }
  row.trim(zeroDigit, 1);
  row.prepend(width - row.length, zeroDigit);
  return width === 0 || row.length === width;
}
