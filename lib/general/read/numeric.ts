// A `number` stands for its plain decimal spelling, whose figures are read as digits of the source
// system. Its minus and point keep their meaning, whatever marks the system has. A `bigint` could
// mean its figures or its value, so it is accepted only in decimal, where the two agree.

import type { Job } from '../../engine/jobs/job.js';
import { workloadOf } from '../../engine/magnitude.js';
import { argument } from '../../foundation/errors/arguments.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import { log2Of } from '../../foundation/math/logarithm.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import { Cursor } from './cursor.js';
import { invalidDigit } from './syntax-errors.js';
import { wholeNumber, type Written } from './written.js';

export function spellNumber(value: number): string {
  if (!Number.isFinite(value) || Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw argument.mismatch(
      'A number value',
      'finite and within ±(2^53 − 1) (pass a bigint or a string)',
      value,
    );
  }
  const [mantissa = '', exponent] = String(value).split('e');
  if (exponent === undefined) return mantissa;
  // Within the safe range, JavaScript spells only values below 10^-6 with an exponent.
  const zeros = '0'.repeat(-Number(exponent) - 1);
  return `${value < 0 ? '-' : ''}0.${zeros}${mantissa.replace(/[-.]/g, '')}`;
}

export function* readBigInt(value: bigint, notation: Notation, job: Job): Steps<Written> {
  if (!notation.isDecimal)
    throw argument.error(
      'A bigint needs a decimal source, since it may stand for its value or for its figures. ' +
        'For its value, use formatBigInt or fromBigInt; to read its figures in this source, pass String(value)',
    );
  const ratio = { numerator: value < 0n ? -value : value, denominator: 1n };
  const length = Math.floor(Math.max(0, log2Of(ratio.numerator) * Math.log10(2)));
  checkDigits('The input', length, job.limits);
  yield* job.reserve(length + job.engine.peakBytes(workloadOf(ratio, 10, 0), job));
  const room = job.allocate(length + 2, 10);
  yield* job.engine.scale(ratio, 10, 0, room, job);
  const digits = room.subarray(-Math.max(1, job.withoutLeadingZeros(room).length));
  checkDigits('The input', digits.length, job.limits);
  return wholeNumber(digits, value < 0n);
}

export function* readNumber(value: number, notation: Notation, job: Job): Steps<Written> {
  if (notation.definition.layout)
    throw argument.mismatch(
      'A value in a fixed layout',
      'text (read a number from base 10)',
      value,
    );
  const text = spellNumber(value);
  const negative = text.startsWith('-');
  const point = text.indexOf('.');
  if (negative && !notation.isSigned) throw invalidDigit('-', notation, 0);
  if (point >= 0 && !notation.holdsFractions) throw invalidDigit('.', notation, point);
  const cursor = new Cursor(text, notation, job);

  function* readPart(start: number, end: number): Steps<number> {
    cursor.offset = start;
    cursor.end = end;
    const length = yield* cursor.readDigits(false);
    if (!cursor.atEnd) throw invalidDigit(cursor.peek(1), notation, cursor.offset);
    return length;
  }
  yield* readPart(negative ? 1 : 0, point < 0 ? text.length : point);
  const fractionLength = point < 0 ? 0 : yield* readPart(point + 1, text.length);
  return { negative, digits: cursor.digits, fractionLength, periodLength: 0, exponent: 0 };
}
