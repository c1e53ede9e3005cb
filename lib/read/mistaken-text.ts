// A Uint8Array is an array of digit values, but callers also pass the bytes of a text.

import { located, RadixError } from '../errors/radix-error.js';
import { isBytes } from '../errors/realms.js';
import type { Steps } from '../runtime/steps.js';
import type { Notation } from '../system/notation.js';

const ADVICE =
  "; a Uint8Array holds digit values, and a converter's convertUtf8 takes bytes of text";
const SAMPLE_BYTES = 64;

let hasWarned = false;

/** The start of the bytes without its white space, if they are text. */
function textIn(value: unknown): string | undefined {
  if (!isBytes(value)) return undefined;
  const sample = new TextDecoder().decode(value.subarray(0, SAMPLE_BYTES), { stream: true });
  const text = sample.replace(/\s/g, '');
  return /^[^\p{Cc}\ufffd]+$/u.test(text) ? text : undefined;
}

/** Runs `reading`, which reads the value. If that looks like text, the error or a warning says so. */
export function* heedingText<T>(value: unknown, source: Notation, reading: Steps<T>): Steps<T> {
  let result;
  try {
    result = yield* reading;
  } catch (error) {
    const isMistaken =
      error instanceof RadixError && error.code === 'INVALID_DIGIT' && textIn(value);
    throw isMistaken ? located(error, '', {}, ADVICE) : error;
  }
  const text = hasWarned || source.base === 256 ? undefined : textIn(value);
  if (text && Array.from(text).every((character) => source.trie.uses(character))) {
    hasWarned = true;
    const { process } = globalThis as { process?: Partial<NodeJS.Process> };
    process?.emitWarning?.(`radix-gmp was given bytes that look like text${ADVICE}`);
  }
  return result;
}
