// Two numbers with a slash between them: `1/6`. Conversions and RadixNumber both read them here.

import type { Job } from '../../engine/jobs/job.js';
import { invalidNumber, located, RadixError } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Notation } from '../../system/notation.js';
import type { ReadSettings } from '../../system/settings.js';
import { partOf, type Text } from './cursor.js';
import { windowsOf } from './ignored.js';
import { readText } from './syntax.js';
import type { Written } from './written.js';

/** Reads the numerator or the denominator. It is never an ID, so it may have any exponent. */
export function* readTerm(
  text: Text,
  notation: Notation,
  settings: ReadSettings,
  job: Job,
  ignored?: RegExp,
): Steps<Written> {
  const term = yield* readText(
    text,
    notation,
    { ...settings, refusesRoundedIds: false },
    job,
    ignored,
  );
  if (term.periodLength === 0) return term;
  throw invalidNumber('The terms of a ratio cannot have repeating digits');
}

/** Calls `read` on the text on each side of the slash. Returns `undefined` if there is no slash. */
export function* readRatio<Term>(
  text: Text,
  read: (term: Text) => Steps<Term>,
): Steps<[numerator: Term, denominator: Term, denominatorIndex: number] | undefined> {
  let slash = -1;
  for (const [at, window] of windowsOf(text)) {
    if (at > 0) yield;
    for (let index = -1; (index = window.indexOf('/', index + 1)) >= 0; slash = at + index)
      if (slash >= 0) throw invalidNumber('A ratio has only one slash', at + index);
  }
  if (slash < 0) return undefined;
  let start = 0;
  try {
    const numerator = yield* read(partOf(text, 0, slash));
    start = slash + 1;
    return [numerator, yield* read(partOf(text, start, text.length)), start];
  } catch (error) {
    if (!(error instanceof RadixError)) throw error;
    throw located(error, '', { index: start + (error.index ?? 0) });
  }
}
