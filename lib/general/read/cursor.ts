// A position in text, and the digits read so far.

import type { Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { counted, quote } from '../../foundation/errors/describe.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import { inSource } from '../../foundation/errors/phrase.js';
import { worded } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Role, Token } from '../../system/symbols/trie.js';

/** A string, or anything longer that can be read a slice at a time. */
export interface Text {
  readonly length: number;
  slice(start: number, end: number): string;
}

/** Text goes to the engine in windows that stay in the processor's cache. */
export const WINDOW_UNITS = 2 ** 16;

export function partOf(text: Text, start: number, end = text.length): Text {
  return {
    length: end - start,
    slice: (from, to) => text.slice(start + from, Math.min(start + to, end)),
  };
}

export class Cursor {
  offset = 0;
  /** The cursor treats the text as ending here. */
  end: number;
  digitCount = 0;
  private readonly room: Digits;

  constructor(
    private readonly text: Text,
    private readonly notation: Notation,
    private readonly job: Job,
    // One digit over the limit is enough to refuse the rest unread.
    mostDigits = job.limits.maxDigits + 1,
  ) {
    this.end = text.length;
    this.room = job.allocate(
      Math.min(Math.ceil(text.length / notation.shortestText), mostDigits),
      notation.base,
      // Only this thread reads, but others can clear the pages. A background job must not wait.
      job.control ? 1 : job.threads,
    );
  }

  get atEnd(): boolean {
    return this.offset >= this.end;
  }

  /** Whether `end` was moved back, as for a suffix. No white space may stand before such an end. */
  get isCut(): boolean {
    return this.end < this.text.length;
  }

  get digits(): Digits {
    return this.room.subarray(0, this.digitCount);
  }

  peek(length: number, skipped = 0): string {
    const start = this.offset + skipped;
    return this.text.slice(start, Math.min(start + length, this.end));
  }

  /** The last units of what is still to be read. */
  last(length: number): string {
    return this.text.slice(Math.max(this.offset, this.end - length), this.end);
  }

  /** The symbol here, or `skipped` units further on. */
  token(skipped = 0): Token | undefined {
    if (this.atEnd) return undefined;
    return this.notation.match(this.peek(this.notation.longestSymbol, skipped), 0);
  }

  /** Passes the symbol here if it has this role. */
  take(role: Role): boolean {
    const token = this.token();
    if (token?.role !== role) return false;
    this.offset += token.text.length;
    return true;
  }

  *skipSpace(): Steps<void> {
    const { space } = this.notation;
    while (!this.atEnd) {
      const window = this.peek(WINDOW_UNITS);
      space.lastIndex = 0;
      space.test(window);
      this.offset += space.lastIndex;
      if (space.lastIndex < window.length) return;
      yield;
    }
  }

  /** Moves the end back over white space. */
  *trimEnd(): Steps<void> {
    while (!this.atEnd) {
      const window = this.last(WINDOW_UNITS);
      for (let index = window.length; index-- > 0; this.end--)
        if (!this.notation.isBlank(window.charAt(index))) return;
      yield;
    }
  }

  /** Passes `0x`, `0o` or `0b`, and says whether it was there. */
  takeLiteralPrefix(): boolean {
    const { literalPrefix } = this.notation;
    const isThere = literalPrefix !== undefined && this.peek(2).toLowerCase() === literalPrefix;
    if (isThere) this.offset += 2;
    return isThere;
  }

  /** Reads a run of digits, and returns its length. */
  *readDigits(underscores: boolean, isFraction = false): Steps<number> {
    const { notation, job } = this;
    const { pointLikeGroup } = notation;
    const before = this.digitCount;
    let groupAt = -1;
    // Enough for a joiner and a digit.
    const lookahead = 2 * notation.longestSymbol;
    while (!this.atEnd) {
      const options = { limit: WINDOW_UNITS, afterDigit: this.digitCount > before, underscores };
      const room = this.digitCount === 0 ? this.room : this.room.subarray(this.digitCount);
      const window = this.peek(WINDOW_UNITS + lookahead);
      const scanned = job.engine.scan(notation, window, room, options);
      const last = pointLikeGroup ? window.slice(0, scanned.units).lastIndexOf(pointLikeGroup) : -1;
      if (last >= 0) groupAt = this.offset + last;
      this.offset += scanned.units;
      this.digitCount += scanned.digits;
      checkDigits('The input', this.digitCount, job.limits);
      if (scanned.units < WINDOW_UNITS) break;
      yield;
    }
    if (groupAt >= 0) yield* this.checkLastGroup(groupAt, isFraction);
    return this.digitCount - before;
  }

  /** Refuses `1,5` and `1.234,567` where the comma groups: it is likely meant as a radix point. */
  private *checkLastGroup(index: number, isFraction: boolean): Steps<void> {
    const { size = 0, symbol = '' } = this.notation.definition.group ?? {};
    const group = new Cursor(
      partOf(this.text, index + 1, this.offset),
      this.notation,
      this.job,
      size + 1,
    );
    if (!isFraction && (yield* group.readDigits(true)) === size) return;
    const problem = isFraction
      ? `${quote(symbol)} groups digits here, and cannot stand in the fraction`
      : `${quote(symbol)} groups digits here, so ${counted(size, 'digit')} must follow the last`;
    const advice = [
      '. If it is the radix point, use ',
      inSource('Separator', symbol),
      '; to skip it wherever it stands, use ',
      inSource('Ignore', symbol),
      '. Either takes the place of the group',
    ];
    throw worded('INVALID_NUMBER', { problem, advice }, { index });
  }
}
