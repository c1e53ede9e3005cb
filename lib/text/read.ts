import type { Job } from '../engine/job.js';
import type { Steps } from '../engine/steps.js';
import { argument } from '../errors/arguments.js';
import type { Alphabet } from '../system/alphabet.js';
import type { NumberObject } from './number-object.js';
import { isArrayLike, readArray } from './read-array.js';
import { readNumeric } from './read-numeric.js';
import { readText, type ReadingRules } from './read-text.js';
import { wholeNumber, type Written } from './written.js';

/**
 * What can be converted: text; a `bigint` or `number`, whose plain decimal spelling is read in the
 * source system; an array of digit values or digit symbols, most significant first; or a
 * `RadixNumber` or `DigitString`, which stands for its own value.
 */
export type Convertible =
  string | number | bigint | ArrayLike<number> | readonly string[] | NumberObject;

export function* read(
  value: unknown,
  alphabet: Alphabet,
  rules: ReadingRules,
  job: Job,
): Steps<Written> {
  if (typeof value === 'string') return yield* readText(value, alphabet, rules, job);
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (!alphabet.definition.layout) return yield* readNumeric(value, alphabet, job);
    throw argument.mismatch(
      'A value in a fixed layout',
      'text (read a number from base 10)',
      value,
    );
  }
  if (isArrayLike(value)) return wholeNumber(yield* readArray(value, alphabet.base, alphabet, job));
  throw argument.mismatch('The value', 'a string, a number, a bigint or an array of digits', value);
}
