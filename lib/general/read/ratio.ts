// Two numbers with a slash between them: `1/6`.

import { located, RadixError, invalidNumber } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { partOf, type Text } from './cursor.js';
import { windowsOf } from './ignored.js';
import type { Written } from './written.js';

export const secondSlash = (index: number): RadixError =>
  invalidNumber('A ratio has only one slash', index);

/** Places a fault of the term at `start` in the whole ratio. */
export const inTerm = (start: number, error: unknown): unknown =>
  error instanceof RadixError ? located(error, '', { index: start + (error.index ?? 0) }) : error;

/** The index of the one slash, or −1. */
function* slashIn(text: Text): Steps<number> {
  let slash = -1;
  for (const [start, window] of windowsOf(text)) {
    for (const { index } of window.matchAll(/\//g)) {
      if (slash >= 0) throw secondSlash(start + index);
      slash = start + index;
    }
    yield;
  }
  return slash;
}

/** Text without a slash is one number. */
export function* readRatio(
  text: Text,
  readWhole: () => Steps<Written>,
  read: (term: Text) => Steps<Written>,
): Steps<Written> {
  const slash = yield* slashIn(text);
  if (slash < 0) return yield* readWhole();
  function* readTerm(start: number, end: number): Steps<Written> {
    try {
      const term = yield* read(partOf(text, start, end));
      if (term.periodLength === 0) return term;
      throw invalidNumber('The terms of a ratio cannot have repeating digits');
    } catch (error) {
      throw inTerm(start, error);
    }
  }
  const numerator = yield* readTerm(0, slash);
  return {
    ...numerator,
    denominator: { ...(yield* readTerm(slash + 1, text.length)), index: slash + 1 },
  };
}
