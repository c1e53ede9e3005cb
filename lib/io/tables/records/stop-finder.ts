// Finds a table's stops: line breaks, quotes and one other byte (the separator, or a backslash).
// The engine lists them a window at a time, so scanners jump from stop to stop, past the text.

import { activeEngine } from '#active-engine';
import { findBytes } from '../../../engine/searches.js';
import { LINE_FEED, RETURN } from '../../input/line-breaks.js';

export const SPACE = 0x20;
export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;

/**
 * Stops are listed for this many bytes at a time. That fits the L1 cache, and wastes little if only
 * one record is read.
 */
const WINDOW_BYTES = 2 ** 13;

const NO_POSITIONS = new Int32Array(0);

export class StopFinder {
  /** The end of the line that `splitLine` took last. */
  lineEnd = 0;
  private readonly wanted: number;
  private positions = NO_POSITIONS;
  private table: Uint8Array = new Uint8Array(0);
  /** The current window's bounds, its count of stops, and the index of the stop found last. */
  private start = 0;
  private end = 0;
  private count = 0;
  private found = 0;

  /** Bytes that are less than `below` are stops too. */
  constructor(
    private readonly other: number,
    private readonly below = 0,
  ) {
    this.wanted = LINE_FEED + RETURN * 2 ** 8 + QUOTE * 2 ** 16 + other * 2 ** 24;
  }

  attach(table: Uint8Array): void {
    this.table = table;
    // Allocate no more than the table needs: hints try many scanners on one short line.
    const room = Math.min(2 * table.length, WINDOW_BYTES) + 1;
    if (this.positions.length <= Math.min(table.length, WINDOW_BYTES))
      this.positions = new Int32Array(room);
    this.start = this.end = this.count = this.found = 0;
  }

  /** The first stop from `index` on, or the end of the table. */
  find(index: number): number {
    const { positions, start, count } = this;
    let { found } = this;
    while (found < count && start + (positions[found] ?? 0) < index) found++;
    if (
      found === count ||
      (found > 0 ? start + (positions[found - 1] ?? 0) >= index : index < start)
    )
      return this.search(index);
    this.found = found;
    return start + (positions[found] ?? 0);
  }

  /**
   * Fast path for a line within the window: writes where its first cells begin and end to `bounds`,
   * and returns its count of cells. Returns 0 if the line leaves the window, or if a cell holds any
   * stop but a quote at each end.
   */
  splitLine(begin: number, bounds: Int32Array): number {
    this.find(begin);
    const { positions, table, start, count, other } = this;
    const kept = bounds.length >> 1;
    let cellBegin = begin;
    for (let found = this.found, width = 0; found < count; found++) {
      let stop = start + (positions[found] ?? 0);
      if (table[stop] === QUOTE) {
        if (stop !== cellBegin || (found += 2) >= count) return 0;
        stop = start + (positions[found] ?? 0);
        if (table[stop - 1] !== QUOTE) return 0;
      }
      if (width < kept) {
        bounds[2 * width] = cellBegin;
        bounds[2 * width + 1] = stop;
      }
      width++;
      cellBegin = stop + 1;
      const byte = table[stop];
      if (byte === other) continue;
      this.found = found;
      this.lineEnd = stop;
      return byte === QUOTE ? 0 : width;
    }
    return 0;
  }

  /**
   * The slow case of `find`: the index is before the last one asked for, or the next stop is beyond
   * the window.
   */
  private search(index: number): number {
    const { positions, table } = this;
    if (index < this.start || index > this.end) this.list(Math.min(index, table.length));
    while (this.found > 0 && this.start + (positions[this.found - 1] ?? 0) >= index) this.found--;
    for (;;) {
      while (this.found < this.count && this.start + (positions[this.found] ?? 0) < index)
        this.found++;
      if (this.found < this.count) return this.start + (positions[this.found] ?? 0);
      if (this.end === table.length) return table.length;
      this.list(this.end);
    }
  }

  private list(start: number): void {
    const window = this.table.subarray(start, start + WINDOW_BYTES);
    this.start = start;
    this.end = start + window.length;
    const search = [window, this.wanted, this.below, this.positions] as const;
    this.count = activeEngine().findBytes?.(...search) ?? findBytes(...search);
    this.found = 0;
  }
}
