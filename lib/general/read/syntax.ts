// The syntax of a number:
//
//   space? sign? prefix? digits (point digits ("(" digits ")")?)? exponent? suffix? space?

import type { Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { RadixError, invalidNumber } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import { checkedForNumbers } from '../../system/resolve.js';
import type { ReadSettings } from '../../system/settings.js';
import { Role } from '../../system/symbols/trie.js';
import { passAffixes } from './affixes.js';
import { Cursor, type Text } from './cursor.js';
import {
  checkNotRounded,
  readExponent,
  readExponentWith,
  readsExponents,
  timesPowerOfTwo,
} from './exponent.js';
import { readIgnoring } from './ignored.js';
import { digitRowOf } from './layout.js';
import { brokenTally, unexpectedSymbol } from './syntax-errors.js';
import { figureSpeller, withTypedForms } from './typed-forms.js';
import type { Written } from './written.js';

const UNICODE_MINUS = '−';

/** Passes the sign, and says whether it is a minus. */
function readSign(cursor: Cursor, notation: Notation, strict: boolean): boolean {
  if (cursor.take(Role.sign)) return true;
  if (strict || cursor.take(Role.plus)) return false;
  const isMinus =
    notation.marks.sign === '-' &&
    cursor.peek(1) === UNICODE_MINUS &&
    notation.isFree(UNICODE_MINUS);
  if (isMinus) cursor.offset++;
  return isMinus;
}

/** Reads `(digits)`, if that comes next, and returns the number of digits. */
function* readPeriod(cursor: Cursor, notation: Notation, strict: boolean): Steps<number> {
  const start = cursor.offset;
  if (!notation.marks.repeats || !cursor.take(Role.open)) return 0;
  const length = yield* cursor.readDigits(!strict, true);
  const closed = cursor.take(Role.close);
  if (closed && length > 0) return length;
  if (!closed && !cursor.atEnd) throw unexpectedSymbol(cursor, notation);
  throw invalidNumber('Repeating digits need both parentheses and a digit, as in 0.1(6)', start);
}

/**
 * Refuses a zero among the strokes of a tally. The zero is found in `digits`, and the error's index
 * by reading the text again up to that digit.
 */
function* checkTally(
  text: Text,
  start: number,
  digits: Digits,
  notation: Notation,
  job: Job,
): Steps<void> {
  const zeros = job.runLength(digits, 0);
  const wellFormed = zeros + job.runLength(digits.subarray(zeros), 1);
  if (wellFormed === digits.length) return;
  const cursor = new Cursor(text, notation, job, wellFormed);
  cursor.offset = start;
  yield* cursor.readDigits(true);
  throw brokenTally(cursor.offset);
}

function* expectEnd(cursor: Cursor, notation: Notation, strict: boolean): Steps<void> {
  const end = cursor.offset;
  if (!strict && !cursor.isCut) yield* cursor.skipSpace();
  if (cursor.atEnd) return;
  cursor.offset = end;
  throw unexpectedSymbol(cursor, notation);
}

/** Whether `12P4` is a float, not a typo. If not, a float needs `0x`, a point or `p+`/`p-`. */
const expectsFloats = ({ prefix }: Notation, { exponent }: ReadSettings): boolean =>
  exponent === true || /^0x$/i.test(prefix);

function* parse(text: Text, notation: Notation, settings: ReadSettings, job: Job): Steps<Written> {
  const { strict } = settings;
  const cursor = new Cursor(text, checkedForNumbers(notation), job);
  if (!strict) yield* cursor.skipSpace();
  const signAt = cursor.offset;
  const negative = readSign(cursor, notation, strict);
  const hasSign = cursor.offset > signAt;
  if (notation.affixes) yield* passAffixes(cursor, notation, strict);
  const isLiteral = !strict && cursor.takeLiteralPrefix();

  const digitsAt = cursor.offset;
  const integerLength = yield* cursor.readDigits(!strict);
  if (notation.kind === 'unary') yield* checkTally(text, digitsAt, cursor.digits, notation, job);
  const pointAt = cursor.offset;
  const hasPoint = cursor.take(Role.separator);
  if (hasPoint) yield* cursor.readDigits(!strict, true);
  const periodLength = hasPoint ? yield* readPeriod(cursor, notation, strict) : 0;

  const goesOn = !cursor.atEnd && cursor.digitCount > 0;
  const mayBeHexFloat = notation.base === 16 && notation.isConventional && periodLength === 0;
  const mayHaveTwos = goesOn && mayBeHexFloat && (settings.exponent ?? !strict);
  const isFloat = mayHaveTwos && (isLiteral || hasPoint || expectsFloats(notation, settings));
  const twos = mayHaveTwos ? readExponentWith('p', 0, cursor, !isFloat, strict) : undefined;
  const mayHaveExponent =
    goesOn && twos === undefined && readsExponents(notation, settings.exponent, strict);
  const exponent = (mayHaveExponent ? readExponent(cursor, notation, strict) : undefined) ?? 0;
  yield* expectEnd(cursor, notation, strict);

  const isBijectiveZero = notation.kind === 'bijective' && !hasSign;
  if (cursor.digitCount === 0 && !isBijectiveZero)
    throw invalidNumber('A number needs at least one digit');
  const fractionLength = hasPoint ? cursor.digitCount - integerLength : 0;
  if (strict && hasPoint && (integerLength === 0 || fractionLength === 0)) {
    throw invalidNumber('Strict reading needs a digit on each side of the radix point', pointAt);
  }
  const written = { negative, digits: cursor.digits, fractionLength, periodLength, exponent };
  if (exponent > 0 && settings.refusesRoundedIds) checkNotRounded(written, job);
  return twos === undefined ? written : yield* timesPowerOfTwo(written, twos, job);
}

function readAsItIs(
  text: Text,
  notation: Notation,
  settings: ReadSettings,
  job: Job,
  ignored: RegExp | undefined,
): Steps<Written> {
  const read = (rest: Text): Steps<Written> =>
    parse(digitRowOf(rest, notation, !settings.strict, !settings.strict), notation, settings, job);
  return ignored ? readIgnoring(text, ignored, read) : read(text);
}

/** Whether the fault could be a digit in another script or Unicode form. In plain ASCII it cannot. */
function mayBeTyped(error: unknown, text: Text, { highestUnit }: Notation): boolean {
  if (!(error instanceof RadixError) || error.code !== 'INVALID_DIGIT' || error.index === undefined)
    return false;
  // The error may point at a mark just before that digit, such as an exponent's `e` or sign.
  return highestUnit > 0x7f || /[\x80-\uffff]/.test(text.slice(error.index, error.index + 3));
}

export function* readText(
  text: Text,
  notation: Notation,
  settings: ReadSettings,
  job: Job,
  ignored = notation.ignored,
): Steps<Written> {
  try {
    return yield* readAsItIs(text, notation, settings, job, ignored);
  } catch (error) {
    if (settings.strict || !mayBeTyped(error, text, notation)) throw error;
    const inFigures = figureSpeller(notation);
    const typed: Text = {
      length: text.length,
      slice: (start, end) => inFigures(text.slice(start, end)),
    };
    return yield* readAsItIs(typed, withTypedForms(notation), settings, job, ignored);
  }
}
