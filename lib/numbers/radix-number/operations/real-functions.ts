// The correctly rounded functions of one argument, atan2 and the constants, with special values.

import { argument } from '../../../foundation/errors/arguments.js';
import { LEAST_SIGNIFICANT } from '../../../general/plan/precision.js';
import { numberSystem } from '../../../system/resolve.js';
import { byAsymptote } from '../../real/asymptotes.js';
import { arctangent, fixedAngle } from '../../real/circular.js';
import { CONSTANTS } from '../../real/constants.js';
import { FUNCTIONS, outcomeOf, type Definition, type RealFunction } from '../../real/functions.js';
import {
  roundingFrom,
  roundingOf,
  standInFor,
  type Outcome,
  type Rounding,
} from '../../real/round.js';
import type { Context, Exact, Scalar, State } from '../state.js';
import { EXACT_OPTIONS, roundedBy } from './options.js';
import {
  absolute,
  checked,
  exact,
  exactFraction,
  fractionOf,
  order,
  reciprocal,
  signOfInteger,
  unreducedProduct,
} from './rational.js';
import { contextFrom, lifted } from './reading.js';
import { finiteOf, fromStandIn, hasMinus, standIn, undefinedAs } from './special.js';

/** Rounds an outcome. With special values, a negative value that rounds to zero gives −0. */
function rounded(outcome: Outcome, name: string, rounding: Rounding, context: Context): Scalar {
  if (typeof outcome === 'number')
    return undefinedAs(outcome, `${name} is undefined here`, context);
  const known = 'compute' in outcome ? standInFor(outcome, rounding, context) : outcome;
  // A plain fraction gets the context's base and no exponent.
  const value = { ...exactFraction(known, context), ...known };
  const result = roundedBy({ value, context }, rounding).value;
  return typeof result === 'number' ? result : checked(result, context);
}

/**
 * Rounds a function's value. If no count of digits was given and the default places show too few
 * significant digits, it is computed again to LEAST_SIGNIFICANT of them.
 */
export function settle(
  outcomeFor: (rounding: Rounding) => Outcome,
  name: string,
  rounding: Rounding,
  context: Context,
): Scalar {
  const result = rounded(outcomeFor(rounding), name, rounding, context);
  const finite = finiteOf(result, context);
  const least = exact(1n, LEAST_SIGNIFICANT - 1 - rounding.count, context);
  if (rounding.isGiven || !finite || order(absolute(finite), least, context) > 0) return result;
  const finer = { ...rounding, count: LEAST_SIGNIFICANT, isSignificant: true };
  return rounded(outcomeFor(finer), name, finer, context);
}

/** Rounds an angle that came from a `Math` function, and is NaN or stands for a multiple of 45°. */
function settleAngle(radians: number, rounding: Rounding, context: Context): Scalar {
  if (Number.isNaN(radians) || radians === 0) return fromStandIn(radians, context);
  return rounded(
    fixedAngle(Math.round((radians / Math.PI) * 180), rounding.inDegrees),
    'The angle',
    rounding,
    context,
  );
}

export function applyReal(name: RealFunction, { value, context }: State, options: unknown): State {
  const rounding = roundingOf(options);
  const definition: Definition = FUNCTIONS[name];
  const { double, angle } = definition;
  const x = finiteOf(value, context);
  // At −0, an odd function takes the argument's sign. Any other function treats −0 as 0.
  if (!x || (value === 0 && !Object.is(double(0), double(-0)))) {
    const result = double(standIn(value));
    return {
      value:
        angle === 'result' ? settleAngle(result, rounding, context) : fromStandIn(result, context),
      context,
    };
  }
  return {
    value: settle((by) => outcomeOf(definition, x, by, context), name, rounding, context),
    context,
  };
}

/** The angle of a point off the x axis. Very near an axis, it follows from the slope's size alone. */
function angleOfPoint(y: Exact, x: Exact, rounding: Rounding, context: Context): Outcome {
  const ySign = BigInt(signOfInteger(y.numerator));
  if (x.numerator === 0n) return arctangent(ySign, 0n, rounding.inDegrees);
  const slope = unreducedProduct(y, reciprocal(absolute(x)), context);
  if (x.numerator > 0n) return outcomeOf(FUNCTIONS.atan, slope, rounding, context);
  const nearAxis =
    byAsymptote(['±180°', 'smaller'], slope, 'result', rounding, context) ??
    byAsymptote(['±90°', 'larger'], reciprocal(slope), 'result', rounding, context);
  if (nearAxis) return nearAxis;
  const { numerator, denominator } = fractionOf(slope, context);
  return arctangent(numerator, -denominator, rounding.inDegrees);
}

export const atan2 = lifted((height, width, context, options) => {
  const rounding = roundingOf(options);
  const [y, x] = [finiteOf(height, context), finiteOf(width, context)];
  if (y?.numerator === 0n && x?.numerator === 0n && !context.specialValues)
    undefinedAs(hasMinus(width) ? Math.PI : 0, 'The origin has no angle', context);
  if (!y || !x || y.numerator === 0n)
    return settleAngle(Math.atan2(standIn(height), standIn(width)), rounding, context);
  return settle((by) => angleOfPoint(y, x, by, context), 'atan2', rounding, context);
});

export function constant(
  name: keyof typeof CONSTANTS,
  system: unknown = 10,
  options?: unknown,
): State {
  const fields = argument.options(options, EXACT_OPTIONS);
  const context = contextFrom(numberSystem(system), fields);
  return {
    value: rounded({ compute: CONSTANTS[name] }, name, roundingFrom(fields), context),
    context,
  };
}
