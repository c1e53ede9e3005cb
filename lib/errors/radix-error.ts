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

  constructor(code: RadixErrorCode, message: string, details: RadixErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    if (details.index !== undefined) this.index = details.index;
  }

  static {
    this.prototype.name = 'RadixError';
  }
}
