// One huge number from bytes to text. Both are handled in pieces, so neither has to fit a string.

import type { Conversion } from '../convert/conversion.js';
import { valueOf } from '../convert/value.js';
import type { Job } from '../engine/job.js';
import { runJobAsync } from '../engine/run.js';
import type { Steps } from '../engine/steps.js';
import type { AsyncControl } from '../engine/async-control.js';
import { RadixError } from '../errors/radix-error.js';
import { anyOf, type Alphabet } from '../system/alphabet.js';
import { Role } from '../system/symbol-trie.js';
import type { Text } from '../text/cursor.js';
import { windowsOf } from '../text/ignored.js';
import type { Piece } from '../text/layout.js';
import { readText } from '../text/read-text.js';
import { spellParts } from '../text/write-text.js';
import { CONTEXT_UNITS, diagnose } from './diagnosis.js';
import type { InputRules } from './input-rules.js';
import { loadText, type Source } from './load.js';

export type Sink = (data: string | Uint8Array) => Promise<void>;

const SPACES = Array.from('\t\n\v\f\r \u00a0\u2002\u2003\u2007\u2009\u202f\u3000\ufeff');

/** White space wraps lines and sets blocks apart, unless it could mean something. */
function layoutOf({ trie, definition, ignored }: Alphabet): RegExp | undefined {
  // Without it, `1 2` and `3` on two lines would be read as 1 and 23.
  if (definition.delimiter?.trim() === '') return ignored;
  const symbols = trie.tokens.filter(({ role, text }) => role !== Role.group || text.trim() !== '');
  return anyOf([
    ...definition.ignore,
    ...SPACES.filter((space) => !symbols.some(({ text }) => text.includes(space))),
  ]);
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
  const text = yield* loadText(input, conversion, rules, job);
  yield* conversion.admit(text.length, job);
  const first = yield* lineAt(text, Infinity, rules.skip + 1);
  const skipped = first.number > rules.skip ? first.start : text.length;
  const body: Text = {
    length: text.length - skipped,
    slice: (start, end) => text.slice(skipped + start, skipped + end),
  };
  try {
    return yield* read(body, layoutOf(conversion.source));
  } catch (error) {
    if (!(error instanceof RadixError) || error.index === undefined) throw error;
    const fault = skipped + error.index;
    const { number: line, start } = yield* lineAt(text, fault);
    const omitted = Math.max(0, fault - start - CONTEXT_UNITS);
    const [before, after] = [
      text.slice(start + omitted, fault),
      text.slice(fault, fault + CONTEXT_UNITS),
    ];
    const couldBeHeader =
      start - skipped < CONTEXT_UNITS && text.slice(skipped, start).trim() === '';
    throw diagnose(
      error,
      { line, before, after, omitted, couldBeHeader, couldHaveColumns: false },
      rules.spellOption,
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
    const pieces = yield* target.arrange(yield* valueOf(written, source, job), false, job);
    yield* writeWhole(pieces, target.alphabet, output, job);
  });
}
