// Searches for an engine that has none of its own. They stand apart from the JS engine, so that a
// browser bundle that only converts leaves them out.

import type { Digits } from './digits.js';

export function countDigit(digits: Digits, value: number): number {
  let count = 0;
  for (const digit of digits) if (digit === value) count++;
  return count;
}

export function longestRun(digits: Digits): number {
  let longest = 0;
  for (let index = 0, run = 0; index < digits.length; index++) {
    run = index > 0 && digits[index] === digits[index - 1] ? run + 1 : 1;
    longest = Math.max(longest, run);
  }
  return longest;
}

export function findBytes(
  bytes: Uint8Array,
  wanted: number,
  below: number,
  positions: Int32Array,
): number {
  const [first, second, third, fourth] = [0, 8, 16, 24].map((shift) => (wanted >>> shift) & 0xff);
  let count = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (byte < below || byte === first || byte === second || byte === third || byte === fourth)
      positions[count++] = index;
  }
  return count;
}
