// A value times a power of ten.

import type { Magnitude } from '../../engine/engine.js';
import type { Job } from '../../engine/jobs/job.js';
import { isZero } from '../../engine/magnitude.js';
import { checkDigits } from '../../foundation/errors/limits.js';
import { placesAsFine } from '../../foundation/math/logarithm.js';
import type { Steps } from '../../foundation/runtime/steps.js';
import type { Destination } from '../../system/route.js';
import { cutAt, leastIntegerDigits } from './cut.js';
import { ratioOf, shiftedInteger, trimmed, type Value } from './value.js';

/** In decimal digits only the point moves. A fraction in another base is scaled as a ratio. */
function* timesPowerOfTen(value: Magnitude, shift: number, job: Job): Steps<Magnitude> {
  if ('digits' in value && value.base === 10)
    return trimmed({ ...value, exponent: value.exponent + shift }, job);
  if ('digits' in value ? value.exponent >= 0 : value.denominator === 1n)
    return trimmed({ ...(yield* cutAt(value, 10, 0, job)), exponent: shift }, job);
  const ratio = yield* ratioOf(value, job);
  const term = shift > 0 ? 'numerator' : 'denominator';
  const decimal = yield* cutAt({ numerator: ratio[term], denominator: 1n }, 10, 0, job);
  return { ...ratio, [term]: yield* shiftedInteger(decimal, Math.abs(shift), job) };
}

/** Applies `decimalShift`. `sourcePlaces` becomes as fine in decimal places, less the shift. */
export function* shifted(value: Value, { target, settings }: Destination, job: Job): Steps<Value> {
  const { negative, magnitude, sourceBase, sourcePlaces, isQuotient } = value;
  const shift = settings.decimalShift;
  const places = sourceBase === 10 ? sourcePlaces : placesAsFine(sourcePlaces, sourceBase, 10);
  const rest = { negative, isQuotient, sourceBase: 10, sourcePlaces: places - shift };
  if (isZero(magnitude)) return { ...rest, magnitude };
  const added = Math.floor(shift / Math.log10(target.base)) - 1;
  checkDigits('The result', leastIntegerDigits(magnitude, target.base) + added, job.limits);
  return { ...rest, magnitude: yield* timesPowerOfTen(magnitude, shift, job) };
}
