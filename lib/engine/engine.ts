// What the native and the JavaScript engine both do: every loop over the digits of a long number.
// An engine knows no rule of syntax, precision or rounding.

import type { Remainder } from '../foundation/math/remainder.js';
import type { MemoryBudget } from '../foundation/memory/budget.js';
import type { AsyncControl } from '../foundation/runtime/async-control.js';
import type { Steps } from '../foundation/runtime/steps.js';
import type { Notation } from '../system/notation.js';
import type { Digits } from './digits.js';
import type { ShortAddon } from './short-calls.js';

/** The number digits × base^exponent. */
export interface Positional {
  readonly digits: Digits;
  readonly base: number;
  readonly exponent: number;
}

/** A quotient of natural numbers, not necessarily in lowest terms. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export type Magnitude = Positional | Ratio;

/**
 * What a run of digits begins: the whole number, its fraction, or nothing if it continues an
 * earlier run. The addon uses the same values.
 */
export const Opening = { number: 0, fraction: 1, nothing: 2 } as const;
export type Opening = (typeof Opening)[keyof typeof Opening];

export interface DigitRun {
  readonly digits: Digits;
  readonly opening: Opening;
  /** How many integer digits follow this run, for grouping. `undefined` in a fraction. */
  readonly integerDigitsAfter: number | undefined;
  /** Whether the digits' buffer is never used again, so that the text may overwrite it. */
  readonly isSpent?: boolean;
}

/** All the digits of an integer part. */
export function wholeRun(digits: Digits): DigitRun {
  return { digits, opening: Opening.number, integerDigitsAfter: 0 };
}

export interface ScanOptions {
  /** No digit may start at or after this offset. The text beyond it is only for lookahead. */
  readonly limit: number;
  /** Whether the text continues a run of digits. */
  readonly afterDigit: boolean;
  /** Whether a single underscore may stand between digits. */
  readonly underscores: boolean;
}

export interface Scanned {
  readonly units: number;
  readonly digits: number;
}

/** A digit d becomes factor × d + addend. */
export interface PlaceRule {
  readonly factor: 1 | -1;
  readonly addend: number;
}

export interface Workload {
  /** The size of the largest integer involved. */
  readonly bits: number;
  /** The source base. Absent for a ratio. */
  readonly from: number | undefined;
  readonly to: number;
  /** Whether the value is an integer that needs no scaling by a power. */
  readonly isWhole: boolean;
}

/** Operands are natural numbers, in their written order. The addon uses the same values. */
export const IntegerOperation = {
  /** a × b, shifted right by a third operand's count of bits. */
  multiply: 0,
  divide: 1,
  power: 2,
  gcd: 3,
  root: 4,
  modPow: 5,
  modInverse: 6,
  factorial: 7,
} as const;
export type IntegerOperation = (typeof IntegerOperation)[keyof typeof IntegerOperation];

/** What is running, and why. */
export interface EngineInfo {
  name: 'native' | 'js';
  /** GMP's version, on the native engine. */
  gmp?: string;
  /** The vector instructions in use on the native engine: `none`, `neon`, `avx2` or `avx512`. */
  simd?: string;
  /** The default for the `threads` option. */
  threads: number;
  /** Why the addon is not in use, if it failed to load. */
  loadError?: Error;
}

/** What an engine knows of the job that it works for. */
export interface EngineJob {
  readonly threads: number;
  /** Present if the job runs in the background. */
  readonly control?: AsyncControl | undefined;
  /** Settles when a task that was cancelled has stopped. The job keeps its memory until then. */
  cancelledTask: Promise<unknown> | undefined;
}

export type JsonSearch = [
  bytes: Uint8Array,
  start: number,
  areLines: boolean,
  steps: Int32Array,
  names: Uint8Array,
  step: number,
  cells: Int32Array,
  counts: Int32Array,
];

export interface Engine {
  readonly info: Readonly<EngineInfo>;

  readonly memory: MemoryBudget;

  /** The most bytes that `scale` or `toBigInt` needs, beyond its input and output digits. */
  peakBytes(work: Workload, job: EngineJob): number;

  /** Ordinary memory, which the garbage collector frees. It has zeros unless it `mayBeUnset`. */
  allocate(bytes: number, mayBeUnset: boolean): ArrayBuffer;
  /**
   * Uninitialised memory that the caller must release, and must not use afterwards. `threads` is as
   * in `Job.allocate`.
   */
  borrow(bytes: number, threads: number): ArrayBuffer;
  release(buffer: ArrayBuffer): void;

  /**
   * Reads digits from the start of `text` until something else comes or `target` is full. A
   * delimiter, group symbol or underscore is consumed only together with the digit after it.
   */
  scan(notation: Notation, text: string, target: Digits, options: ScanOptions): Scanned;

  /** Spells digits, with their delimiters and group symbols. */
  write(notation: Notation, run: DigitRun, threads: number): string;

  /** Writes ⌊value × base^places⌋ to `target`, padded with leading zeros. It must fit. */
  scale(
    value: Magnitude,
    base: number,
    places: number,
    target: Digits,
    job: EngineJob,
  ): Steps<Remainder>;

  toBigInt(digits: Digits, base: number, job: EngineJob): Steps<bigint>;

  /**
   * Fills `positions`, which is longer than `bytes`, with the offset of each byte that equals one
   * of the four bytes of `wanted` or is less than `below`. Returns their count. `searches.ts` has
   * fallbacks for an engine without `findBytes`, `countDigit` or `longestRun`.
   */
  findBytes?(bytes: Uint8Array, wanted: number, below: number, positions: Int32Array): number;
  /**
   * Finds cells in JSON: see native/core/tables/json_items.h. Returns the offset where the items
   * end, and puts the counts of cells and of line breaks in `counts`. It has no fallback.
   */
  findJsonItems?(...search: JsonSearch): number;

  /** How many digits in a row equal `value`, from the first or from the last. */
  runLength(digits: Digits, value: number, fromEnd: boolean): number;

  digitSum(digits: Digits): bigint;
  countDigit?(digits: Digits, value: number): number;
  longestRun?(digits: Digits): number;

  /**
   * Applies `even` and `odd` to alternate digits, with carries, starting with `even` at the last.
   * With a carry of −1, 0 or 1, a rule must give from −base to 2 × base − 1. Returns the carry.
   */
  recode(digits: Digits, base: number, even: PlaceRule, odd: PlaceRule, carry: number): number;

  /** Absent if the engine is no faster than BigInt. `modInverse` gives 0 if no inverse exists. */
  integer?(operation: IntegerOperation, operands: readonly bigint[], threads: number): bigint;

  /** For the short path, if the engine is native. */
  readonly addon?: ShortAddon;
}
