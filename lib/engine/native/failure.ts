import { RadixError } from '../../foundation/errors/radix-error.js';
import { isError } from '../../foundation/errors/realms.js';

const NO_THREAD =
  'The system refused a thread for this job. Allow the process more threads (ulimit -u, or the ' +
  "container's limit on processes) or more memory, or use a call that blocks";

/** Turns an error of the addon into a RadixError, if it is one that a caller can cause. */
export function translated(cause: unknown): unknown {
  if (!isError(cause) || cause instanceof RadixError) return cause;
  const { code, message } = cause;
  if (code === 'EAGAIN') return new RadixError('OUT_OF_MEMORY', NO_THREAD, { cause });
  if (code !== 'OUT_OF_MEMORY' && code !== 'LIMIT_EXCEEDED') return cause;
  return new RadixError(code, `The number is too long: ${message}`, { cause });
}

export function withRadixErrors<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw translated(error);
  }
}
