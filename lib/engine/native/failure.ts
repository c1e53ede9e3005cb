import { RadixError } from '../../errors/radix-error.js';

/** Gives the addon's errors that a caller can cause the type of all others. */
export function translated(cause: unknown): unknown {
  if (!(cause instanceof Error) || cause instanceof RadixError || !('code' in cause)) return cause;
  if (cause.code !== 'OUT_OF_MEMORY' && cause.code !== 'LIMIT_EXCEEDED') return cause;
  return new RadixError(cause.code, `The number is too long: ${cause.message}`, { cause });
}

export function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw translated(error);
  }
}
