// Between text and BigInt.

import { ArgumentCache } from '../conversion/argument-cache.js';
import { BYTE_BASE } from '../engine/digits.js';
import { divide } from '../engine/js/scale.js';
import { log2OfMagnitude } from '../engine/magnitude.js';
import { argument } from '../errors/arguments.js';
import { checkBigIntBits } from '../errors/limits.js';
import type { Job } from '../jobs/job.js';
import { runJob } from '../jobs/run.js';
import type { System } from '../numeral-system/numeral-system.js';
import type { ReadOptions, RoundingMode, WriteOptions } from '../options/options.js';
import { settingsOf, type Settings } from '../options/settings.js';
import { cutAt, round } from '../plan/cut.js';
import { roundsAway } from '../plan/rounding.js';
import { integerValue, shiftedInteger, valueOf, type Value } from '../plan/value.js';
import { readText } from '../read/syntax.js';
import type { Steps } from '../runtime/steps.js';
import type { Scaled } from '../short/back-end.js';
import { ShortPath } from '../short/short-path.js';
import type { Notation } from '../system/notation.js';
import { resolveSystem } from '../system/resolve.js';
import { Formatter } from '../write/format.js';

/** The options of {@link parseBigInt}. */
export interface ParseOptions extends ReadOptions {
  /** What becomes of a fraction. By default one is refused as `INEXACT`. */
  readonly rounding?: RoundingMode | undefined;
}

const WHOLE = { precision: { rule: 'places', count: 0 } } as const;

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

/** A system with the options of reading whole numbers in it. */
class IntegerParser {
  readonly short: ShortPath;
  readonly settings: Settings;
  private readonly mode: RoundingMode;

  constructor(
    private readonly notation: Notation,
    options: ParseOptions | undefined,
  ) {
    this.settings = settingsOf(options);
    this.mode = options?.rounding === undefined ? 'unnecessary' : this.settings.rounding;
    this.short = ShortPath.of(notation, notation, this.settings);
  }

  parse(text: string): bigint {
    const short = this.short.parse(text);
    if (short === undefined) return this.parseInSteps(text);
    return typeof short === 'bigint' ? short : this.rounded(short);
  }

  private rounded([unscaled, places]: Scaled): bigint {
    const negative = unscaled < 0n;
    const { quotient, remainder } = divide({
      numerator: negative ? -unscaled : unscaled,
      denominator: BigInt(this.notation.base) ** BigInt(places),
    });
    const grows = roundsAway(this.mode, remainder, negative, () => quotient % 2n === 1n);
    return (quotient + (grows ? 1n : 0n)) * (negative ? -1n : 1n);
  }

  /** The general path. */
  parseInSteps(text: string): bigint {
    const { notation, settings, mode } = this;
    return runJob(settings, function* (job) {
      const written = yield* readText(text, notation, settings, job);
      return yield* wholeValue(
        yield* valueOf(written, notation, job, { notation, settings: WHOLE }),
        mode,
        job,
      );
    });
  }
}

/** A system with the options of writing whole numbers in it. */
class IntegerFormatter {
  readonly short: ShortPath;
  readonly formatter: Formatter;

  constructor(notation: Notation, options: WriteOptions | undefined) {
    this.formatter = new Formatter(notation, settingsOf(options));
    this.short = ShortPath.of(notation, notation, this.formatter.settings);
  }

  format(value: bigint): string {
    return this.short.format(value) ?? this.formatInSteps(value);
  }

  /** The general path. */
  formatInSteps(value: bigint): string {
    const { formatter } = this;
    return runJob(formatter.settings, (job) => formatter.format(integerValue(value), job));
  }
}

export const parsers = new ArgumentCache(
  (system: System, options: ParseOptions | undefined) =>
    new IntegerParser(resolveSystem(system), options),
);
export const formatters = new ArgumentCache(
  (system: System, options: WriteOptions | undefined) =>
    new IntegerFormatter(resolveSystem(system), options),
);

/**
 * Reads a whole number.
 *
 * @example
 * parseBigInt('5Q', systems.base58); // 255n
 */
export function parseBigInt(text: string, system: System, options?: ParseOptions): bigint {
  argument.text('The text', text);
  return parsers.get(system, options).parse(text);
}

/**
 * Writes a whole number.
 *
 * @example
 * formatBigInt(255n, 16, { prefix: true }); // '0xFF'
 */
export function formatBigInt(value: bigint, system: System, options?: WriteOptions): string {
  argument.bigint('The value', value);
  return formatters.get(system, options).format(value);
}
