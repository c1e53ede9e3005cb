/** Digit values, most significant first: bytes up to base 256, and 32-bit words above. */
export type Digits = Uint8Array | Uint32Array;

export const BYTE_BASE = 256;

export const NO_DIGITS: Digits = new Uint8Array(0);

/** The digit at `index`, or zero past either end. */
export function digitAt(digits: Digits, index: number): number {
  return digits[index] ?? 0;
}

/** The value of a few digits, which is exact up to 2^53. */
export function numberOfDigits(
  digits: Digits,
  base: number,
  start = 0,
  end = digits.length,
): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * base + digitAt(digits, index);
  return value;
}

/** How many digits of this base a `number` always holds exactly. */
export function safeDigitCount(base: number): number {
  return Math.floor(52.9 / Math.log2(base));
}

export function digitBytes(base: number): number {
  return base <= BYTE_BASE ? 1 : 4;
}

/** A `Uint8Array` on an ordinary `ArrayBuffer`, as `Blob` needs, in every TypeScript version. */
export type NewBytes = ReturnType<typeof Uint8Array.of>;

/** A new array of `count` zero digits. A fractional count is rounded down. */
export function zeroDigits(count: number, base: number): Digits {
  return new (base <= BYTE_BASE ? Uint8Array : Uint32Array)(count);
}
