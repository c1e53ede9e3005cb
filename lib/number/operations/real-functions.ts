// The correctly rounded functions of one argument, atan2 and the constants, with special values.

import { argument } from '../../errors/arguments.js';
import { resolveSystem } from '../../system/resolve.js';
import { multiply } from '../integers/big-arithmetic.js';
import {
  arcsine,
  arctangent,
  circular,
  fixedAngle,
  integer,
  inverse,
  type Outcome,
} from '../real/circular.js';
import { CONSTANTS } from '../real/constants.js';
import { exponential, hyperbolic, logarithm } from '../real/exponential.js';
import { REAL_OPTIONS, roundingFrom, roundingOf, roundReal, type Rounding } from '../real/round.js';
import type { Context, Scalar, State } from '../state.js';
import { exactFraction, fractionOf, roundedAt, type Fraction } from './rational.js';
import { contextFrom, NUMBER_OPTIONS, withOperand } from './reading.js';
import { finiteOf, fromStandIn, hasMinus, signed, standIn, undefinedAs } from './special.js';

interface Definition {
  readonly finite: (x: Fraction, inDegrees: boolean, context: Context) => Outcome;
  /** The same function on a `number`. It gives the limits at infinity, and the signs of zeros and poles. */
  readonly double: (x: number) => number;
  readonly givesAngle?: true;
}

type Circular = Parameters<typeof circular>[0];
const ofAngle =
  (above: Circular, below: Circular): Definition['finite'] =>
  (x, inDegrees, context) =>
    circular(above, below, x, inDegrees, context);

function ofReciprocal(given: 'sin' | 'cos'): Definition['finite'] {
  return (x, inDegrees, context) =>
    x.n === 0n ? NaN : arcsine(given, inverse(x), inDegrees, context);
}

const FUNCTIONS = {
  exp: { finite: exponential, double: Math.exp },
  ln: { finite: logarithm, double: Math.log },
  sin: { finite: ofAngle('sin', 'one'), double: Math.sin },
  cos: { finite: ofAngle('cos', 'one'), double: Math.cos },
  tan: { finite: ofAngle('sin', 'cos'), double: Math.tan },
  cot: { finite: ofAngle('cos', 'sin'), double: (x) => 1 / Math.tan(x) },
  sec: { finite: ofAngle('one', 'cos'), double: (x) => 1 / Math.cos(x) },
  csc: { finite: ofAngle('one', 'sin'), double: (x) => 1 / Math.sin(x) },
  asin: {
    finite: (x, inDegrees, context) => arcsine('sin', x, inDegrees, context),
    double: Math.asin,
  },
  acos: {
    finite: (x, inDegrees, context) => arcsine('cos', x, inDegrees, context),
    double: Math.acos,
  },
  atan: {
    finite: ({ n, d }, inDegrees) => arctangent(n, d, inDegrees),
    double: Math.atan,
    givesAngle: true,
  },
  acot: {
    finite: (x, inDegrees) => arctangent(inverse(x).n, inverse(x).d, inDegrees),
    double: (x) => Math.atan(1 / x),
    givesAngle: true,
  },
  asec: { finite: ofReciprocal('cos'), double: (x) => Math.acos(1 / x), givesAngle: true },
  acsc: { finite: ofReciprocal('sin'), double: (x) => Math.asin(1 / x), givesAngle: true },
  sinh: { finite: (x) => hyperbolic('sinh', 'one', x), double: Math.sinh },
  cosh: { finite: (x) => hyperbolic('cosh', 'one', x), double: Math.cosh },
  tanh: { finite: (x) => hyperbolic('sinh', 'cosh', x), double: Math.tanh },
  coth: { finite: (x) => hyperbolic('cosh', 'sinh', x), double: (x) => 1 / Math.tanh(x) },
  sech: { finite: (x) => hyperbolic('one', 'cosh', x), double: (x) => 1 / Math.cosh(x) },
  csch: { finite: (x) => hyperbolic('one', 'sinh', x), double: (x) => 1 / Math.sinh(x) },
} satisfies Record<string, Definition>;

export type RealFunction = keyof typeof FUNCTIONS;

/** A negative value that rounds to zero keeps its sign, where there are special values. */
export function settle(
  outcome: Outcome,
  name: string,
  rounding: Rounding,
  context: Context,
): Scalar {
  if (typeof outcome === 'number')
    return undefinedAs(outcome, `${name} is undefined here`, context);
  const rounded = (places: number, mode: Rounding['mode']): ReturnType<typeof roundedAt> =>
    'n' in outcome
      ? roundedAt(exactFraction(outcome, context), places, mode, context)
      : roundReal(outcome, { ...rounding, places, mode }, context);
  const result = rounded(rounding.places, rounding.mode);
  return signed(
    result,
    context.specialValues && result.n === 0n && rounded(0, 'floor').n < 0n,
    context,
  );
}

/** For a result that JavaScript's own function gives exactly: an eighth of a turn, or a multiple. */
function settleAngle(radians: number, rounding: Rounding, context: Context): Scalar {
  if (Number.isNaN(radians) || radians === 0) return fromStandIn(radians, context);
  return settle(
    fixedAngle(Math.round((radians / Math.PI) * 180), rounding.inDegrees),
    'The angle',
    rounding,
    context,
  );
}

export function applyReal(name: RealFunction, { value, context }: State, options: unknown): State {
  const rounding = roundingOf(options);
  const { finite, double, givesAngle }: Definition = FUNCTIONS[name];
  // At −0, an even function is what it is at 0, and an odd one has its sign.
  const isLikeZero = value === 0 && Object.is(double(0), double(-0));
  if (typeof value === 'number' && !isLikeZero) {
    return {
      value: givesAngle
        ? settleAngle(double(value), rounding, context)
        : fromStandIn(double(value), context),
      context,
    };
  }
  const x = typeof value === 'number' ? integer(0n) : fractionOf(value, context);
  return {
    value: settle(finite(x, rounding.inDegrees, context), name, rounding, context),
    context,
  };
}

export function atan2(receiver: State, operand: unknown, options: unknown): State {
  const rounding = roundingOf(options);
  const { value, context } = withOperand(receiver.context, operand);
  const [y, x] = [finiteOf(receiver.value, context), finiteOf(value, context)];
  if (y?.n === 0n && x?.n === 0n && !context.specialValues)
    undefinedAs(hasMinus(value) ? Math.PI : 0, 'The origin has no angle', context);
  if (!y || !x || y.n === 0n)
    return {
      value: settleAngle(Math.atan2(standIn(receiver.value), standIn(value)), rounding, context),
      context,
    };
  const [up, across] = [fractionOf(y, context), fractionOf(x, context)];
  const outcome = arctangent(
    multiply(up.n, across.d, context),
    multiply(across.n, up.d, context),
    rounding.inDegrees,
  );
  return { value: settle(outcome, 'atan2', rounding, context), context };
}

export function constant(name: keyof typeof CONSTANTS, system: unknown, options: unknown): State {
  const fields = argument.fields('the options', options, [...REAL_OPTIONS, ...NUMBER_OPTIONS]);
  const context = contextFrom(resolveSystem(system), fields);
  return { value: roundReal({ compute: CONSTANTS[name] }, roundingFrom(fields), context), context };
}
