// One huge number from bytes to text. Both are handled in pieces, so neither has to fit a string.

import type { Conversion } from '../convert/conversion.js';
import { forOneUse, valueOf } from '../convert/value.js';
import type { Job } from '../engine/job.js';
import { runJobAsync } from '../engine/run.js';
import type { Steps } from '../engine/steps.js';
import type { AsyncControl } from '../engine/async-control.js';
import { argument } from '../errors/arguments.js';
import { RadixError } from '../errors/radix-error.js';
import { anyOf, type Alphabet } from '../system/alphabet.js';
import { Role } from '../system/symbol-trie.js';
import { WINDOW_UNITS, type Text } from '../text/cursor.js';
import { windowsOf } from '../text/ignored.js';
import type { Piece } from '../text/layout.js';
import { readText } from '../text/read-text.js';
import { spellParts } from '../text/write-text.js';
import { atLine, columnAfter } from './diagnosis.js';
import { hintFor, MAX_SUSPECT_UNITS, type Suspect } from './hints.js';
import type { InputRules } from './input-rules.js';
import { loadText, type Source } from './load.js';
import { blanked, counterStyleOf, withoutCounters } from './listing.js';
import { ofNumbers } from './text-conversion.js';

export type Sink = (data: string | Uint8Array) => Promise<void>;

const SPACES = Array.from('\t\n\v\f\r \u00a0\u2002\u2003\u2007\u2009\u202f\u3000\ufeff');

/** White space wraps lines and sets blocks apart, unless it could mean something. */
function layoutOf(alphabet: Alphabet, strict: boolean): RegExp | undefined {
  const { trie, definition, ignored } = alphabet;
  // If white space separates digits, it must stay: `1 2` and `3` on two lines would otherwise be
  // read as 1 and 23.
  if (definition.delimiter?.trim() === '' || definition.layout) return ignored;
  const symbols = trie.tokens.filter(({ role, text }) => role !== Role.group || text.trim() !== '');
  const skipped = anyOf([
    ...definition.ignore,
    ...SPACES.filter((space) => !symbols.some(({ text }) => text.includes(space))),
  ]);
  // bc and dc end a line with a backslash where the number goes on.
  const continues = !strict && alphabet.isFree('\\') && !alphabet.breaksLines;
  return skipped && continues
    ? new RegExp(`${skipped.source}|\\\\(?=[\\r\\n])`, skipped.flags)
    : skipped;
}

interface Line {
  readonly number: number;
  readonly start: number;
}

/** The last line that starts at or before `offset`, or line `number` if that comes first. */
function* lineAt(text: Text, offset: number, number = Infinity): Steps<Line> {
  let line = { number: 1, start: 0 };
  for (const [start, window] of windowsOf(text)) {
    // One more unit shows whether a return at the end has its line feed.
    for (const { index } of (
      window + text.slice(start + window.length, start + window.length + 1)
    ).matchAll(/\n|\r(?!\n)/g)) {
      if (index === window.length) break;
      if (start + index >= offset || line.number === number) return line;
      line = { number: line.number + 1, start: start + index + 1 };
    }
    if (start >= offset || line.number === number) break;
    yield;
  }
  return line;
}

/** Loads the input, and has `read` take what follows its header lines, skipping their layout. */
export function* readWhole<T>(
  input: Source,
  conversion: Conversion,
  rules: InputRules,
  job: Job,
  read: (body: Text, layout: RegExp | undefined) => Steps<T>,
): Steps<T> {
  const layout = layoutOf(conversion.source, conversion.settings.strict);
  if (rules.counters && (!layout || ' '.search(layout) < 0))
    throw argument.error('Counters cannot be told from the digits of a system that uses spaces');
  const { text, badLine } = yield* loadText(input, conversion, rules, job);
  yield* conversion.admit(text.length, job);
  const first = yield* lineAt(text, Infinity, rules.skip + 1);
  const skipped = first.number > rules.skip ? first.start : text.length;
  const body: Text = {
    length: text.length - skipped,
    slice: (start, end) => text.slice(skipped + start, skipped + end),
  };
  try {
    return yield* read(rules.counters ? yield* withoutCounters(body) : body, layout);
  } catch (error) {
    if (!(error instanceof RadixError) || error.index === undefined) throw error;
    const fault = skipped + error.index;
    const { number: line, start } = yield* lineAt(text, fault);
    const { start: next, number: following } = yield* lineAt(
      text,
      start + MAX_SUSPECT_UNITS,
      line + 1,
    );
    const whole = text.slice(start, following > line ? next : start + MAX_SUSPECT_UNITS + 1);
    const style = rules.counters ? undefined : counterStyleOf(body);
    const cleaned = (lines: string): string => (layout ? lines.replace(layout, '') : lines);
    const suspect: Suspect = {
      text: cleaned(whole),
      look: whole,
      bytes: badLine,
      valueIn: cleaned,
      skip:
        start - skipped < WINDOW_UNITS && text.slice(skipped, start).trim() === ''
          ? line
          : undefined,
      otherCures: (trial) =>
        style && whole.length < WINDOW_UNITS && trial.converts(cleaned(blanked(whole, style)))
          ? [
              {
                purpose: 'a listing with a counter on each line',
                options: [['counters']],
                isSure: true,
              },
            ]
          : [],
    };
    const omitted = Math.max(0, fault - start - WINDOW_UNITS);
    const column = columnAfter(text.slice(start + omitted, fault), omitted);
    throw atLine(
      error,
      line,
      column,
      hintFor(error, suspect, ofNumbers(conversion), rules.spellOption),
    );
  }
}

export function* writeWhole(
  pieces: readonly Piece[],
  alphabet: Alphabet,
  output: Sink,
  job: Job,
): Steps<void> {
  for (const part of spellParts(pieces, alphabet, job)) yield output(part);
  if (!alphabet.breaksLines) yield output('\n');
}

export function convertWhole(
  input: Source,
  output: Sink,
  conversion: Conversion,
  rules: InputRules,
  control: AsyncControl,
): Promise<void> {
  const { source, target, settings } = conversion;
  return runJobAsync(settings, control, function* (job) {
    const written = yield* readWhole(input, conversion, rules, job, (text, layout) =>
      readText(text, source, settings, job, layout),
    );
    const pieces = yield* target.arrange(
      forOneUse(yield* valueOf(written, source, job, target)),
      false,
      job,
    );
    yield* writeWhole(pieces, target.alphabet, output, job);
  });
}
