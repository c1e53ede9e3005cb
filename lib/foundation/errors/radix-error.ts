import { spelled, type Phrase } from './phrase.js';

/** Why a call failed. Programs should branch on this, not on the message. */
export type RadixErrorCode =
  | 'INVALID_SYSTEM'
  | 'INVALID_DIGIT'
  | 'INVALID_NUMBER'
  | 'INVALID_ARGUMENT'
  | 'UNREPRESENTABLE'
  | 'INEXACT'
  | 'OVERFLOW'
  | 'DOMAIN'
  | 'LIMIT_EXCEEDED'
  | 'OUT_OF_MEMORY'
  | 'NATIVE_UNAVAILABLE';

/** Where a fault lies. */
export interface RadixErrorDetails {
  readonly index?: number | undefined;
  readonly item?: number | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly field?: string | number | undefined;
  readonly cause?: unknown;
}

/** The parts of an error's message. */
export interface Wording {
  readonly problem: Phrase;
  /** What to do about it. It follows the problem, so it starts with its own punctuation. */
  readonly advice?: Phrase | undefined;
}

const WORDING = Symbol('wording');

/**
 * The one error type of this package.
 *
 * @example
 * try {
 *   convert('12G', 16, 10);
 * } catch (error) {
 *   if (error instanceof RadixError) console.log(error.code, error.index); // INVALID_DIGIT 2
 * }
 */
export class RadixError extends Error {
  readonly code: RadixErrorCode;
  /** Where one symbol is at fault: its UTF-16 offset in the text, or its index in the array or the bytes. */
  declare readonly index?: number;
  /** In a batch, the index of the value that failed. */
  declare readonly item?: number;
  /** In a stream or a file, the fault's line. Lines and columns (in characters) count from 1. */
  declare readonly line?: number;
  declare readonly column?: number;
  /** In a table, the field whose value failed, by the name or number that the caller gave. */
  declare readonly field?: string | number;
  /** @internal */
  declare readonly [WORDING]?: Wording;

  constructor(code: RadixErrorCode, message: string, details: RadixErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    for (const key of ['index', 'item', 'line', 'column', 'field'] as const) {
      if (details[key] !== undefined) Object.assign(this, { [key]: details[key] });
    }
  }

  static {
    this.prototype.name = 'RadixError';
  }
}

/** The error for input that is not a number, where no single digit is at fault. */
export function invalidNumber(reason: string, index?: number): RadixError {
  return new RadixError('INVALID_NUMBER', reason, { index });
}

/** An error whose message names options or gives advice. */
export function worded(
  code: RadixErrorCode,
  wording: Wording,
  details?: RadixErrorDetails,
): RadixError {
  const { problem, advice } = wording;
  // A plain message needs no record of its parts, which would add a tenth to the cost of a failure.
  if (typeof problem === 'string' && advice === undefined)
    return new RadixError(code, problem, details);
  const message = spelled([problem, advice ?? '']);
  return Object.defineProperty(new RadixError(code, message, details), WORDING, { value: wording });
}

export function wordingOf(error: RadixError): Wording {
  return error[WORDING] ?? { problem: error.message };
}

/** Copies an error with `place` before its message, new `details`, and perhaps other advice. */
export function located(
  error: RadixError,
  place: string,
  details: RadixErrorDetails,
  advice = wordingOf(error).advice,
): RadixError {
  const { problem } = wordingOf(error);
  const wording = {
    problem: typeof problem === 'string' ? place + problem : [place, problem],
    advice,
  };
  return worded(error.code, wording, { index: error.index, cause: error.cause, ...details });
}

/** Adds the index of a value in a list or a column to its error. */
export function atItem(error: RadixError, item: number): RadixError {
  return located(error, `Item ${item}: `, { item });
}

/** Runs `work`, and returns `undefined` for a RadixError: any, or only one that `isExpected`. */
export function unlessRefused<T>(
  work: () => T,
  isExpected?: (code: RadixErrorCode) => boolean,
): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RadixError && (isExpected?.(error.code) ?? true)) return undefined;
    throw error;
  }
}
