// Read, plan, write: the general path, which takes every value and makes every error about one.

import { digitBytes } from '../engine/digits.js';
import { isBytes } from '../errors/realms.js';
import type { Job } from '../jobs/job.js';
import { valueOf, type Destination, type Route, type Value } from '../plan/value.js';
import { wholeValue } from '../plan/whole.js';
import { heedingText } from '../read/mistaken-text.js';
import { EXACT_VALUE, isNumberObject } from '../read/number-object.js';
import { read } from '../read/read.js';
import { readText } from '../read/syntax.js';
import type { Steps } from '../runtime/steps.js';
import { format } from '../write/format.js';

interface HasExactValue {
  [EXACT_VALUE](to: Destination, job: Job): Steps<Value>;
}

const hasExactValue = (value: unknown): value is HasExactValue => isNumberObject(value);

/**
 * Reserves for a whole conversion before any of it is read. Otherwise many jobs could each hold
 * their digits, and leave none of them the memory to go on.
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

export function* convertInSteps(value: unknown, route: Route, job: Job): Steps<string> {
  const { source, settings } = route;
  if (hasExactValue(value)) return yield* format(yield* value[EXACT_VALUE](route, job), route, job);
  if (job.control && typeof value === 'string') yield* admit(value.length, route, job);
  const reading = read(value, source, settings, job);
  const written = yield* isBytes(value) ? heedingText(value, source, reading) : reading;
  return yield* format(yield* valueOf(written, source, job, route), route, job);
}

export function* parseInSteps(text: string, route: Route, job: Job): Steps<bigint> {
  const { source, settings } = route;
  const written = yield* readText(text, source, settings, job);
  return yield* wholeValue(yield* valueOf(written, source, job, route), settings.rounding, job);
}
