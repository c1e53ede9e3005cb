// Values that spell bytes and not numbers, so that zeros in front count.

import { BYTE_BASE, digitAt, type Digits } from '../engine/digits.js';
import { count } from '../errors/describe.js';
import { movedBy } from '../errors/radix-error.js';
import type { Job } from '../jobs/job.js';
import { runJob, runJobAsync } from '../jobs/run.js';
import type { Settings } from '../options/settings.js';
import { invalidNumber } from '../read/syntax-errors.js';
import type { Steps } from '../runtime/steps.js';
import { isInstant } from '../short/bounds.js';
import { ShortPath } from '../short/short-path.js';
import type { TextConversion } from '../streams/text-conversion.js';
import type { Notation } from '../system/notation.js';
import { lengthFor, notationForBytes, readDigitsOnly } from './byte-codec.js';
import { decodeSteps, encodeSteps } from './encoding.js';

/** Hexadecimal with a fixed layout, such as a UUID, does not count: the layout decides its size. */
const isHex = ({ base, width }: Notation): boolean => base === 16 && width === 0;

function paired(digits: Digits, job: Job): Digits {
  if (digits.length % 2 === 1)
    throw invalidNumber(`Hex has two digits a byte, but this has ${count(digits.length)} digits`);
  const bytes = job.allocate(digits.length / 2, BYTE_BASE);
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = 16 * digitAt(digits, 2 * index) + digitAt(digits, 2 * index + 1);
  return bytes;
}

/** Hex is two digits a byte, and other systems are read by `decode` and written by `encode`. */
export function ofBytes(source: Notation, target: Notation, settings: Settings): TextConversion {
  const pathFor = (system: Notation, width: number | undefined): ShortPath =>
    ShortPath.of(notationForBytes(system), system, { ...settings, width }, 'digits');
  const decoder = pathFor(source, undefined);
  let encoder = { width: settings.width, path: pathFor(target, settings.width) };
  const lead = settings.prefix ? (target.prefix ?? '') : '';
  const widthFor = (bytes: ArrayLike<unknown>): number | undefined =>
    settings.width ?? (isHex(target) ? 2 * bytes.length : undefined);

  /**
   * The digits of the text, without the white space around them and without a hexadecimal prefix.
   */
  function digitsIn(text: string): { digits: string; offset: number } {
    const isLenient = !settings.strict && source.isBlank(' \t');
    const trimmed = isLenient ? text.trim() : text;
    const skipped =
      !settings.strict && isHex(source) && trimmed.slice(0, 2).toLowerCase() === source.prefix
        ? 2
        : 0;
    return { digits: trimmed.slice(skipped), offset: text.indexOf(trimmed) + skipped };
  }

  function* steps(text: string, job: Job): Steps<string> {
    const { digits, offset } = digitsIn(text);
    try {
      const bytes = isHex(source)
        ? paired(yield* readDigitsOnly(digits, source, job), job)
        : yield* decodeSteps(digits, source, undefined, job);
      return lead + (yield* encodeSteps(bytes, target, widthFor(bytes), job));
    } catch (error) {
      throw movedBy(offset, error);
    }
  }

  return {
    source,
    target,
    settings,
    batches: undefined,
    convertAtOnce(text) {
      if (!isInstant(text)) return undefined;
      const { digits } = digitsIn(text);
      // The length of the text gives the count of bytes only if each unit is one digit.
      const isPaired =
        digits.length % 2 === 0 && /^[\da-f]*$/i.test(digits) && source.isConventional;
      if (isHex(source) && !isPaired) return undefined;
      const bytes = decoder.decode(
        digits,
        lengthFor(source, isHex(source) ? digits.length / 2 : undefined),
      );
      if (!bytes) return undefined;
      const width = widthFor(bytes);
      if (width !== encoder.width) encoder = { width, path: pathFor(target, width) };
      const encoded = encoder.path.encode(bytes);
      return encoded === undefined ? undefined : lead + encoded;
    },
    convert: (text) => runJob(settings, (job) => steps(text, job)),
    convertAsync: (text, control) => runJobAsync(settings, control, (job) => steps(text, job)),
    varied: (other, otherSettings) => ofBytes(other, target, otherSettings),
  };
}
