// Reads the first records of a table with each separator that it may have.

import type { HeldBytes, Waiting } from '../records/held-bytes.js';
import { unquoted, type Dialect } from './dialect.js';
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
  /** The count of tab-separated cells in a skipped header. */
  headerWidth: number | undefined;
  private readonly scanners = new Map<string | undefined, CsvScanner>();

  constructor(
    readonly held: HeldBytes,
    readonly dialect: Dialect,
  ) {}

  /** Returns `undefined` if the record is malformed when it is read with this separator. */
  *split(
    start: number,
    separator: string | undefined,
    decode?: Decode,
    mergesSpaces = true,
  ): Waiting<Split | undefined> {
    const { held } = this;
    let scanner = this.scanners.get(separator) ?? this.newScanner(separator, USUAL_CELLS);
    let next = scanner.attach(held.bytes, held.isLast).read(start, mergesSpaces);
    while (next === NEEDS_MORE && !held.isFinal) {
      yield;
      next = scanner.attach(held.bytes, held.isLast).resume();
    }
    if (next === NEEDS_MORE) scanner.giveUp();
    const { plain } = scanner;
    if (plain) {
      const line = yield* held.endOfLine(start);
      const isWhole = plain.attach(held.bytes, held.isLast).read(start) >= 0 && plain.width > 1;
      const isOdd = next < 0 || scanner.end > line || scanner.width !== plain.width;
      if (isWhole && isOdd && (next < 0 || (yield* this.agreeInTabs(start, scanner.end))))
        next = (scanner = plain).attach(held.bytes, held.isLast).read(start);
    }
    if (next < 0) return undefined;
    const { width, end } = scanner;
    if (Math.min(width, MAX_CELLS) > scanner.bounds.length / 2) {
      this.newScanner(separator, Math.min(2 * width, MAX_CELLS));
      return yield* this.split(start, separator, decode, mergesSpaces);
    }
    const cells = scanner.texts(decode).map((cell) => unquoted(cell, this.dialect));
    return { separator, cells, width, end, isEmpty: scanner.isEmpty(start) };
  }

  /**
   * Whether the lines from `start` up to `end` all have the same count of tabs, which the header or
   * the second line has too. If so, that gives the table's width, and their quotes are plain text.
   */
  *agreeInTabs(start: number, end: number): Waiting<boolean> {
    const { held } = this;
    const plain = this.scanners.get('\t')?.plain;
    if (!plain) return false;
    const second = yield* held.nextLine(yield* held.endOfLine(start));
    const secondEnd = yield* held.endOfLine(second);
    plain.attach(held.bytes, held.isLast).read(start);
    const { width } = plain;
    const isKnown = width === this.headerWidth;
    const until = isKnown ? end : Math.max(end, secondEnd);
    const agrees = (line: CsvScanner): boolean => line.width === width;
    return width > 1 && (isKnown || second < until) && plain.everyLine(start, until, agrees);
  }

  /** The record at `start` as each separator splits it, omitting splits into a single cell. */
  *splits(start: number, separators: readonly string[], decode?: Decode): Waiting<Split[]> {
    const found = [];
    for (const separator of separators) {
      const split = yield* this.split(start, separator, decode);
      if (split && split.width > 1) found.push(split);
    }
    return found;
  }

  private newScanner(separator: string | undefined, cells: number): CsvScanner {
    const scanner = new CsvScanner(this.held, separator, this.dialect, cells);
    this.scanners.set(separator, scanner);
    return scanner;
  }
}
