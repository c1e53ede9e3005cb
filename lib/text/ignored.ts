// The characters that a system skips are removed before reading, and errors are pointed back at
// the text as it came.

import type { Steps } from '../engine/steps.js';
import { RadixError } from '../errors/radix-error.js';
import { WINDOW_UNITS, type Text } from './cursor.js';
import { Rope } from './rope.js';

/** The text in windows that split no surrogate pair. */
function* windowsOf(text: Text): Generator<string, void> {
  for (let start = 0; start < text.length;) {
    const window = text.slice(start, start + WINDOW_UNITS + 1);
    const splitsPair = (window.codePointAt(WINDOW_UNITS - 1) ?? 0) > 0xffff;
    const whole = splitsPair ? window : window.slice(0, WINDOW_UNITS);
    start += whole.length;
    yield whole;
  }
}

/** Where the unit at `index` of the cleaned text stands in the original. */
function originalIndex(text: Text, ignored: RegExp, index: number): number {
  let original = index;
  let start = 0;
  for (const window of windowsOf(text)) {
    if (start > original) break;
    for (const match of window.matchAll(ignored)) {
      if (start + match.index > original) break;
      original += match[0].length;
    }
    start += window.length;
  }
  return original;
}

export function* readIgnoring<T>(
  text: Text,
  ignored: RegExp,
  read: (cleaned: Text) => Steps<T>,
): Steps<T> {
  const cleaned = new Rope();
  for (const window of windowsOf(text)) {
    cleaned.append(window.replace(ignored, ''));
    yield;
  }
  try {
    return yield* read(cleaned);
  } catch (error) {
    if (!(error instanceof RadixError) || error.index === undefined) throw error;
    throw new RadixError(error.code, error.message, {
      index: originalIndex(text, ignored, error.index),
    });
  }
}
