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
  readonly cause?: unknown;
}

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
  /** Where one symbol is at fault: its UTF-16 offset in the text, or its index in the array. */
  declare readonly index?: number;
  /** In a batch, the index of the value that failed. */
  declare readonly item?: number;
  /** In a stream or a file, where the fault is. Both count from 1; the column, in characters. */
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: RadixErrorCode, message: string, details: RadixErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    for (const key of ['index', 'item', 'line', 'column'] as const) {
      if (details[key] !== undefined) Object.assign(this, { [key]: details[key] });
    }
  }

  static {
    this.prototype.name = 'RadixError';
  }
}

/** The same failure, with more about where it is. */
export function located(
  error: RadixError,
  message: string,
  details: RadixErrorDetails,
): RadixError {
  return new RadixError(error.code, message, {
    index: error.index,
    cause: error.cause,
    ...details,
  });
}

/**
 * Adds the index of a value in a batch or a column to its error. An error that is no RadixError is
 * thrown again.
 */
export function atItem(error: unknown, item: number): RadixError {
  if (!(error instanceof RadixError)) throw error;
  return located(error, `Item ${item}: ${error.message}`, { item });
}

/** Moves an error's index by `offset`, from a part of some text to the whole of it. */
export function movedBy(offset: number, error: unknown): unknown {
  if (!(error instanceof RadixError) || error.index === undefined) return error;
  return located(error, error.message, { index: error.index + offset });
}
