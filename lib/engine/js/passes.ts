// The JavaScript engine's single passes over digits.

import { digitAt, type Digits } from '../digits.js';
import type { PlaceRule } from '../engine.js';

/** This many 32-bit digits add up exactly in a `number`. */
const SUM_BLOCK = 2 ** 20;

export function runLength(digits: Digits, value: number, fromEnd: boolean): number {
  let run = 0;
  while (digits[fromEnd ? digits.length - 1 - run : run] === value) run++;
  return run;
}

export function digitSum(digits: Digits): bigint {
  let total = 0n;
  for (let start = 0; start < digits.length; start += SUM_BLOCK) {
    let sum = 0;
    for (const digit of digits.subarray(start, start + SUM_BLOCK)) sum += digit;
    total += BigInt(sum);
  }
  return total;
}

export function recode(
  digits: Digits,
  base: number,
  even: PlaceRule,
  odd: PlaceRule,
  carryIn: number,
): number {
  let carry = carryIn;
  for (let place = 0; place < digits.length; place++) {
    const { factor, addend } = place % 2 === 0 ? even : odd;
    const index = digits.length - 1 - place;
    const sum = factor * digitAt(digits, index) + addend + carry;
    carry = Number(sum >= base) - Number(sum < 0);
    digits[index] = sum - carry * base;
  }
  return carry;
}
