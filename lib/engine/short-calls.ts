// The addon's functions for short values. None refuses a value: it gives nothing for one that it
// declines, or lists it.

import type { Soon } from '../foundation/runtime/steps.js';
import type { Notation } from '../system/notation.js';
import type { EngineJob } from './engine.js';

/**
 * The table from short/native/table.ts, and then the reading and the writing table for sides that
 * are not simple.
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
  /** The size of the results. If there is less room than that, none are written. */
  readonly bytes: number;
  /**
   * For each declined value: its index, where its line begins and ends, and where its result
   * belongs.
   */
  readonly declined?: ArrayLike<number>;
}

/** The validity starts with the first item, and is empty if none is null. */
export type ColumnPart = [data: Uint8Array, offsets: OffsetArray, validity: Uint8Array];
/** The offsets count on from the first, which is given. A declined item is left empty. */
export type ColumnRoom = [data: Uint8Array, offsets: OffsetArray];
export type IntegerPart = [data: Uint8Array, width: number, signed: boolean, isBigEndian: boolean];

/** The values and the results to decline, as texts that each end with a line feed. So is an empty result. */
export type Watchlists = [values: Uint8Array, results: Uint8Array];

/** The operations on batches, with what each takes after its tables: nothing but bytes, in and out. */
export interface BatchArguments {
  convertColumn: [...ColumnPart, ...ColumnRoom];
  formatColumn: [...IntegerPart, validity: Uint8Array, ...ColumnRoom];
  parseColumn: [...ColumnPart, ...IntegerPart];
  /** Each line gives its result and a line feed: only the line feed if it is empty or declined. */
  convertLines: [lines: Uint8Array, room: Uint8Array, ...Watchlists];
  /**
   * Writes the records up to the end of their last cell, each cell replaced: by nothing if it is
   * declined. native/core/short/batch.h says how cells and their rules are packed. Each further
   * conversion comes last, with its tables, its rules and its watchlists.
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

/** In the order of the addon's own list, after the operations on digits. */
export const TableOperation = {
  /** Takes whether a string is Latin-1, and the string. */
  convertString: 3,
  /**
   * Takes whether a long result may be the addon's memory, which only the event loop frees; whether
   * the bytes are the caller's, and so to be copied first; and the bytes, in blocks.
   */
  convertUtf8: 4,
  convertColumn: 5,
  formatColumn: 6,
  parseColumn: 7,
  convertLines: 8,
  convertCells: 9,
} as const;

/** In the background it works on its arrays in place, so they must be out of the caller's reach. */
export type TableCall = [
  operation: (typeof TableOperation)[keyof typeof TableOperation],
  ...Tables,
  ...unknown[],
];

export interface ShortCalls {
  convertShort(...call: [...Tables, value: unknown]): string | undefined;
  /**
   * Converts the first values, up to about `mostUnits` of them, and returns what `collect` makes of
   * the results. That is far faster than to set the elements of an array from the addon.
   */
  convertEachShort<T>(
    ...call: [
      ...Tables,
      mostUnits: number,
      collect: (...results: (string | undefined)[]) => T,
      ...values: unknown[],
    ]
  ): T;
  /** Gives the value × base^places. Only if there are any places, it puts their count in `places`. */
  parseShort(...call: [...Tables, text: string, places: Int32Array]): bigint | undefined;
  formatShort(...call: [...Tables, unscaled: bigint, places: number]): string | undefined;
  encodeShort(...call: [...Tables, bytes: Uint8Array, length: number]): string | undefined;
  /** Gives the count of the bytes that it has put in `target`, or −1. */
  decodeShort(...call: [...Tables, text: string, target: Uint8Array]): number;
}

/** What the native engine offers the short path. */
export interface ShortAddon {
  readonly calls: ShortCalls;
  readingTable(notation: Notation): ArrayBuffer;
  writingTable(notation: Notation): ArrayBuffer;
  /** `bits` is the size of a number that would take about as long. */
  start<Result>(call: TableCall, bits: number, job: EngineJob): Soon<Result>;
}
