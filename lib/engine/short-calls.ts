// The addon's functions for short values. They never throw for an invalid value, but decline it: a
// single call returns `undefined`, and a batch lists the value in its outcome.

import type { Soon } from '../foundation/runtime/steps.js';
import type { Notation } from '../system/notation.js';
import type { EngineJob } from './engine.js';

/**
 * The rules that short/native/table.ts compiles, then the source's reading table and the target's
 * writing table. Those two are absent for a system that short/native/simple.ts finds simple.
 */
export type Tables = [
  rules: ArrayBuffer,
  reading: ArrayBuffer | undefined,
  writing: ArrayBuffer | undefined,
];

export type IntegerArray = Int32Array | Uint32Array | BigInt64Array | BigUint64Array;

export type OffsetArray = Int32Array | BigInt64Array;

/** The words that each declined value takes in {@link BatchOutcome.declined}. */
export const DECLINED_WORDS = 4;

export interface BatchOutcome {
  readonly items: number;
  /** The size of the results. If the output buffer is smaller, nothing is written. */
  readonly bytes: number;
  /**
   * For each declined value: its index, where its line begins and ends, and where its result
   * belongs.
   */
  readonly declined?: ArrayLike<number>;
}

/** The validity bitmap starts at this part's first item, and is empty if no item is null. */
export type ColumnPart = [data: Uint8Array, offsets: OffsetArray, validity: Uint8Array];
/** Output buffers. The caller sets the first offset. A declined item is left empty. */
export type ColumnRoom = [data: Uint8Array, offsets: OffsetArray];
export type IntegerPart = [data: Uint8Array, width: number, signed: boolean, isBigEndian: boolean];

/** Values and results to decline, each ending in a line feed. Empty results are declined too. */
export type Watchlists = [values: Uint8Array, results: Uint8Array];

/** The arguments of each batch operation, after its tables. Input and output are raw bytes. */
export interface BatchArguments {
  convertColumn: [...ColumnPart, ...ColumnRoom];
  formatColumn: [...IntegerPart, validity: Uint8Array, ...ColumnRoom];
  parseColumn: [...ColumnPart, ...IntegerPart];
  /** Each line gives its result and a line feed: only the line feed if it is empty or declined. */
  convertLines: [lines: Uint8Array, room: Uint8Array, ...Watchlists];
  /**
   * Copies the records up to the end of their last cell, with each cell replaced by its result, or
   * by nothing if it is declined. native/core/short/batch.h has the layout of cells and rules.
   * `further` has the tables, rules and watchlists of each conversion after the first.
   */
  convertCells: [
    rules: ArrayBuffer,
    ...Watchlists,
    records: Uint8Array,
    cells: Int32Array,
    conversionOfField: Int32Array,
    keepsOthers: boolean,
    room: Uint8Array,
    ...further: (ArrayBuffer | Uint8Array | undefined)[],
  ];
}

/** Indexes into the list in native/binding/operations.cpp, after the operations on digits. */
export const TableOperation = {
  /** Arguments: whether the string is Latin-1, and the string. */
  convertString: 3,
  /**
   * Arguments: whether a long result may use the addon's memory, which only the event loop frees;
   * whether the input is the caller's, and so must be copied first; and the input's blocks.
   */
  convertUtf8: 4,
  convertColumn: 5,
  formatColumn: 6,
  parseColumn: 7,
  convertLines: 8,
  convertCells: 9,
} as const;

/** A background task uses these arrays in place, so they must be out of the user's reach. */
export type TableCall = [
  operation: (typeof TableOperation)[keyof typeof TableOperation],
  ...Tables,
  ...unknown[],
];

export interface ShortCalls {
  convertShort(...call: [...Tables, value: unknown]): string | undefined;
  /**
   * Converts leading values, up to about `mostUnits` code units in all, and returns
   * `collect(...results)`. That is far faster than setting an array's elements from the addon.
   */
  convertEachShort<T>(
    ...call: [
      ...Tables,
      mostUnits: number,
      collect: (...results: (string | undefined)[]) => T,
      ...values: unknown[],
    ]
  ): T;
  /** Returns value × base^n for a value with n places. Unless n is 0, it goes in `places[0]`. */
  parseShort(...call: [...Tables, text: string, places: Int32Array]): bigint | undefined;
  formatShort(...call: [...Tables, unscaled: bigint, places: number]): string | undefined;
  encodeShort(...call: [...Tables, bytes: Uint8Array, length: number]): string | undefined;
  /** Returns the count of bytes written to `target`, or −1 if it declines the text. */
  decodeShort(...call: [...Tables, text: string, target: Uint8Array]): number;
}

/** What the native engine offers the short path. */
export interface ShortAddon {
  readonly calls: ShortCalls;
  readingTable(notation: Notation): ArrayBuffer;
  writingTable(notation: Notation): ArrayBuffer;
  /** Runs an operation. `bits` is the size of a number that takes about as long to convert. */
  start<Result>(call: TableCall, bits: number, job: EngineJob): Soon<Result>;
}
