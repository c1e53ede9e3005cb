// One huge number from bytes to text. Both are handled in pieces, so neither has to fit a string.

import type { Conversion } from '../conversion/conversion.js';
import { admit } from '../conversion/general-path.js';
import { argument } from '../errors/arguments.js';
import { option } from '../errors/phrase.js';
import { RadixError } from '../errors/radix-error.js';
import { hintFor, MAX_SUSPECT_UNITS, type Suspect } from '../hints/hints.js';
import { atLine, columnAfter } from '../hints/place.js';
import type { Job } from '../jobs/job.js';
import { runJobAsync } from '../jobs/run.js';
import { forOneUse, valueOf } from '../plan/value.js';
import { WINDOW_UNITS, type Text } from '../read/cursor.js';
import { windowsOf } from '../read/ignored.js';
import { readText } from '../read/syntax.js';
import type { AsyncControl } from '../runtime/async-control.js';
import type { Steps } from '../runtime/steps.js';
import type { InputSettings } from '../streams/input/settings.js';
import type { Sink } from '../streams/output/output-buffer.js';
import { anyOf, type Notation } from '../system/notation.js';
import { Role } from '../system/symbols/trie.js';
import { arrange } from '../write/format.js';
import type { Piece } from '../write/pieces.js';
import { spellParts } from '../write/spelling.js';
import { blanked, counterStyleOf, withoutCounters } from './listing.js';
import { loadText, type Source } from './load.js';

const SPACES = Array.from('\t\n\v\f\r \u00a0\u2002\u2003\u2007\u2009\u202f\u3000\ufeff');

/** White space wraps lines and sets blocks apart, unless it could mean something. */
function spacingOf(notation: Notation, strict: boolean): RegExp | undefined {
  const { trie, definition, ignored } = notation;
  // If white space separates digits, it must stay: `1 2` and `3` on two lines would otherwise be
  // read as 1 and 23.
  if (definition.delimiter?.trim() === '' || definition.layout) return ignored;
  const symbols = trie.tokens.filter(({ role, text }) => role !== Role.group || text.trim() !== '');
  const skipped = anyOf([
    ...definition.ignore,
    ...SPACES.filter((space) => !symbols.some(({ text }) => text.includes(space))),
  ]);
  // bc and dc end a line with a backslash where the number goes on.
  const continues = !strict && notation.isFree('\\') && !notation.breaksLines;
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

/** Loads the input, and has `read` take what follows its header lines, skipping its white space. */
export function* readWhole<T>(
  input: Source,
  conversion: Conversion,
  given: InputSettings,
  job: Job,
  read: (body: Text, spacing: RegExp | undefined) => Steps<T>,
): Steps<T> {
  const spacing = spacingOf(conversion.source, conversion.settings.strict);
  if (given.counters && (!spacing || ' '.search(spacing) < 0))
    throw argument.error('Counters cannot be told from the digits of a system that uses spaces');
  const { text, badLine } = yield* loadText(input, conversion, given, job);
  yield* admit(text.length, conversion, job);
  const first = yield* lineAt(text, Infinity, given.skip + 1);
  const skipped = first.number > given.skip ? first.start : text.length;
  const body: Text = {
    length: text.length - skipped,
    slice: (start, end) => text.slice(skipped + start, skipped + end),
  };
  try {
    return yield* read(given.counters ? yield* withoutCounters(body) : body, spacing);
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
    const style = given.counters ? undefined : counterStyleOf(body);
    const cleaned = (lines: string): string => (spacing ? lines.replace(spacing, '') : lines);
    const suspect: Suspect = {
      text: cleaned(whole),
      fullLine: whole,
      saved: badLine && { bytes: badLine, valueIn: cleaned },
      skip:
        start - skipped < WINDOW_UNITS && text.slice(skipped, start).trim() === ''
          ? line
          : undefined,
      otherCures: (trial) =>
        style && whole.length < WINDOW_UNITS && trial.converts(cleaned(blanked(whole, style)))
          ? [
              {
                purpose: 'a listing with a counter on each line',
                use: option('counters', true),
                isSure: true,
              },
            ]
          : [],
    };
    const omitted = Math.max(0, fault - start - WINDOW_UNITS);
    const column = columnAfter(text.slice(start + omitted, fault), omitted);
    throw atLine(error, line, column, hintFor(error, suspect, conversion));
  }
}

export function* writeWhole(
  pieces: readonly Piece[],
  notation: Notation,
  output: Sink,
  job: Job,
): Steps<void> {
  for (const part of spellParts(pieces, notation, job)) yield output(part);
  if (!notation.breaksLines) yield output('\n');
}

export function convertWhole(
  input: Source,
  output: Sink,
  conversion: Conversion,
  given: InputSettings,
  control: AsyncControl,
): Promise<void> {
  const { source, target, settings } = conversion;
  return runJobAsync(settings, control, function* (job) {
    const written = yield* readWhole(input, conversion, given, job, (text, spacing) =>
      readText(text, source, settings, job, spacing),
    );
    const pieces = yield* arrange(
      forOneUse(yield* valueOf(written, source, job, conversion)),
      conversion,
      false,
      job,
    );
    yield* writeWhole(pieces, target, output, job);
  });
}
