// Encodes a result as UTF-8, in parts, so that it need not fit a string.

import type { NewBytes } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import { RadixError } from '../../foundation/errors/radix-error.js';
import type { Piece } from '../../general/write/pieces.js';
import { spellParts } from '../../general/write/spelling.js';
import type { Notation } from '../../system/notation.js';

let encoder: InstanceType<typeof TextEncoder> | undefined;

export const encoded = (text: string): NewBytes => (encoder ??= new TextEncoder()).encode(text);

/** Encodes a result as UTF-8. Throws for a lone surrogate, which encoding would replace. */
export function utf8Of(text: string): NewBytes {
  if (!/\p{Surrogate}/u.test(text)) return encoded(text);
  throw new RadixError(
    'UNREPRESENTABLE',
    'The result has half a surrogate pair, which UTF-8 cannot hold',
  );
}

export function* spellUtf8(
  pieces: readonly Piece[],
  notation: Notation,
  job: Job,
): Generator<NewBytes, void, undefined> {
  for (const part of spellParts(pieces, notation, job, true)) if (part !== '') yield utf8Of(part);
}
