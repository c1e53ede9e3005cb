// From bytes to the pieces of their text.

import type { Digits } from '../../engine/digits.js';
import { wholeRun } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import { checkStringLength } from '../../foundation/errors/limits.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import { paddingAfter } from '../../system/definition/packing.js';
import type { Route } from '../../system/route.js';
import { digitsOfBytes } from '../plan/bytes.js';
import { inLayout } from './layout.js';
import { leadOf, type Piece } from './pieces.js';
import { settingsForDigits } from './width.js';

/** The pieces of the text for these bytes. With `forString`, the text must fit a string. */
export function* arrangeBytes(
  bytes: Digits,
  route: Route,
  forString: boolean,
  job: Job,
): Steps<Piece[]> {
  const { target } = route;
  const { layout, packed } = target.definition;
  const { width } = settingsForDigits(route);
  if (forString) checkStringLength((width ?? 0) * target.shortestDigit);
  const digits = yield* digitsOfBytes(bytes, width, route, job);
  if (layout) return [inLayout(digits, target, layout)];
  if (forString) yield* job.reserve(target.textBytes(digits.length));
  const padding = packed?.padding?.repeat(paddingAfter(digits.length, target.packedBits)) ?? '';
  return [leadOf(0, route) ?? '', wholeRun(digits), padding + target.suffix];
}
