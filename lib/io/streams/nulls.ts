// Missing values in lines and cells. A number must not pass for a null, nor a null for a number.

import type { Watchlists } from '../../engine/short-calls.js';
import { remembered } from '../../foundation/caches/remembered.js';
import { quote } from '../../foundation/errors/describe.js';
import { option } from '../../foundation/errors/phrase.js';
import { RadixError, worded } from '../../foundation/errors/radix-error.js';
import type { Notation } from '../../system/notation.js';
import { asNull, NULL_WORDS } from '../hints/cures.js';

const NO_NULLS = { ...option('noNulls', true), inProgram: 'nulls: []' };

/** Texts for the addon to decline: as a list, and as the bytes it takes, one text a line. */
export interface Words {
  readonly list: readonly string[];
  readonly lines: Buffer;
}

const wordsOf = (list: readonly string[]): Words => ({
  list,
  lines: Buffer.from([...list, ''].join('\n')),
});

export const NO_WORDS = wordsOf([]);

/** Keeps the words in which every character has a meaning in the source system. */
export const spelledIn = (source: Notation, words: readonly string[]): Words =>
  wordsOf(words.filter((word) => !word.split('').some((one) => source.isFree(one))));

const nullWordsIn = remembered((source: Notation) => spelledIn(source, NULL_WORDS));

export class Nulls {
  /** The values and the results that the addon must leave to this class. */
  readonly watchlists: Watchlists;
  /** Words such as `NULL` that may also be numbers. Empty if `nulls` is given, even as `[]`. */
  private readonly doubtful: readonly string[];

  constructor(
    private readonly named: readonly string[] | undefined,
    source: Notation,
  ) {
    const values = named ? wordsOf(named) : nullWordsIn(source);
    this.doubtful = named ? [] : values.list;
    this.watchlists = [values.lines, (named ? values : NO_WORDS).lines];
  }

  has(text: string): boolean {
    return this.named?.includes(text.trim()) ?? false;
  }

  /** Throws if a value that converted as a number may be a missing value, such as `NULL`. */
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
