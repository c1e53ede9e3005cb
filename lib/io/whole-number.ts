// One huge number from bytes to text. Both are handled in pieces, so neither has to fit a string.

import type { Conversion } from '../convert/conversion.js';
import { valueOf } from '../convert/value.js';
import { runJobLater, type Job } from '../engine/job.js';
import { awaited, type Steps } from '../engine/steps.js';
import type { Watch } from '../engine/watch.js';
import { overLimit } from '../errors/limits.js';
import { RadixError } from '../errors/radix-error.js';
import { anyOf, type Alphabet } from '../system/alphabet.js';
import { Role } from '../system/symbol-trie.js';
import type { Text } from '../text/cursor.js';
import { windowsOf } from '../text/ignored.js';
import { readText } from '../text/read-text.js';
import { Rope } from '../text/rope.js';
import { spellParts } from '../text/write-text.js';
import type { Written } from '../text/written.js';
import type { Chunk } from './decoder.js';
import { CONTEXT_UNITS, diagnose } from './diagnosis.js';
import { decoderFor, longestInput, type InputRules } from './input-rules.js';

export type Source = AsyncIterable<Chunk> | Iterable<Chunk>;
export type Sink = (data: string | Uint8Array) => Promise<void>;

/** While loading, memory is checked this far ahead. */
const LOAD_STEP_BYTES = 2 ** 24;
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

/** The input as text that is kept off the JavaScript heap, which is far smaller than the memory. */
function* load(input: Source, conversion: Conversion, rules: InputRules, job: Job): Steps<Text> {
  const rope = new Rope();
  let checkedBytes = LOAD_STEP_BYTES;
  const keep = (text: string): void => {
    const encoding = /[\u0100-\uffff]/.test(text) ? 'utf16le' : 'latin1';
    const bytes = Buffer.from(text, encoding);
    checkedBytes -= bytes.length;
    rope.append(text.length, () => bytes.toString(encoding));
    if (rope.length > longestInput(conversion))
      throw overLimit('The input', 'maxDigits', job.limits);
  };

  const decoder = decoderFor(conversion, rules);
  const chunks =
    Symbol.asyncIterator in input ? input[Symbol.asyncIterator]() : input[Symbol.iterator]();
  for (;;) {
    yield;
    const next = yield* awaited(Promise.resolve(chunks.next()));
    if (next.done) break;
    for (const text of decoder.write(next.value)) keep(text);
    if (checkedBytes > 0) continue;
    // What is loaded will be needed at least once more, as digits.
    yield* job.reserve(rope.length + LOAD_STEP_BYTES);
    checkedBytes = LOAD_STEP_BYTES;
  }
  keep(decoder.end());
  return rope;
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

function* readBody(
  text: Text,
  { source, settings }: Conversion,
  rules: InputRules,
  job: Job,
): Steps<Written> {
  const first = yield* lineAt(text, Infinity, rules.skip + 1);
  const skipped = first.number > rules.skip ? first.start : text.length;
  const body: Text = {
    length: text.length - skipped,
    slice: (start, end) => text.slice(skipped + start, skipped + end),
  };
  try {
    return yield* readText(body, source, settings, job, layoutOf(source));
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

export function convertWhole(
  input: Source,
  output: Sink,
  conversion: Conversion,
  rules: InputRules,
  watch: Watch,
): Promise<void> {
  const { source, target, settings } = conversion;
  function* read(job: Job): Steps<Written> {
    const text = yield* load(input, conversion, rules, job);
    yield* conversion.admit(text.length, job);
    return yield* readBody(text, conversion, rules, job);
  }
  return runJobLater(settings, watch, function* (job) {
    const value = yield* valueOf(yield* read(job), source.base, job);
    const pieces = yield* target.arrange(value, false, job);
    for (const part of spellParts(pieces, target.alphabet, job)) yield output(part);
    if (!target.alphabet.breaksLines) yield output('\n');
  });
}
