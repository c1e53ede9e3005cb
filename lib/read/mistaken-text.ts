// A Uint8Array is an array of digit values, but callers also pass the bytes of a text.

import { located, RadixError } from '../errors/radix-error.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';

const ADVICE = '; a Uint8Array holds digit values, and convertUtf8 takes text';
const SAMPLE_BYTES = 64;

let hasWarned = false;

/** Runs `reading`, which reads the bytes. If they look like text, the error or a warning says so. */
export function* heedingText<T>(bytes: Uint8Array, source: Notation, reading: Steps<T>): Steps<T> {
  const sample = new TextDecoder()
    .decode(bytes.subarray(0, SAMPLE_BYTES), { stream: true })
    .replace(/\s/g, '');
  if (!/^[^\p{Cc}\ufffd]+$/u.test(sample)) return yield* reading;
  try {
    const result = yield* reading;
    if (
      !hasWarned &&
      source.base !== 256 &&
      Array.from(sample).every((character) => source.trie.uses(character))
    ) {
      hasWarned = true;
      const { process } = globalThis as { process?: Partial<NodeJS.Process> };
      process?.emitWarning?.(`radix-gmp: these bytes look like text${ADVICE}`);
    }
    return result;
  } catch (error) {
    if (!(error instanceof RadixError) || error.code !== 'INVALID_DIGIT') throw error;
    throw located(error, '', {}, ADVICE);
  }
}
