// The exact value of what was written.

import { BYTE_BASE, digitBytes } from '../../engine/digits.js';
import type { Magnitude, Positional, Ratio } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import { checkBigIntBits, checkExpansion } from '../../foundation/errors/limits.js';
import { admitToHeap } from '../../foundation/memory/heap.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Destination } from '../../system/route.js';
import { decodeKind } from '../kinds/decode.js';
import type { Written } from '../read/written.js';

export interface Value {
  readonly negative: boolean;
  /** If positional, with no zeros in front and none at the end of its fraction. */
  readonly magnitude: Magnitude;
  /** The source's base. `sourcePlaces` is the count of fraction digits there, less the exponent. */
  readonly sourceBase: number;
  readonly sourcePlaces: number;
  /** Whether the value is a quotient, whose `sourcePlaces` says nothing of how small it is. */
  readonly isQuotient?: boolean | undefined;
}

export function integerValue(integer: bigint): Value {
  const negative = integer < 0n;
  const magnitude = { numerator: negative ? -integer : integer, denominator: 1n };
  return { negative, magnitude, sourceBase: 2, sourcePlaces: 0 };
}

export function trimmed({ digits: all, base, exponent }: Positional, job: Job): Positional {
  const digits = job.withoutLeadingZeros(all);
  if (digits.length === 0) return { digits, base, exponent: 0 };
  const zeros = exponent < 0 ? Math.min(-exponent, job.runLength(digits, 0, true)) : 0;
  if (zeros === 0) return { digits, base, exponent };
  return { digits: digits.subarray(0, digits.length - zeros), base, exponent: exponent + zeros };
}

/** digits × base^zeros, as a BigInt. */
export function* shiftedInteger(
  value: Omit<Positional, 'exponent'>,
  zeros: number,
  job: Job,
): Steps<bigint> {
  const { base } = value;
  const digits = job.withoutLeadingZeros(value.digits);
  const bits = (digits.length + zeros) * Math.log2(base);
  checkBigIntBits(bits - Math.log2(base));
  const peak = job.engine.peakBytes({ bits, from: base, to: BYTE_BASE, isWhole: true }, job);
  yield* job.reserve(
    peak + bits / 8 + (zeros > 0 ? (digits.length + zeros) * digitBytes(base) : 0),
  );
  // The size counts twice, because negating the result copies it.
  admitToHeap((2 * bits) / 8);
  return yield* job.engine.toBigInt(job.padded(digits, base, 0, zeros), base, job);
}

/** With a period of r digits, the number is (all its digits − those before the period) ÷ (base^r − 1). */
function* repeatingRatio(all: Positional, periodLength: number, job: Job): Steps<Ratio> {
  const { digits, base } = all;
  const exponent = all.exponent + periodLength;
  const head = { digits: digits.subarray(0, digits.length - periodLength), base };
  const highest = { digits: job.allocate(periodLength, base).fill(base - 1), base };
  const zeros = Math.max(0, exponent);
  const whole = yield* shiftedInteger(all, zeros, job);
  const before = yield* shiftedInteger(head, zeros, job);
  yield;
  const numerator = whole - before;
  yield;
  const denominator = yield* shiftedInteger(highest, Math.max(0, -exponent), job);
  yield;
  return { numerator, denominator };
}

export function* ratioOf(magnitude: Magnitude, job: Job): Steps<Ratio> {
  if (!('digits' in magnitude)) return magnitude;
  const { base, exponent } = magnitude;
  const one = { digits: job.allocate(1, base).fill(1), base };
  return {
    numerator: yield* shiftedInteger(magnitude, Math.max(0, exponent), job),
    denominator: yield* shiftedInteger(one, Math.max(0, -exponent), job),
  };
}

/**
 * The exponent at which a number with `integerDigits` digits before its point is below a sixteenth
 * of the target's last place. Any lower exponent gives the same result.
 */
export function vanishingExponent(integerDigits: number, base: number, to?: Destination): number {
  if (to?.settings.precision.rule !== 'places') return -Infinity;
  const shiftBits = Math.max(0, to.settings.decimalShift) * Math.log2(10);
  const bits = to.settings.precision.count * Math.log2(to.target.base) + shiftBits + 4;
  return -integerDigits - Math.ceil(bits / Math.log2(base));
}

export function* valueOf(
  written: Written,
  notation: Notation,
  job: Job,
  to?: Destination,
): Steps<Value> {
  const { base, kind } = notation;
  const { negative, digits, fractionLength, periodLength, exponent } =
    kind === 'standard' ? written : yield* decodeKind(written, notation, job);
  const isZero = exponent !== 0 && job.withoutLeadingZeros(digits).length === 0;
  const least = vanishingExponent(digits.length - fractionLength, base, to);
  // An exponent counts against the limit only if the result depends on how large it is.
  const isFree = (isZero && to?.settings.precision.rule !== 'source') || exponent < least;
  if (!isFree) checkExpansion('The exponent', Math.abs(exponent), job.limits);
  const used = isFree && isZero ? 0 : Math.max(exponent, least);
  const all = { digits, base, exponent: used - fractionLength };
  const magnitude =
    periodLength > 0 ? yield* repeatingRatio(all, periodLength, job) : trimmed(all, job);
  return { negative, magnitude, sourceBase: base, sourcePlaces: fractionLength - used };
}
