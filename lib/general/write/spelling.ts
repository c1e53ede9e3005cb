// Spells the pieces of a result.

import { Opening } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import { checkStringLength } from '../../foundation/errors/limits.js';
import { HeapSum } from '../../foundation/memory/heap.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { Piece } from './pieces.js';

/** The units in one part of a text on the native engine. A part takes a few milliseconds. */
const PART_UNITS = 2 ** 20;
/** A part's units on the JS engine. V8's collector would stop to copy parts of 2^17 or fewer. */
const JS_PART_UNITS = 2 ** 18;

/** Yields the text of the pieces in parts. With `areSpent`, the digits may be overwritten. */
export function* spellParts(
  pieces: readonly Piece[],
  notation: Notation,
  job: Job,
  isInParts: boolean,
  areSpent = false,
): Generator<string, void> {
  const partUnits = job.engine.addon ? PART_UNITS : JS_PART_UNITS;
  const stride = isInParts ? Math.ceil(partUnits / notation.unitsPerDigit) : Infinity;
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      yield piece;
      continue;
    }
    const { digits, opening, integerDigitsAfter } = piece;
    for (let start = 0; start < digits.length; start += stride) {
      const end = Math.min(digits.length, start + stride);
      const isWhole = end - start === digits.length;
      const run = {
        digits: isWhole ? digits : digits.subarray(start, end),
        opening: start === 0 ? opening : Opening.nothing,
        integerDigitsAfter:
          integerDigitsAfter === undefined ? undefined : integerDigitsAfter + digits.length - end,
        isSpent: areSpent && isWhole && piece === pieces.at(-1) && job.fillsOwnBuffer(digits),
      };
      yield job.engine.write(notation, run, job.threads);
    }
  }
}

export function* writeText(
  pieces: readonly Piece[],
  notation: Notation,
  job: Job,
  areSpent = false,
): Steps<string> {
  let text = '';
  const heap = new HeapSum();
  for (const part of spellParts(pieces, notation, job, job.control !== undefined, areSpent)) {
    checkStringLength(text.length + part.length);
    // The addon keeps long parts off the heap.
    if (!job.engine.addon) heap.add(part.length);
    text += part;
    if (part.length > 1) yield;
  }
  return text;
}
