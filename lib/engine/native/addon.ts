// The addon's functions. Each checks its arguments, and throws a TypeError for a wrong one.

import type { Digits } from '../digits.js';
import type { Opening, Remainder } from '../engine.js';

/** In the order of the addon's own list. */
export const SIMD_LEVELS = ['none', 'neon', 'avx2', 'avx512'] as const;
export type SimdLevel = (typeof SIMD_LEVELS)[number];

/** `scan` returns units × this + digits. */
export const SCAN_RADIX = 2 ** 26;

export interface Addon {
  readonly gmpVersion: string;

  /** Takes an index into SIMD_LEVELS, and returns the name of the level now in use. */
  capSimd(level: number): string;

  /** Asks for huge pages under a buffer that is about to be filled. */
  prepareBuffer(buffer: ArrayBuffer): void;
  /** Detaches the buffer, which frees it without waiting for the garbage collector. */
  releaseBuffer(buffer: ArrayBuffer): void;

  scan(
    readingTable: ArrayBuffer,
    text: string,
    target: Digits,
    limit: number,
    afterDigit: boolean,
    underscores: boolean,
  ): number;

  /** `integerDigitsAfter` is −1 in a fraction. */
  write(
    writingTable: ArrayBuffer,
    digits: Digits,
    opening: Opening,
    integerDigitsAfter: number,
    threads: number,
  ): string;

  convertPlain(
    readingTable: ArrayBuffer,
    writingTable: ArrayBuffer,
    text: string,
    threads: number,
  ): string | undefined;

  convertLines(
    readingTable: ArrayBuffer,
    writingTable: ArrayBuffer,
    text: string,
    threads: number,
  ): string;

  scale(
    from: number,
    digits: Digits,
    exponent: number,
    to: number,
    target: Digits,
    places: number,
    threads: number,
  ): Remainder;

  scaleRatio(
    numerator: bigint,
    denominator: bigint,
    to: number,
    target: Digits,
    places: number,
    threads: number,
  ): Remainder;

  toBigInt(base: number, digits: Digits, threads: number): bigint;

  runLength(base: number, digits: Digits, value: number, fromEnd: boolean): number;

  digitSum(base: number, digits: Digits): bigint;
}
