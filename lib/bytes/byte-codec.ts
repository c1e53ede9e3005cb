// Bytes as text in any base: the number that they spell, with one zero digit for each zero byte
// in front, or else at a fixed size.

import { cutAt, leastIntegerDigits } from '../convert/cut.js';
import { BYTE_BASE, NO_DIGITS, type Digits } from '../engine/digits.js';
import { Opening } from '../engine/engine.js';
import type { Job } from '../engine/job.js';
import type { Steps } from '../engine/steps.js';
import { argument, systemField } from '../errors/arguments.js';
import { count } from '../errors/describe.js';
import { checkDigits, checkStringLength } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import { placesAsFine } from '../math/logarithm.js';
import type { Alphabet } from '../system/alphabet.js';
import { Cursor, type Text } from '../text/cursor.js';
import { readIgnoring } from '../text/ignored.js';
import { inLayout, type Piece } from '../text/layout.js';
import { digitRowOf } from '../text/read-text.js';
import { foreignSymbol } from '../text/syntax-errors.js';

export function byteAlphabet(alphabet: Alphabet): Alphabet {
  if (alphabet.kind === 'standard') return alphabet;
  throw systemField.error(
    `Bytes need a system with ordinary digits from zero upward, not a ${alphabet.kind} one`,
  );
}

export function tooLong(needed: number, size: number, unit: string): RadixError {
  return new RadixError(
    'OVERFLOW',
    `The value needs at least ${count(needed)} ${unit}, and may have only ${count(size)}`,
  );
}

/** A value that cannot fit is refused from its length, before it is converted. */
function* recodeWithZeros(
  source: Digits,
  from: number,
  to: number,
  size: number | undefined,
  unit: string,
  job: Job,
): Steps<Digits> {
  const value = { digits: job.withoutLeadingZeros(source), base: from, exponent: 0 };
  const zeros = size === undefined ? source.length - value.digits.length : 0;
  const check = (length: number): void => {
    if (size !== undefined && length > size) throw tooLong(length, size, unit);
    checkDigits('The result', size ?? zeros + length, job.limits);
  };
  let digits = NO_DIGITS;
  if (value.digits.length > 0) {
    check(leastIntegerDigits(value, to));
    digits = job.withoutLeadingZeros((yield* cutAt(value, to, 0, job)).digits);
  }
  check(digits.length);
  return job.padded(digits, to, size === undefined ? zeros : size - digits.length, 0);
}

export function* encodeBytes(
  bytes: Digits,
  alphabet: Alphabet,
  width: number | undefined,
  forString: boolean,
  job: Job,
): Steps<Piece[]> {
  const { layout } = alphabet.definition;
  if (layout) {
    if (width !== undefined)
      throw argument.error('A fixed layout has its own width; leave the option out');
    return [
      inLayout(
        yield* recodeWithZeros(bytes, BYTE_BASE, alphabet.base, alphabet.width, 'digits', job),
        alphabet,
        layout,
      ),
    ];
  }
  if (forString) checkStringLength((width ?? 0) * alphabet.shortestDigit);
  const digits = yield* recodeWithZeros(bytes, BYTE_BASE, alphabet.base, width, 'digits', job);
  if (forString) yield* job.reserve(alphabet.textBytes(digits.length));
  return [{ digits, opening: Opening.number, integerDigitsAfter: 0 }];
}

/**
 * Reads text that must be nothing but digits: no sign, no prefix and no white space, unless
 * `ignored` skips it.
 */
export function readDigitsOnly(
  text: Text,
  alphabet: Alphabet,
  job: Job,
  ignored = alphabet.ignored,
): Steps<Digits> {
  function* read(rest: Text): Steps<Digits> {
    const cursor = new Cursor(digitRowOf(rest, alphabet, true), alphabet, job);
    yield* cursor.readDigits(false);
    if (!cursor.atEnd) throw foreignSymbol(cursor, 0, alphabet);
    return cursor.digits;
  }
  return ignored ? readIgnoring(text, ignored, read) : read(text);
}

/** How many bytes to decode to: as many as were asked for, or as a fixed layout holds. */
export function lengthFor(
  { base, width }: Alphabet,
  given: number | undefined,
): number | undefined {
  return given ?? (width > 0 ? placesAsFine(width, base, BYTE_BASE) : undefined);
}

export function decodeDigits(
  digits: Digits,
  alphabet: Alphabet,
  length: number | undefined,
  job: Job,
): Steps<Digits> {
  return recodeWithZeros(
    digits,
    alphabet.base,
    BYTE_BASE,
    lengthFor(alphabet, length),
    'bytes',
    job,
  );
}
