// An upper estimate of the memory that the addon takes to convert one text whole. The text has not
// been read yet, so this assumes the worst case for its length: all digits are in the fraction.

import { digitBytes } from '../../engine/digits.js';
import type { Job } from '../../engine/jobs/job.js';
import type { Route } from '../../system/route.js';
import { MAX_SHORT_PADDING, MAX_SHORT_UNITS, MAX_TEXT_UNITS } from '../bounds.js';
import { endRatio } from './precision.js';

/** A longer result is left to the general path, which writes it in parts. */
const MAX_RESULT_BYTES = 2 ** 28;
/** A buffer that grows holds up to three times its content for a moment. */
const GROWTH = 3;

/** Returns an estimator of the bytes for a text's length. Infinity means not to use the addon. */
export function textMemory({
  source,
  target,
  settings,
}: Route): (units: number, job: Job) => number {
  const [from, to] = [source.base, target.base];
  const placesPerDigit = Math.max(Math.log2(from) / Math.log2(to), endRatio(from, to));
  // A result that is not ASCII is written as UTF-16, and perhaps encoded from that.
  const bytesPerDigit = target.unitsPerDigit * (target.highestUnit < 0x80 ? 1 : 5);
  // For a few significant digits, the general path converts only the start of the number.
  const mostUnits = settings.precision.rule === 'significant' ? MAX_SHORT_UNITS : MAX_TEXT_UNITS;
  return (units, job) => {
    const digits = Math.min(units / source.shortestText, settings.maxDigits);
    const places = digits * placesPerDigit + 2 * MAX_SHORT_PADDING;
    if (units > mostUnits || places * bytesPerDigit > MAX_RESULT_BYTES) return Infinity;
    const bits = digits * Math.log2(from) + places * Math.log2(to);
    return (
      units * (3 + digitBytes(from)) +
      places * GROWTH * (digitBytes(to) + bytesPerDigit) +
      job.engine.peakBytes({ bits, from, to, isWhole: false }, job)
    );
  };
}
