// The period of a fraction that does not end, found without reducing it to lowest terms.

import type { Digits } from '../../engine/digits.js';
import type { Magnitude, Ratio } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import { MAX_STRING_LENGTH, overLimit } from '../../foundation/errors/limits.js';
import { log2Of } from '../../foundation/math/logarithm.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { cutAt } from './cut.js';
import { terminationOf } from './termination.js';
import { ratioOf } from './value.js';

/**
 * Up to this size of denominator the period is sought in the remainders, and above it in the
 * digits. At this size, either takes about a second to refuse a period at the default limit.
 */
const MAX_SEARCHED_BITS = 2 ** 15;
/** With a longer numerator the first remainder is slow to find, so the digits are searched. */
const MAX_NUMERATOR_BITS = 2 ** 18;
/**
 * The period of a fraction's last digits divides that of the whole fraction. So a period that is
 * too long is often refused from this many digits alone.
 */
const TAIL_DIGITS = 64;

/**
 * Finds the period by baby steps and giant steps over the remainders of the long division, from a
 * place where they already cycle: about 2√limit products.
 */
function* searchRemainders(ratio: Ratio, to: number, start: number, limit: number): Steps<number> {
  const { numerator, denominator } = ratio;
  const base = BigInt(to);
  const first = (numerator * base ** BigInt(start)) % denominator;
  const stride = Math.ceil(Math.sqrt(limit));
  // Keyed by text, since a Map hashes only the lowest word of a BigInt.
  const places = new Map<string, number>();
  let remainder = first;
  let leap = 1n;
  for (let place = 0; place < stride; place++) {
    places.set(remainder.toString(32), place);
    remainder = (remainder * base) % denominator;
    if (remainder === first) return place + 1;
    leap = (leap * base) % denominator;
    yield;
  }
  for (let place = stride; place < limit + stride; place += stride) {
    const earlier = places.get(remainder.toString(32));
    if (earlier !== undefined) return place - earlier;
    remainder = (remainder * leap) % denominator;
    yield;
  }
  return Infinity;
}

/** The least shift at which the first `window` digits come again, by Knuth–Morris–Pratt. */
function* firstRecurrence(digits: Digits, window: number, job: Job): Steps<number> {
  const borders = job.allocate(window, 2 ** 32).fill(0);
  let matched = 0;
  for (let index = 1; index < digits.length; index++) {
    while (matched > 0 && digits[index] !== digits[matched]) matched = borders[matched - 1] ?? 0;
    if (digits[index] === digits[matched]) matched++;
    if (index < window) borders[index] = matched;
    if (matched === window) return index + 1 - window;
    if (index % 2 ** 18 === 0) yield;
  }
  return Infinity;
}

/**
 * Finds the period in the digits. A window finer than 1 ÷ denominator fixes the remainder, and so
 * all the digits that follow.
 */
function* searchDigits(
  ratio: Ratio,
  to: number,
  start: number,
  limit: number,
  job: Job,
): Steps<number> {
  const window = Math.ceil(log2Of(ratio.denominator) / Math.log2(to)) + 1;
  for (let reach = window; ; reach *= 8) {
    const length = Math.min(reach, limit) + window;
    const { digits } = yield* cutAt(ratio, to, start + length, job);
    const all = job.padded(digits, to, Math.max(0, length - digits.length), 0);
    const period = yield* firstRecurrence(all.subarray(all.length - length), window, job);
    if (period < Infinity || reach >= limit) return period;
  }
}

export function* periodOf(value: Magnitude, to: number, job: Job): Steps<number> {
  if ('digits' in value && -value.exponent > TAIL_DIGITS) {
    const digits = job.withoutLeadingZeros(value.digits.subarray(-TAIL_DIGITS));
    yield* periodOf({ digits, base: value.base, exponent: -TAIL_DIGITS }, to, job);
  }
  const { limits } = job;
  const bound = limits.maxDigits < limits.maxExpansion ? 'maxDigits' : 'maxExpansion';
  const limit = Math.min(limits[bound], MAX_STRING_LENGTH);
  const start = terminationOf(value, to).mostPlaces;
  const fraction =
    'digits' in value ? { ...value, digits: value.digits.subarray(value.exponent) } : value;
  const ratio = yield* ratioOf(fraction, job);
  const isSmall =
    log2Of(ratio.denominator) <= MAX_SEARCHED_BITS && log2Of(ratio.numerator) <= MAX_NUMERATOR_BITS;
  const search = isSmall ? searchRemainders : searchDigits;
  const period = yield* search(ratio, to, start, limit, job);
  if (period > limit)
    throw overLimit("The fraction's period", bound, { ...limits, [bound]: limit });
  return period;
}
