// The addon's functions. Each checks its arguments, and throws a TypeError for a wrong one.

import type { Digits } from '../digits.js';
import type { IntegerOperation, Opening, JsonSearch } from '../engine.js';
import type { ShortCalls, TableCall } from '../short-calls.js';

/** In the order of the addon's `Simd` enum. */
export const SIMD_LEVELS = ['none', 'neon', 'avx2', 'avx512'] as const;
export type SimdLevel = (typeof SIMD_LEVELS)[number];

/** Two counts travel in one number: `scan` returns units × this + digits. */
export const COUNT_RADIX = 2 ** 26;

export const Operation = { scaleDigits: 0, scaleRatio: 1, toBigInt: 2 } as const;

type Scaling = [to: number, target: Digits, places: number];

/** An operation and its arguments. */
export type Call =
  | [typeof Operation.scaleDigits, ...Scaling, from: number, digits: Digits, exponent: number]
  | [typeof Operation.scaleRatio, ...Scaling, numerator: bigint, denominator: bigint]
  | [typeof Operation.toBigInt, base: number, digits: Digits]
  | TableCall;

/** Raise this, here and in addon.cpp, with any change to the addon's functions or tables. */
export const INTERFACE_VERSION = 13;

export interface Addon extends ShortCalls {
  readonly gmpVersion: string;

  /** Takes an index into SIMD_LEVELS, and returns the name of the level now in use. */
  capSimd(level: number): string;

  /** Asks for huge pages under a buffer that is about to be filled. */
  prepareBuffer(buffer: ArrayBuffer): void;
  /** Memory of the addon's own, which a task need not copy. It lasts until it is released. */
  lendBuffer(bytes: number, threads: number): ArrayBuffer | undefined;
  /** Detaches the buffer, which frees it without waiting for the garbage collector. */
  releaseBuffer(buffer: ArrayBuffer): void;

  scan(
    readingTable: ArrayBuffer,
    text: string,
    target: Digits,
    limit: number,
    afterDigit: boolean,
    underscores: boolean,
    isLatin1: boolean,
  ): number;

  /** `integerDigitsAfter` is −1 in a fraction. */
  write(
    writingTable: ArrayBuffer,
    digits: Digits,
    opening: Opening,
    integerDigitsAfter: number,
    threads: number,
    isSpent: boolean,
  ): string;

  integer(threads: number, operation: IntegerOperation, ...operands: bigint[]): bigint;

  run(threads: number, ...call: Call): unknown;

  /**
   * Queues an operation with others of about `bits` bits, and returns the task's number. An
   * operation on digits copies any array not from `lendBuffer`. A `TableCall` uses its arguments in
   * place, so `onEnd` must keep them alive.
   */
  start(
    onEnd: () => void,
    processors: number,
    bits: number,
    threads: number,
    ...call: Call
  ): number;
  progress(task: number): number;
  cancel(task: number): void;
  /** Takes the outcome of a task that has ended. One that was cancelled has none. */
  collect(task: number, target?: Digits): unknown;

  /** The ledger of memory that the jobs of all threads share. */
  reserve(bytes: number, most: number): boolean;
  reserved(): number;

  findBytes(bytes: Uint8Array, wanted: number, below: number, positions: Int32Array): number;
  findJsonItems(...search: JsonSearch): number;

  runLength(base: number, digits: Digits, value: number, fromEnd: boolean): number;

  digitSum(base: number, digits: Digits): bigint;
  countDigit(base: number, digits: Digits, value: number): number;
  longestRun(base: number, digits: Digits): number;
  recode(
    base: number,
    digits: Digits,
    evenFactor: number,
    evenAddend: number,
    oddFactor: number,
    oddAddend: number,
    carry: number,
  ): number;
}
