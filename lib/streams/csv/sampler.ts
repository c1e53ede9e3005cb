// Reads the first records of a table with each separator that it may have.

import type { HeldBytes, Waiting } from '../records/held-bytes.js';
import { CsvScanner, NEEDS_MORE } from './scanner.js';

/** In the order in which they are preferred. */
export const SEPARATORS = ['\t', ';', '|', ','];
/** A header is searched up to this many cells. */
export const MAX_CELLS = 2 ** 20;
const USUAL_CELLS = 2 ** 8;

/** A record as one separator splits it. */
export interface Split {
  readonly separator: string | undefined;
  readonly cells: readonly string[];
  readonly width: number;
  /** Where its last line ends. */
  readonly end: number;
  readonly isEmpty: boolean;
}

export type Decode = (bytes: Buffer) => string;

export class Sampler {
  private readonly scanners = new Map<string | undefined, CsvScanner>();

  constructor(
    readonly held: HeldBytes,
    readonly hasQuotes: boolean,
  ) {}

  /** Returns `undefined` if the record is malformed when it is read with this separator. */
  *split(
    start: number,
    separator: string | undefined,
    decode?: Decode,
    mergesSpaces = true,
  ): Waiting<Split | undefined> {
    const { held } = this;
    const scanner = this.scanners.get(separator) ?? this.newScanner(separator, USUAL_CELLS);
    let next = scanner.attach(held.bytes, held.isLast).read(start, mergesSpaces);
    while (next === NEEDS_MORE && !held.isFinal) {
      yield;
      next = scanner.attach(held.bytes, held.isLast).resume();
    }
    if (next === NEEDS_MORE) scanner.giveUp();
    if (next < 0) return undefined;
    const { width, end } = scanner;
    if (Math.min(width, MAX_CELLS) > scanner.bounds.length / 2) {
      this.newScanner(separator, Math.min(2 * width, MAX_CELLS));
      return yield* this.split(start, separator, decode, mergesSpaces);
    }
    return { separator, cells: scanner.texts(decode), width, end, isEmpty: scanner.isEmpty(start) };
  }

  /** The splits of a record into more than one cell. */
  *splits(start: number, separators: readonly string[], decode?: Decode): Waiting<Split[]> {
    const found = [];
    for (const separator of separators) {
      const split = yield* this.split(start, separator, decode);
      if (split && split.width > 1) found.push(split);
    }
    return found;
  }

  private newScanner(separator: string | undefined, cells: number): CsvScanner {
    const scanner = new CsvScanner(this.held, separator, this.hasQuotes, cells);
    this.scanners.set(separator, scanner);
    return scanner;
  }
}
