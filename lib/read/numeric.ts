// A `number` or `bigint` stands for its plain decimal spelling, whose figures are read as digits
// of the source system. Its minus and point keep their meaning, whatever marks the system has.

import { wholeRun } from '../engine/engine.js';
import { workloadOf } from '../engine/magnitude.js';
import { argument } from '../errors/arguments.js';
import { checkDigits } from '../errors/limits.js';
import type { Job } from '../jobs/job.js';
import { log2Of } from '../math/logarithm.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';
import { resolveSystem } from '../system/resolve.js';
import { Cursor, WINDOW_UNITS } from './cursor.js';
import { invalidDigit } from './syntax-errors.js';
import type { Written } from './written.js';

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

function* spellBigInt(value: bigint, job: Job): Steps<string> {
  const numerator = value < 0n ? -value : value;
  const length = Math.max(0, log2Of(numerator) * Math.log10(2));
  checkDigits('The input', Math.floor(length), job.limits);
  const ratio = { numerator, denominator: 1n };
  yield* job.reserve(3 * length + job.engine.peakBytes(workloadOf(ratio, 10, 0), job));
  const digits = job.allocate(Math.floor(length) + 2, 10);
  yield* job.engine.scale(ratio, 10, 0, digits, job);
  let rest = job.withoutLeadingZeros(digits);
  let text = value < 0n ? '-' : '';
  // The JS engine spells too slowly to do it all in one step.
  const step = job.engine.addon ? rest.length : WINDOW_UNITS;
  for (; rest.length > 0; rest = rest.subarray(step)) {
    text += job.engine.write(resolveSystem(10), wholeRun(rest.subarray(0, step)), job.threads);
    yield;
  }
  return text || '0';
}

export function* readNumeric(value: number | bigint, notation: Notation, job: Job): Steps<Written> {
  const text = typeof value === 'number' ? spellNumber(value) : yield* spellBigInt(value, job);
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
