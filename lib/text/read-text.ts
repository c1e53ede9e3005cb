// The syntax of a number:  space? sign? prefix? digits (point digits ("(" digits ")")?)? exponent? space?

import type { Digits } from '../engine/digits.js';
import type { Job } from '../engine/job.js';
import type { Steps } from '../engine/steps.js';
import type { Alphabet } from '../system/alphabet.js';
import { Role } from '../system/symbol-trie.js';
import { Cursor, type Text } from './cursor.js';
import { readExponent, readsExponents } from './exponent.js';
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

/** A zero among the strokes is found in the digits, and then in the text by reading up to it. */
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

function expectEnd(cursor: Cursor, alphabet: Alphabet, strict: boolean): void {
  const end = cursor.offset;
  if (!strict) cursor.skipSpace();
  if (cursor.atEnd) return;
  cursor.offset = end;
  throw unexpectedSymbol(cursor, alphabet);
}

function* parse(text: Text, alphabet: Alphabet, rules: ReadingRules, job: Job): Steps<Written> {
  const { strict } = rules;
  const cursor = new Cursor(text, alphabet, job);
  if (!strict) cursor.skipSpace();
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

  const mayHaveExponent =
    !cursor.atEnd && cursor.digitCount > 0 && readsExponents(alphabet, rules.exponent, strict);
  const exponent = (mayHaveExponent ? readExponent(cursor, alphabet) : undefined) ?? 0;
  expectEnd(cursor, alphabet, strict);

  const isBijectiveZero = alphabet.kind === 'bijective' && digitsAt === signAt;
  if (cursor.digitCount === 0 && !isBijectiveZero)
    throw invalidNumber('A number needs at least one digit');
  const fractionLength = hasPoint ? cursor.digitCount - integerLength : 0;
  if (strict && hasPoint && (integerLength === 0 || fractionLength === 0)) {
    throw invalidNumber('Strict reading needs a digit on each side of the radix point', pointAt);
  }
  return { negative, digits: cursor.digits, fractionLength, periodLength, exponent };
}

export function readText(
  text: Text,
  alphabet: Alphabet,
  rules: ReadingRules,
  job: Job,
  ignored = alphabet.ignored,
): Steps<Written> {
  if (!ignored) return parse(text, alphabet, rules, job);
  return readIgnoring(text, ignored, (rest) => parse(rest, alphabet, rules, job));
}
