// A Uint8Array is an array of digit values, but callers also pass the bytes of a text.

import type { Digits } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { argument } from '../../foundation/errors/arguments.js';
import { located, RadixError } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import { readArray } from './array.js';

const SAMPLE_BYTES = 64;

/** Reads bytes as digit values. Outside base 256, throws if as text they spell another number. */
export function* readBytes(bytes: Uint8Array, source: Notation, job: Job): Steps<Digits> {
  const sample = new TextDecoder()
    .decode(bytes.subarray(0, SAMPLE_BYTES), { stream: true })
    .replace(/\s/g, '');
  const symbols = /[\p{Cc}\ufffd]/u.test(sample) ? [] : Array.from(sample);
  let digits;
  try {
    digits = yield* readArray(bytes, source.base, source, job);
  } catch (error) {
    if (symbols.length === 0 || !(error instanceof RadixError) || error.code !== 'INVALID_DIGIT')
      throw error;
    throw located(error, '', {}, '; a Uint8Array holds digit values, and convertUtf8 takes text');
  }
  const differs = (symbol: string): boolean =>
    ![undefined, symbol.charCodeAt(0)].includes(source.digitValue(symbol));
  if (source.base === 256 || !symbols.some(differs) || !symbols.every((one) => source.uses(one)))
    return digits;
  throw argument.error(
    'These bytes may be text or digit values. For text, use convertUtf8 or pass a string; for digit values, pass Array.from(bytes)',
  );
}
