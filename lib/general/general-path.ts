// Read, plan, write: the general path, which takes every value and makes all errors about values.

import { BYTE_BASE, digitBytes, type Digits } from '../engine/digits.js';
import type { Job } from '../engine/jobs/job.js';
import type { Steps } from '../foundation/runtime/steps.js';
import type { Destination, Route } from '../system/route.js';
import {
  bytesOfNatural,
  bytesOfValue,
  decodeInSteps,
  encodeInSteps,
  readDigitsOfBytes,
} from './byte-path.js';
import { bytesOfDigits, spellsBytes } from './plan/bytes.js';
import { quotientOf } from './plan/quotient.js';
import { shifted } from './plan/shift.js';
import { integerValue, shiftedInteger, valueOf, type Value } from './plan/value.js';
import { wholeValue } from './plan/whole.js';
import type { Text } from './read/cursor.js';
import { EXACT_VALUE, isNumberObject } from './read/number-object.js';
import { readRatio, readTerm } from './read/ratio.js';
import { read } from './read/read.js';
import { readText } from './read/syntax.js';
import { wholeNumber, type Written } from './read/written.js';
import { arrangeBytes } from './write/bytes.js';
import { arrange, format } from './write/format.js';
import type { Piece } from './write/pieces.js';

interface HasExactValue {
  [EXACT_VALUE](to: Destination, job: Job): Steps<Value>;
}

const hasExactValue = (value: unknown): value is HasExactValue => isNumberObject(value);

/**
 * Reserves memory for a whole conversion before any of it is read. Otherwise many jobs could each
 * hold their digits, and leave none of them the memory to go on.
 */
export function* admit(units: number, { source, target, settings }: Route, job: Job): Steps<void> {
  const [from, to] = [source.base, target.base];
  const count = units / source.shortestText;
  const bits = count * Math.log2(from);
  // Text that may be over the limit must fail as LIMIT_EXCEEDED, not for lack of memory.
  if (count > settings.maxDigits) return;
  const digits = count * digitBytes(from) + (bits / Math.log2(to)) * digitBytes(to);
  yield* job.reserve(
    1.01 * (digits + job.engine.peakBytes({ bits, from, to, isWhole: true }, job)),
  );
}

function* asWritten(digits: Steps<Digits>): Steps<Written> {
  return wholeNumber(yield* digits);
}

function* readNumberOrRatio(
  text: Text,
  { source, settings }: Route,
  job: Job,
  ignored?: RegExp,
): Steps<Written> {
  const terms = yield* readRatio(text, (term) => readTerm(term, source, settings, job, ignored));
  if (!terms) return yield* readText(text, source, settings, job, ignored);
  const [numerator, denominator, index] = terms;
  return { ...numerator, denominator: { ...denominator, index } };
}

/** Reads text by all the route's settings. `ignored` takes the place of what the source ignores. */
export function readFor(text: Text, route: Route, job: Job, ignored?: RegExp): Steps<Written> {
  if (spellsBytes(route)) return asWritten(readDigitsOfBytes(text, route, false, job, ignored));
  const { source, settings } = route;
  return settings.ratio
    ? readNumberOrRatio(text, route, job, ignored)
    : readText(text, source, settings, job, ignored);
}

function valueFor(written: Written, route: Route, job: Job): Steps<Value> {
  return written.denominator
    ? quotientOf(written, written.denominator, route.source, job)
    : valueOf(written, route.source, job, route);
}

/** Plans and arranges the result for what `readFor` returned. The result need not fit a string. */
export function* piecesFor(written: Written, route: Route, job: Job): Steps<Piece[]> {
  return yield* spellsBytes(route)
    ? arrangeBytes(yield* bytesOfDigits(written.digits, route, job), route, false, job)
    : arrange(yield* valueFor(written, route, job), route, false, job);
}

export function* convertInSteps(value: unknown, route: Route, job: Job): Steps<string> {
  const { source, settings } = route;
  const isText = typeof value === 'string';
  if (job.control && isText) yield* admit(value.length, route, job);
  if (spellsBytes(route))
    return yield* encodeInSteps(yield* bytesOfValue(value, route, job), route, job);
  if (hasExactValue(value)) return yield* format(yield* value[EXACT_VALUE](route, job), route, job);
  const written = yield* isText ? readFor(value, route, job) : read(value, source, settings, job);
  return yield* format(yield* valueFor(written, route, job), route, job);
}

export function* parseInSteps(text: string, route: Route, job: Job): Steps<bigint> {
  const { decimalShift, rounding } = route.settings;
  if (spellsBytes(route)) {
    const digits = yield* decodeInSteps(text, route, false, job);
    return yield* shiftedInteger({ digits, base: BYTE_BASE }, 0, job);
  }
  const value = yield* valueFor(yield* readFor(text, route, job), route, job);
  return yield* wholeValue(
    decimalShift === 0 ? value : yield* shifted(value, route, job),
    rounding,
    job,
  );
}

export function* formatInSteps(integer: bigint, route: Route, job: Job): Steps<string> {
  return yield* spellsBytes(route)
    ? encodeInSteps(yield* bytesOfNatural(integer, job), route, job)
    : format(integerValue(integer), route, job);
}
