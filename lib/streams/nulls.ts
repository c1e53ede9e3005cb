// Missing values in lines and cells. A number must not pass for one, nor one for a number.

import type { Watchlists } from '../engine/short-calls.js';
import { quote } from '../errors/describe.js';
import { option } from '../errors/phrase.js';
import { RadixError, worded } from '../errors/radix-error.js';
import { asNull, NULL_WORDS } from '../hints/cures.js';
import type { Notation } from '../system/notation.js';

const NO_NULLS = { ...option('noNulls', true), inProgram: 'nulls: []' };

/** Those of the words that have no symbol but the source's. */
export const spelledIn = (source: Notation, words: readonly string[]): string[] =>
  words.filter((word) => !word.split('').some((one) => source.isFree(one)));

const inLines = (texts: readonly string[] = []): Buffer => Buffer.from([...texts, ''].join('\n'));

export class Nulls {
  /** The words that may be numbers too. A caller who has named the nulls, even none, knows which. */
  private readonly doubtful: readonly string[];

  constructor(
    private readonly named: readonly string[] | undefined,
    source: Notation,
  ) {
    this.doubtful = named ? [] : spelledIn(source, NULL_WORDS);
  }

  /** The values and the results that the addon must leave to this class, and any other values. */
  watchlists(others: readonly string[] = []): Watchlists {
    return [inLines([...(this.named ?? this.doubtful), ...others]), inLines(this.named)];
  }

  has(text: string): boolean {
    return this.named?.includes(text.trim()) ?? false;
  }

  /** For a value that has converted. */
  checkValue(text: string): void {
    const word = this.doubtful.length > 0 && text.trim();
    if (!word || !this.doubtful.includes(word)) return;
    throw worded('INVALID_NUMBER', {
      problem: `${quote(word)} may be a missing value or a number`,
      advice: ['. For a missing value, use ', asNull(word), '; for a number, ', NO_NULLS],
    });
  }

  checkResult(result: string): void {
    if (result !== '' && !this.has(result)) return;
    const cause = result === '' ? 'is empty' : `${quote(result)} is one of the nulls`;
    const message = `The result ${cause}, and would read back as a missing value; give the target a prefix`;
    throw new RadixError('UNREPRESENTABLE', message);
  }
}
