// The syntax of a number:  space? sign? prefix? digits (point digits ("(" digits ")")?)? exponent? space?

import type { Digits } from '../engine/digits.js';
import type { Job } from '../engine/job.js';
import type { Steps } from '../engine/steps.js';
import { RadixError } from '../errors/radix-error.js';
import type { Alphabet } from '../system/alphabet.js';
import { Role } from '../system/symbol-trie.js';
import { figureSpeller, withTypedForms } from '../system/typed-forms.js';
import { Cursor, WINDOW_UNITS, type Text } from './cursor.js';
import { readBinaryExponent, readExponent, readsExponents, timesPowerOfTwo } from './exponent.js';
import { withoutLayout } from './identifiers.js';
import { readIgnoring } from './ignored.js';
import { brokenTally, invalidNumber, unexpectedSymbol } from './syntax-errors.js';
import type { Written } from './written.js';

export interface ReadingRules {
  readonly strict: boolean;
  readonly exponent: boolean | undefined;
}

const UNICODE_MINUS = '−';

/** Passes the sign, and says whether it is a minus. */
function readSign(cursor: Cursor, alphabet: Alphabet, strict: boolean): boolean {
  if (cursor.take(Role.sign)) return true;
  if (strict || cursor.take(Role.plus)) return false;
  const isMinus =
    alphabet.marks.sign === '-' &&
    cursor.peek(1) === UNICODE_MINUS &&
    alphabet.isFree(UNICODE_MINUS);
  if (isMinus) cursor.offset++;
  return isMinus;
}

function skipPrefix(cursor: Cursor, { prefix }: Alphabet): void {
  if (prefix !== undefined && cursor.peek(prefix.length).toLowerCase() === prefix) {
    cursor.offset += prefix.length;
  }
}

/** Reads `(digits)`, if that comes next, and returns the number of digits. */
function* readPeriod(cursor: Cursor, alphabet: Alphabet, strict: boolean): Steps<number> {
  const start = cursor.offset;
  if (!alphabet.marks.repeats || !cursor.take(Role.open)) return 0;
  const length = yield* cursor.readDigits(!strict);
  const closed = cursor.take(Role.close);
  if (closed && length > 0) return length;
  if (!closed && !cursor.atEnd) throw unexpectedSymbol(cursor, alphabet);
  throw invalidNumber('Repeating digits need both parentheses and a digit, as in 0.1(6)', start);
}

/**
 * Refuses a zero among the strokes of a tally. It is found in the digits, and its index by reading
 * the text up to it.
 */
function* checkTally(
  text: Text,
  start: number,
  digits: Digits,
  alphabet: Alphabet,
  job: Job,
): Steps<void> {
  const zeros = job.runLength(digits, 0);
  const wellFormed = zeros + job.runLength(digits.subarray(zeros), 1);
  if (wellFormed === digits.length) return;
  const cursor = new Cursor(text, alphabet, job, wellFormed);
  cursor.offset = start;
  yield* cursor.readDigits(true);
  throw brokenTally(cursor.offset);
}

function* expectEnd(cursor: Cursor, alphabet: Alphabet, strict: boolean): Steps<void> {
  const end = cursor.offset;
  if (!strict) yield* cursor.skipSpace();
  if (cursor.atEnd) return;
  cursor.offset = end;
  throw unexpectedSymbol(cursor, alphabet);
}

function* parse(text: Text, alphabet: Alphabet, rules: ReadingRules, job: Job): Steps<Written> {
  const { strict } = rules;
  const cursor = new Cursor(text, alphabet, job);
  if (!strict) yield* cursor.skipSpace();
  const signAt = cursor.offset;
  const negative = readSign(cursor, alphabet, strict);
  if (!strict) skipPrefix(cursor, alphabet);

  const digitsAt = cursor.offset;
  const integerLength = yield* cursor.readDigits(!strict);
  if (alphabet.kind === 'unary') yield* checkTally(text, digitsAt, cursor.digits, alphabet, job);
  const pointAt = cursor.offset;
  const hasPoint = cursor.take(Role.separator);
  if (hasPoint) yield* cursor.readDigits(!strict);
  const periodLength = hasPoint ? yield* readPeriod(cursor, alphabet, strict) : 0;

  const goesOn = !cursor.atEnd && cursor.digitCount > 0;
  const mayBeHexFloat = alphabet.base === 16 && alphabet.isConventional && periodLength === 0;
  const twos =
    goesOn && mayBeHexFloat && (rules.exponent ?? !strict)
      ? readBinaryExponent(cursor, strict)
      : undefined;
  const mayHaveExponent =
    goesOn && twos === undefined && readsExponents(alphabet, rules.exponent, strict);
  const exponent = (mayHaveExponent ? readExponent(cursor, alphabet, strict) : undefined) ?? 0;
  yield* expectEnd(cursor, alphabet, strict);

  const isBijectiveZero = alphabet.kind === 'bijective' && digitsAt === signAt;
  if (cursor.digitCount === 0 && !isBijectiveZero)
    throw invalidNumber('A number needs at least one digit');
  const fractionLength = hasPoint ? cursor.digitCount - integerLength : 0;
  if (strict && hasPoint && (integerLength === 0 || fractionLength === 0)) {
    throw invalidNumber('Strict reading needs a digit on each side of the radix point', pointAt);
  }
  const written = { negative, digits: cursor.digits, fractionLength, periodLength, exponent };
  return twos === undefined ? written : yield* timesPowerOfTwo(written, twos, job);
}

/** The digits of text in a fixed layout, in a row. Any other text is given back as it is. */
export function digitRowOf(text: Text, alphabet: Alphabet, strict: boolean): Text {
  const { layout } = alphabet.definition;
  if (!layout) return text;
  if (text.length > WINDOW_UNITS)
    throw invalidNumber("The value is far longer than its system's layout");
  return withoutLayout(text.slice(0, text.length), alphabet, layout, strict);
}

function readAsItIs(
  text: Text,
  alphabet: Alphabet,
  rules: ReadingRules,
  job: Job,
  ignored: RegExp | undefined,
): Steps<Written> {
  const read = (rest: Text): Steps<Written> =>
    parse(digitRowOf(rest, alphabet, rules.strict), alphabet, rules, job);
  return ignored ? readIgnoring(text, ignored, read) : read(text);
}

/** Whether the fault could be a digit in another script or Unicode form. In plain ASCII it cannot. */
function mayBeTyped(error: unknown, text: Text, { highestUnit }: Alphabet): boolean {
  if (!(error instanceof RadixError) || error.code !== 'INVALID_DIGIT' || error.index === undefined)
    return false;
  // The fault may be the mark before it, as in an exponent.
  return highestUnit > 0x7f || /[\x80-\uffff]/.test(text.slice(error.index, error.index + 3));
}

export function* readText(
  text: Text,
  alphabet: Alphabet,
  rules: ReadingRules,
  job: Job,
  ignored = alphabet.ignored,
): Steps<Written> {
  try {
    return yield* readAsItIs(text, alphabet, rules, job, ignored);
  } catch (error) {
    if (rules.strict || !mayBeTyped(error, text, alphabet)) throw error;
    const inFigures = figureSpeller(alphabet);
    const typed: Text = {
      length: text.length,
      slice: (start, end) => inFigures(text.slice(start, end)),
    };
    return yield* readAsItIs(typed, withTypedForms(alphabet), rules, job, ignored);
  }
}
