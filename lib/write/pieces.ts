// Arranges a result as marks and runs of digits: sign, prefix, padding, point and period.

import type { Digits } from '../engine/digits.js';
import { Opening, type DigitRun } from '../engine/engine.js';
import { count } from '../errors/describe.js';
import { checkDigits } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import type { Job } from '../jobs/job.js';
import { withLayout } from '../read/layout.js';
import type { Written } from '../read/written.js';
import type { Layout } from '../system/definition/layout.js';
import type { Notation } from '../system/notation.js';

/** The number ±digits × base^-places, whose last `periodLength` digits repeat. */
export interface Expansion {
  readonly negative: boolean;
  /** Without leading zeros: none at all for zero. */
  readonly digits: Digits;
  readonly places: number;
  readonly periodLength: number;
  /** Zeros to write after the digits of the fraction. */
  readonly padding: number;
}

/** Every digit that will be written. */
export type Numeral = Omit<Written, 'exponent'>;

export interface WriteSettings {
  readonly width: number | undefined;
  readonly prefix: boolean;
  readonly plusSign: boolean;
}

export type Piece = string | DigitRun;

export function missingMark(need: string, mark: string): RadixError {
  return new RadixError(
    'UNREPRESENTABLE',
    `The target system has no ${mark} to write ${need} with: it was switched off, or its usual ` +
      `symbol is in use. Give the system a ${mark}`,
  );
}

export function overflow(needed: number, width: number): RadixError {
  const message = `The integer part needs at least ${count(needed)} digits, but the width is ${count(width)}`;
  return new RadixError('OVERFLOW', message);
}

/** Adds the zeros that an expansion only implies. */
export function numeralOf(
  expansion: Expansion,
  base: number,
  width: number | undefined,
  job: Job,
): Numeral {
  const { digits, places, periodLength, padding } = expansion;
  const isZero = digits.length === 0;
  const needed = isZero ? 1 : Math.max(1, digits.length - places);
  const integerLength = width ?? needed;
  if (needed > integerLength) throw overflow(needed, integerLength);
  const fractionLength = Math.max(0, places) + padding;
  checkDigits('The result', integerLength + fractionLength, job.limits);

  const after = isZero ? 0 : Math.max(0, -places) + padding;
  const before = integerLength + fractionLength - digits.length - after;
  return {
    negative: expansion.negative && !isZero,
    digits: job.padded(digits, base, before, after),
    fractionLength,
    periodLength,
  };
}

function signOf(negative: boolean, { marks }: Notation, plusSign: boolean): string {
  if (!negative && !plusSign) return '';
  const sign = negative ? marks.sign : marks.plus;
  if (sign !== undefined) return sign;
  throw negative ? missingMark('a negative number', 'sign') : missingMark('plusSign', 'plus');
}

function fractionPieces(fraction: Digits, periodLength: number, { marks }: Notation): Piece[] {
  if (marks.separator === undefined) throw missingMark('a fraction', 'separator');
  const run = (digits: Digits): DigitRun => ({
    digits,
    opening: Opening.fraction,
    integerDigitsAfter: undefined,
  });
  if (periodLength === 0) return [marks.separator, run(fraction)];
  const start = fraction.length - periodLength;
  return [
    marks.separator,
    run(fraction.subarray(0, start)),
    '(',
    run(fraction.subarray(start)),
    ')',
  ];
}

/** The digits of an unsigned whole number in the system's fixed layout. */
export function inLayout(digits: Digits, notation: Notation, layout: Layout): string {
  const { width, definition } = notation;
  const extra = digits.length - width;
  if (extra > 0 && digits.subarray(0, extra).some((digit) => digit > 0))
    throw overflow(digits.length, width);
  const symbols = Array.from({ length: width }, (_, index) =>
    notation.symbolOf(digits[extra + index] ?? 0),
  );
  return withLayout(symbols.join(definition.delimiter ?? ''), notation, layout);
}

export function piecesOf(
  numeral: Numeral,
  notation: Notation,
  rules: Omit<WriteSettings, 'width'>,
): Piece[] {
  const { negative, digits, fractionLength, periodLength } = numeral;
  const { layout } = notation.definition;
  if (layout) {
    if (!negative && fractionLength === 0 && !rules.plusSign)
      return [inLayout(digits, notation, layout)];
    throw new RadixError('UNREPRESENTABLE', 'A fixed layout has no sign and no fraction');
  }
  const lead =
    signOf(negative, notation, rules.plusSign) + (rules.prefix ? (notation.prefix ?? '') : '');
  const integer =
    fractionLength === 0 ? digits : digits.subarray(0, digits.length - fractionLength);
  const pieces: Piece[] = [
    lead,
    { digits: integer, opening: Opening.number, integerDigitsAfter: 0 },
  ];
  if (fractionLength === 0) return pieces;
  return pieces.concat(fractionPieces(digits.subarray(integer.length), periodLength, notation));
}
