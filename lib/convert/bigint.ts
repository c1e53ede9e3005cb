// Between text and BigInt.

import { BYTE_BASE } from '../engine/digits.js';
import type { Job } from '../engine/job.js';
import { runJob } from '../engine/run.js';
import { log2OfMagnitude } from '../engine/magnitude.js';
import type { Steps } from '../engine/steps.js';
import { argument } from '../errors/arguments.js';
import { checkBigIntBits } from '../errors/limits.js';
import type { System } from '../numeral-system.js';
import { resolveSystem } from '../system/resolve.js';
import { readText } from '../text/read-text.js';
import { cutAt, round } from './cut.js';
import { Formatter } from './formatter.js';
import type { ReadOptions, RoundingMode, WriteOptions } from '../settings/options.js';
import { settingsOf } from '../settings/settings.js';
import { ShortIntegers } from './short-integers.js';
import { integerValue, shiftedInteger, valueOf, type Value } from './value.js';

/** The options of {@link parseBigInt}. */
export interface ParseOptions extends ReadOptions {
  /** What becomes of a fraction. By default one is refused as `INEXACT`. */
  readonly rounding?: RoundingMode | undefined;
}

function* wholeMagnitude(
  { magnitude, negative }: Value,
  mode: RoundingMode,
  job: Job,
): Steps<bigint> {
  checkBigIntBits(log2OfMagnitude(magnitude));
  if ('digits' in magnitude && magnitude.exponent === 0) {
    return yield* shiftedInteger(magnitude, 0, job);
  }
  const cut = yield* cutAt(magnitude, BYTE_BASE, 0, job);
  round(cut, mode, negative, job);
  return yield* shiftedInteger(cut, 0, job);
}

export function* wholeValue(value: Value, mode: RoundingMode, job: Job): Steps<bigint> {
  const magnitude = yield* wholeMagnitude(value, mode, job);
  return value.negative ? -magnitude : magnitude;
}

/**
 * Reads a whole number.
 *
 * @example
 * parseBigInt('5Q', systems.base58); // 255n
 */
export function parseBigInt(text: string, system: System, options?: ParseOptions): bigint {
  argument.text('The text', text);
  const alphabet = resolveSystem(system);
  const short = options === undefined ? ShortIntegers.of(alphabet).parse(text) : undefined;
  if (short !== undefined) return short;
  const settings = settingsOf(options);
  const mode = options?.rounding === undefined ? 'unnecessary' : settings.rounding;
  return runJob(settings, function* (job) {
    const written = yield* readText(text, alphabet, settings, job);
    return yield* wholeValue(yield* valueOf(written, alphabet, job), mode, job);
  });
}

/**
 * Writes a whole number.
 *
 * @example
 * formatBigInt(255n, 16, { prefix: true }); // '0xFF'
 */
export function formatBigInt(value: bigint, system: System, options?: WriteOptions): string {
  argument.bigint('The value', value);
  const alphabet = resolveSystem(system);
  const short =
    options === undefined && value >= 0n ? ShortIntegers.of(alphabet).format(value) : undefined;
  if (short !== undefined) return short;
  const formatter = new Formatter(alphabet, settingsOf(options));
  return runJob(formatter.settings, (job) => formatter.format(integerValue(value), job));
}
