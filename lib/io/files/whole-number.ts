// One huge number from bytes to text. Both are handled in pieces, so neither has to fit a string.

import type { Conversion } from '../../convert/prepared/conversion.js';
import { chosenBy } from '../../convert/prepared/prepare.js';
import type { Blocks } from '../../convert/utf8/blocks.js';
import { convertNatively } from '../../convert/utf8/convert.js';
import { spellUtf8 } from '../../convert/utf8/output.js';
import { Utf8Text } from '../../convert/utf8/text.js';
import type { Job } from '../../engine/jobs/job.js';
import { runJobAsync } from '../../engine/jobs/run.js';
import { argument } from '../../foundation/errors/arguments.js';
import { option } from '../../foundation/errors/phrase.js';
import { RadixError, worded } from '../../foundation/errors/radix-error.js';
import type { AsyncControl } from '../../foundation/runtime/async-control.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { admit, piecesFor, readFor } from '../../general/general-path.js';
import { partOf, WINDOW_UNITS, type Text } from '../../general/read/cursor.js';
import { windowsOf } from '../../general/read/ignored.js';
import { LITERAL_UNITS } from '../../general/read/literal.js';
import { anyOf, type Notation } from '../../system/notation.js';
import { Role } from '../../system/symbols/trie.js';
import {
  hintFor,
  MAX_SUSPECT_UNITS,
  OPENING_UNITS,
  strayLineError,
  type Suspect,
} from '../hints/hints.js';
import { atLine, columnAfter } from '../hints/place.js';
import { afterLastBreak, lineEnd } from '../input/line-breaks.js';
import type { InputSettings } from '../input/settings.js';
import type { Sink } from '../output/output-buffer.js';
import { blanked, counterStyleOf, hasBareCounters, withoutCounters } from './listing.js';
import { loadText, type Source } from './load.js';

const SPACES = Array.from('\t\n\v\f\r \u00a0\u2002\u2003\u2007\u2009\u202f\u3000\ufeff');

/** Matches what to skip in a file: ignored characters, and white space that is not significant. */
function spacingOf(notation: Notation, strict: boolean): RegExp | undefined {
  const { trie, definition, ignored } = notation;
  // If white space separates digits, it must stay: `1 2` and `3` on two lines would otherwise be
  // read as 1 and 23.
  if (definition.delimiter?.trim() === '' || definition.layout) return ignored;
  const marks = trie.tokens.filter(({ role, text }) => role !== Role.group || text.trim() !== '');
  const symbols = [
    ...marks.map(({ text }) => text),
    ...(definition.prefix ?? []),
    ...(definition.suffix ?? []),
  ];
  const skipped = anyOf([
    ...definition.ignore,
    ...SPACES.filter((space) => !symbols.some((text) => text.includes(space))),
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
    // One unit past the window shows whether a carriage return at its end is part of a CRLF.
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

/** The line around the invalid byte at `fault`, up to a window each way, for an encoding hint. */
function badLineIn(blocks: Blocks, fault: number): Buffer {
  const near = blocks.slice(Math.max(0, fault - WINDOW_UNITS), fault + WINDOW_UNITS);
  const start = Math.min(fault, WINDOW_UNITS);
  const bytes = Buffer.from(near);
  const end = lineEnd(bytes, start);
  return bytes.subarray(afterLastBreak(bytes.subarray(0, start)), end < 0 ? undefined : end);
}

/** Calls `read` on the text after the header lines, and frees the blocks. Adds hints to errors. */
export function* readWhole<T>(
  blocks: Blocks,
  conversion: Conversion,
  given: InputSettings,
  job: Job,
  read: (body: Text, spacing: RegExp | undefined) => Steps<T>,
): Steps<T> {
  const spacing = spacingOf(conversion.source, conversion.settings.strict);
  const skipsSpaces = !!spacing && ' '.search(spacing) === 0;
  if (given.counters && !skipsSpaces)
    throw argument.error('Counters cannot be told from the digits of a system that uses spaces');
  const text = yield* Utf8Text.of(blocks);
  yield* admit(text.length, conversion, job);
  const { skip = 0 } = given;
  const first = yield* lineAt(text, Infinity, skip + 1);
  const skipped = first.number > skip ? first.start : text.length;
  const body = partOf(text, skipped);
  if (given.counters === undefined && skipsSpaces && hasBareCounters(body)) {
    const problem = 'Each line has a rising number at one end, which may be a counter or digits';
    const advice = [
      '. For counters, use ',
      option('counters', true),
      '; for digits, ',
      option('counters', false),
    ];
    throw atLine(worded('INVALID_NUMBER', { problem, advice }), first.number);
  }
  try {
    const result = yield* read(given.counters ? yield* withoutCounters(body) : body, spacing);
    blocks.free();
    return result;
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
      saved:
        text.fault === undefined
          ? undefined
          : { bytes: badLineIn(blocks, text.fault), valueIn: cleaned },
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
    const stray = strayLineError(error, {
      ...suspect,
      opening: whole.slice(0, OPENING_UNITS).trimEnd(),
    });
    throw atLine(
      stray ?? error,
      line,
      column,
      stray ? undefined : hintFor(error, suspect, conversion),
    );
  }
}

export function* writeWhole(
  parts: Iterable<Uint8Array>,
  notation: Notation,
  output: Sink,
): Steps<void> {
  for (const part of parts) yield output(part);
  if (!notation.breaksLines) yield output('\n');
}

export function convertWhole(
  input: Source,
  output: Sink,
  conversion: Conversion,
  given: InputSettings,
  control: AsyncControl,
): Promise<void> {
  const { target, settings } = conversion;
  return runJobAsync(settings, control, function* (job) {
    const blocks = yield* loadText(input, conversion, given, job);
    const isBare = !given.skip && !given.counters;
    const native = isBare ? yield* convertNatively(blocks, conversion, job) : undefined;
    if (native) return yield* writeWhole([native], target, output);
    let chosen = conversion;
    const written = yield* readWhole(blocks, conversion, given, job, (text, spacing) => {
      if (given.choosesBase) chosen = chosenBy(text.slice(0, LITERAL_UNITS), conversion);
      return readFor(text, chosen, job, spacing);
    });
    const pieces = yield* piecesFor(written, chosen, job);
    yield* writeWhole(spellUtf8(pieces, target, job), target, output);
  });
}
