// A DigitString as text.

import type { Job } from '../../engine/jobs/job.js';
import { runJob } from '../../engine/jobs/run.js';
import { argument } from '../../foundation/errors/arguments.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Value } from '../../general/plan/value.js';
import type { Written } from '../../general/read/written.js';
import { format, writeAsGiven } from '../../general/write/format.js';
import { settingsForDigits } from '../../general/write/width.js';
import type { Notation } from '../../system/notation.js';
import {
  LIMIT_OPTIONS,
  settingsFrom,
  WRITE_OPTIONS,
  type JobSettings,
} from '../../system/settings.js';

/** The options that leave every digit as it is. */
const KEEP_DIGITS = ['prefix', 'plusSign', 'rounding', ...LIMIT_OPTIONS];

/** Writes by the options of `convert`. Zeros in front stay, unless `width` says otherwise. */
export function writeWithOptions(
  source: { written: Written; isZero: boolean; value: (job: Job) => Steps<Value> },
  target: Notation,
  limits: JobSettings,
  options: unknown,
): string {
  const fields = argument.options(options, WRITE_OPTIONS);
  const settings = settingsFrom(fields, limits);
  const { written, isZero } = source;
  const { digits } = written;
  // This refuses a prefix or a width that the system cannot have.
  settingsForDigits({ target, settings });
  if (settings.bytes) throw argument.error('A number does not spell bytes; use toBytes and encode');
  return runJob(settings, function* (job) {
    if (Object.keys(fields).every((key) => fields[key] === undefined || KEEP_DIGITS.includes(key)))
      return yield* writeAsGiven(written, target, job, settings, isZero);
    const isPadded = digits[0] === target.zeroDigit && target.width === 0;
    const width = settings.width ?? (isPadded ? digits.length : undefined);
    return yield* format(
      yield* source.value(job),
      { target, settings: { ...settings, width } },
      job,
    );
  });
}
