// A long number listed with a counter on each line: `14159 26535 : 10`, or `11  89793 23846`.
//
// A block of digits must never be taken for a counter. So the counters must rise, and by no more
// than the text between them could account for.

import { quote } from '../../foundation/errors/describe.js';
import { invalidNumber } from '../../foundation/errors/radix-error.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { WINDOW_UNITS, type Text } from '../../general/read/cursor.js';
import { Rope } from '../../general/read/rope.js';

// Each pattern finds the counter on every line of a text, with the marks that set it apart.

/** Counters that a colon, a bar or brackets set apart. These are tried first. */
const MARKED_STYLES = [
  /^[ \t]*[[(]?(\d[\d,]{0,20})(?:-\d+)?(?:[\])]?[ \t]*[:|]|[\])])/gm,
  /(?:[:|][ \t]*|[[(])(\d[\d,]{0,20})[\])]?[ \t]*$/gm,
];
/** Counters that only white space sets apart from the digits on their line. */
const BARE_STYLES = [
  /^[ \t]*(\d[\d,]{0,20})(?=[ \t]+\S)/gm,
  /(?<=\S)[ \t]{1,200}(\d[\d,]{0,20})[ \t]*$/gm,
];

/** This many lines are sampled to find where a listing has its counters. */
const SAMPLE_LINES = 8;

class Counters {
  count = 0;
  private value = 0;
  private index = 0;

  constructor(private readonly style: RegExp) {}

  /** The first counter that fails to rise, or rises too far. `lines` is at `start` in the text. */
  firstWrong(lines: string, start: number): { counter: string; index: number } | undefined {
    for (const { 0: whole, 1: counter = '', index } of lines.matchAll(this.style)) {
      const value = Number(counter.replaceAll(',', ''));
      const step = value - this.value;
      if (this.count > 0 && (step <= 0 || step > start + index + whole.length - this.index))
        return { counter, index: start + index + whole.indexOf(counter) };
      this.count++;
      this.value = value;
      this.index = start + index;
    }
    return undefined;
  }

  /** Whether the numbers so far are clearly counters. A single one must not exceed `length`. */
  isConvincing(length: number): boolean {
    return this.count > 1 || (this.count === 1 && this.value <= length);
  }
}

/** Whole lines from `start` on, as many as a window holds. */
function linesAt(text: Text, start: number): string {
  const window = text.slice(start, start + WINDOW_UNITS);
  if (start + window.length === text.length) return window;
  return window.slice(0, Math.max(window.lastIndexOf('\n'), window.lastIndexOf('\r')) + 1);
}

const sampleOf = (text: Text): string =>
  linesAt(text, 0)
    .split(/(?<=\n|\r(?!\n))/, SAMPLE_LINES)
    .join('');

/** The pattern of the counters on the first lines, if exactly one pattern fits. */
export function counterStyleOf(text: Text): RegExp | undefined {
  const sample = sampleOf(text);
  for (const styles of [MARKED_STYLES, BARE_STYLES]) {
    const fitting = styles.filter((style) => {
      const counters = new Counters(style);
      return !counters.firstWrong(sample, 0) && counters.isConvincing(sample.length);
    });
    if (fitting.length > 0) return fitting.length === 1 ? fitting[0] : undefined;
  }
  return undefined;
}

/**
 * Whether several lines have counters that only spaces set apart, which would pass for digits. The
 * last line may lack one. Digit blocks of one size may rise by chance, so more lines must rise.
 */
export function hasBareCounters(text: Text): boolean {
  const sample = sampleOf(text).trim();
  const lastLine = Math.max(sample.lastIndexOf('\n'), sample.lastIndexOf('\r'));
  const sizes = new Set(
    sample
      .split(/\s+/)
      .slice(1, -1)
      .map(({ length }) => length),
  );
  const rises = (style: RegExp): boolean => {
    const counters = new Counters(style);
    const wrong = counters.firstWrong(sample, 0)?.index ?? Infinity;
    return wrong > lastLine && counters.count >= (sizes.size > 1 ? 2 : SAMPLE_LINES - 2);
  };
  return BARE_STYLES.some(rises) && !MARKED_STYLES.some(rises);
}

/** Replaces the counters by spaces, so that the index of every digit stays the same. */
export const blanked = (lines: string, style: RegExp): string =>
  lines.replace(style, (counter) => ' '.repeat(counter.length));

export function* withoutCounters(text: Text): Steps<Text> {
  const style = counterStyleOf(text);
  if (!style)
    throw invalidNumber(
      'The first lines have no rising counter, at the start of each or at its end',
      0,
    );
  const counters = new Counters(style);
  const rope = new Rope();
  while (rope.length < text.length) {
    const start = rope.length;
    const lines = linesAt(text, start);
    if (lines === '')
      throw invalidNumber('This line is too long for a listing with counters', start);
    const wrong = counters.firstWrong(lines, start);
    if (wrong)
      throw invalidNumber(
        `${quote(wrong.counter)} should be a counter, but does not follow from the one before`,
        wrong.index,
      );
    const end = start + lines.length;
    rope.append(lines.length, () => blanked(text.slice(start, end), style));
    yield;
  }
  return rope;
}
