// A position in text, and the digits read so far.

import type { Digits } from '../engine/digits.js';
import { checkDigits } from '../errors/limits.js';
import type { Job } from '../jobs/job.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';
import type { Role, Token } from '../system/symbols/trie.js';

/** A string, or anything longer that can be read a slice at a time. */
export interface Text {
  readonly length: number;
  slice(start: number, end: number): string;
}

/** Text goes to the engine in windows that stay in the processor's cache. */
export const WINDOW_UNITS = 2 ** 16;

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
      // Only this thread can read the text. A background job must not wait for all the pages.
      job.control ? 1 : job.threads,
    );
  }

  get atEnd(): boolean {
    return this.offset >= this.end;
  }

  get digits(): Digits {
    return this.room.subarray(0, this.digitCount);
  }

  peek(length: number, skipped = 0): string {
    const start = this.offset + skipped;
    return this.text.slice(start, Math.min(start + length, this.end));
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

  /** Reads a run of digits, and returns its length. */
  *readDigits(underscores: boolean): Steps<number> {
    const { notation, job } = this;
    const before = this.digitCount;
    // Enough for a joiner and a digit.
    const lookahead = 2 * notation.longestSymbol;
    while (!this.atEnd) {
      const options = { limit: WINDOW_UNITS, afterDigit: this.digitCount > before, underscores };
      const room = this.digitCount === 0 ? this.room : this.room.subarray(this.digitCount);
      const scanned = job.engine.scan(notation, this.peek(WINDOW_UNITS + lookahead), room, options);
      this.offset += scanned.units;
      this.digitCount += scanned.digits;
      checkDigits('The input', this.digitCount, job.limits);
      if (scanned.units < WINDOW_UNITS) break;
      yield;
    }
    return this.digitCount - before;
  }
}
