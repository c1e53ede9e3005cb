import type { Job } from '../../engine/jobs/job.js';
import { argument } from '../../foundation/errors/arguments.js';
import { isBytes } from '../../foundation/errors/realms.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { ReadSettings } from '../../system/settings.js';
import { isArrayLike, readArray } from './array.js';
import { readBytes } from './mistaken-text.js';
import type { NumberObject } from './number-object.js';
import { readBigInt, readNumber } from './numeric.js';
import { readText } from './syntax.js';
import { wholeNumber, type Written } from './written.js';

/**
 * What can be converted: text; a `number`, whose plain decimal spelling is read in the source system;
 * a `bigint`, if the source is decimal; an array of digit values or digit symbols, most significant first; or a
 * `RadixNumber` or `DigitString`, which stands for its own value.
 */
export type Convertible =
  string | number | bigint | ArrayLike<number> | readonly string[] | NumberObject;

export function* read(
  value: unknown,
  notation: Notation,
  settings: ReadSettings,
  job: Job,
): Steps<Written> {
  if (typeof value === 'string') return yield* readText(value, notation, settings, job);
  if (typeof value === 'bigint') return yield* readBigInt(value, notation, job);
  if (typeof value === 'number') return yield* readNumber(value, notation, job);
  if (isBytes(value)) return wholeNumber(yield* readBytes(value, notation, job));
  if (isArrayLike(value)) return wholeNumber(yield* readArray(value, notation.base, notation, job));
  throw argument.mismatch('The value', 'a string, a number, a bigint or an array of digits', value);
}
