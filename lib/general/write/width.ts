// How many digits are written: the width that a call or a system asks for, and the zeros that fill it.

import type { Job } from '../../engine/jobs/job.js';
import { argument } from '../../foundation/errors/arguments.js';
import { checkDigits, overflow } from '../../foundation/errors/limits.js';
import type { Destination } from '../../system/route.js';
import type { Settings } from '../../system/settings.js';
import type { Expansion } from '../plan/precision.js';
import type { Written } from '../read/written.js';

/**
 * The settings for computing the ordinary digits, which `encodeKind` then converts to the target's
 * kind. Throws for options that the target cannot follow.
 */
export function settingsForDigits({ target, settings }: Destination): Settings {
  const { kind, isComplement, width, definition } = target;
  if (settings.prefix && target.literalPrefix === undefined)
    throw argument.error(
      'prefix needs a target of base 2, 8 or 16 with the usual digits and no prefix of its own; leave it out',
    );
  if (settings.width !== undefined) {
    if (definition.layout)
      throw argument.error('A fixed layout has its own width; leave the option out');
    if (isComplement)
      throw argument.error("A complement has its system's width; leave the option out");
    if (kind === 'bijective')
      throw argument.error('A bijective system has no zero to pad to a width with');
  }
  if (width === 0) return kind === 'standard' ? settings : { ...settings, width: undefined };
  // A complement is a fixed-point number, so it has all the places that `precision` counts.
  const padFraction =
    settings.padFraction || (isComplement && settings.precision.rule === 'places');
  return { ...settings, width, padFraction };
}

/** Writes out the leading and trailing zeros that an `Expansion` only implies. */
export function withZeros(
  expansion: Expansion,
  base: number,
  width: number | undefined,
  job: Job,
): Written {
  const { digits, places, periodLength, padding } = expansion;
  const isZero = digits.length === 0;
  const needed = isZero ? 1 : Math.max(1, digits.length - places);
  const integerLength = width ?? needed;
  if (needed > integerLength) throw overflow(needed, integerLength);
  const fractionLength = Math.max(0, places) + padding;
  checkDigits('The result', integerLength + fractionLength, job.limits);

  const after = isZero ? 0 : Math.max(0, -places) + padding;
  const before = integerLength + fractionLength - digits.length - after;
  return {
    negative: expansion.negative && !isZero,
    digits: job.padded(digits, base, before, after),
    fractionLength,
    periodLength,
    exponent: 0,
  };
}
