// The characters that a system ignores are removed before reading, and an error's index is mapped
// back to the original text.

import { located, RadixError } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { WINDOW_UNITS, type Text } from './cursor.js';
import { Rope } from './rope.js';

/** The text in windows that split no surrogate pair and no line continuation, each with its offset. */
export function* windowsOf(text: Text): Generator<[start: number, window: string], void> {
  for (let start = 0; start < text.length;) {
    const window = text.slice(start, start + WINDOW_UNITS + 1);
    const splitsPair = (window.codePointAt(WINDOW_UNITS - 1) ?? 0) > 0xffff;
    const whole =
      splitsPair || /^\\[\r\n]/.test(window.slice(WINDOW_UNITS - 1))
        ? window
        : window.slice(0, WINDOW_UNITS);
    yield [start, whole];
    start += whole.length;
  }
}

/** Where the unit at `index` of the cleaned text stands in the original. */
function* originalIndex(text: Text, ignored: RegExp, index: number): Steps<number> {
  let original = index;
  for (const [start, window] of windowsOf(text)) {
    if (start > original) break;
    for (const match of window.matchAll(ignored)) {
      if (start + match.index > original) break;
      original += match[0].length;
    }
    yield;
  }
  return original;
}

/**
 * The text without its ignored characters. Each window is cleaned again when it is read, which
 * costs less than a second copy of a file. A window that is nearly all ignored is cached, because
 * one step could otherwise clean any number of such windows.
 */
function* cleaned(text: Text, ignored: RegExp): Steps<Text> {
  if (text.length <= WINDOW_UNITS) return text.slice(0, text.length).replace(ignored, '');
  const rope = new Rope();
  for (const [start, window] of windowsOf(text)) {
    const end = start + window.length;
    const rest = window.replace(ignored, '');
    const kept = 4 * rest.length < window.length ? rest : undefined;
    rope.append(rest.length, () => kept ?? text.slice(start, end).replace(ignored, ''));
    yield;
  }
  return rope;
}

export function* readIgnoring<T>(
  text: Text,
  ignored: RegExp,
  read: (rest: Text) => Steps<T>,
): Steps<T> {
  try {
    return yield* read(yield* cleaned(text, ignored));
  } catch (error) {
    if (!(error instanceof RadixError) || error.index === undefined) throw error;
    throw located(error, '', {
      index: yield* originalIndex(text, ignored, error.index),
    });
  }
}
