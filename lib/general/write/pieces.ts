// Arranges a result as marks and runs of digits: sign, prefix, point, period and suffix.

import type { Digits } from '../../engine/digits.js';
import { Opening, wholeRun, type DigitRun } from '../../engine/engine.js';
import { option, type Phrase } from '../../foundation/errors/phrase.js';
import { RadixError, worded } from '../../foundation/errors/radix-error.js';
import type { Notation } from '../../system/notation.js';
import type { Destination } from '../../system/route.js';
import type { Written } from '../read/written.js';
import { inLayout } from './layout.js';

export type Piece = string | DigitRun;

function missingMark(need: Phrase, mark: string): RadixError {
  const why = 'it was switched off, or its usual symbol is in use';
  return worded('UNREPRESENTABLE', {
    problem: [`The target system has no ${mark} to write `, need, ` with: ${why}`],
    advice: `. Give the system a ${mark}`,
  });
}

/**
 * The sign and the prefix before the digits of a number that is below, at or above zero. Returns
 * `undefined` if the system lacks the sign that it needs.
 */
export function leadOf(sign: number, { target, settings }: Destination): string | undefined {
  const { marks, isSigned, prefix, literalPrefix = '' } = target;
  const plus = sign !== 0 && settings.plusSign ? marks.plus : '';
  return (sign < 0 && isSigned ? marks.sign : plus)?.concat(
    settings.prefix ? literalPrefix : prefix,
  );
}

/** Refuses a negative number if the system needs a sign for it, and has none. */
export function checkSign(negative: boolean, { isSigned, marks }: Notation): void {
  if (negative && isSigned && marks.sign === undefined)
    throw missingMark('a negative number', 'sign');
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

export function piecesOf(written: Written, to: Destination, isZero = false): Piece[] {
  const { negative, digits, fractionLength, periodLength } = written;
  const { target: notation } = to;
  const { layout } = notation.definition;
  const lead = leadOf(isZero ? 0 : negative ? -1 : 1, to);
  if (layout) {
    if (lead !== undefined && fractionLength === 0) return [inLayout(digits, notation, layout)];
    throw new RadixError('UNREPRESENTABLE', 'A fixed layout has no sign and no fraction');
  }
  checkSign(negative, notation);
  if (lead === undefined) throw missingMark(option('plusSign'), 'plus');
  const integer =
    fractionLength === 0 ? digits : digits.subarray(0, digits.length - fractionLength);
  const pieces: Piece[] = [lead, wholeRun(integer)];
  if (fractionLength > 0)
    pieces.push(...fractionPieces(digits.subarray(integer.length), periodLength, notation));
  if (notation.suffix) pieces.push(notation.suffix);
  return pieces;
}
