// Spells a laid-out result.

import type { Digits } from '../engine/digits.js';
import { Opening } from '../engine/engine.js';
import type { Job } from '../engine/job.js';
import { checkStringLength } from '../errors/limits.js';
import type { Alphabet } from '../system/alphabet.js';
import type { Piece } from './layout.js';

export function writeText(pieces: readonly Piece[], alphabet: Alphabet, job: Job): string {
  let text = '';
  for (const piece of pieces) {
    const part = typeof piece === 'string' ? piece : job.engine.write(alphabet, piece, job.threads);
    checkStringLength(text.length + part.length);
    text += part;
  }
  return text;
}

/** Spells exactly these digits, as an integer. */
export function spellWhole(digits: Digits, alphabet: Alphabet, job: Job): string {
  return job.engine.write(
    alphabet,
    { digits, opening: Opening.number, integerDigitsAfter: 0 },
    job.threads,
  );
}
