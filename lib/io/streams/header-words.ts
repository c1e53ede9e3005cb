// The usual names of a column. In a large base they are numbers too, so a header would be converted.

import { remembered } from '../../foundation/caches/remembered.js';
import { quote } from '../../foundation/errors/describe.js';
import { option } from '../../foundation/errors/phrase.js';
import { worded, type RadixError } from '../../foundation/errors/radix-error.js';
import type { Notation } from '../../system/notation.js';
import { spelledIn } from './nulls.js';

const NAMES = `id ids key keys code codes value values number numbers num name hash token uuid guid
  slug serial sku ref index amount address data text hex decimal base36 base58 base62`.split(/\s+/);
const OWNERS = 'user order item product customer account post video short'.split(' ');

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const headerWordsIn = remembered((source: Notation) => {
  const compounds = OWNERS.flatMap((owner) =>
    ['id', 'Id', 'ID', 'key', 'Key', 'code', 'Code'].map((name) => owner + name),
  );
  const words = [...NAMES, ...compounds].flatMap((word) => [
    word,
    capital(word),
    word.toUpperCase(),
  ]);
  return spelledIn(source, [...new Set(words)]);
});

/** The error for a first value that may be a header. `skip` is the setting that would skip it. */
export function mayBeHeader(word: string, skip: number | undefined): RadixError {
  return worded('INVALID_NUMBER', {
    problem: `${quote(word)} may be a header or a number`,
    advice: ['. For a header, use ', option('skip', skip), '; for a number, ', option('skip', 0)],
  });
}
