// The correctly rounded functions of one argument.

import {
  exact,
  fractionOf,
  log2OfExact,
  reciprocal,
  signOfInteger,
  type Fraction,
} from '../radix-number/operations/rational.js';
import type { Context, Exact } from '../radix-number/state.js';
import { byAsymptote, type AngleRole, type Asymptote } from './asymptotes.js';
import { arcsine, arctangent, circular, fixedAngle } from './circular.js';
import { exponential, hyperbolic, type Side } from './exponential.js';
import { inverseHyperbolic, inverseTanh, logarithm } from './logarithms.js';
import type { Outcome, Rounding } from './round.js';

type Method<X> = (x: X, rounding: Rounding, context: Context) => Outcome;

export interface Definition {
  readonly finite: Method<Exact>;
  /** The function on a `number`. It gives the limits at infinity, and signs of zeros and poles. */
  readonly double: (x: number) => number;
  readonly angle?: AngleRole;
  /** The leading term near zero, in terms of t = x. */
  readonly nearZero?: Asymptote | undefined;
  /** The leading term for a large |x|, in terms of t = 1 ÷ x. */
  readonly nearInfinity?: Asymptote | undefined;
}

/** From 2^80 on, e^x overflows and e^-x vanishes, however many digits are asked for. */
const SATURATION_BITS = 80;

const ofFraction =
  (method: Method<Fraction>): Method<Exact> =>
  (x, rounding, context) =>
    method(fractionOf(x, context), rounding, context);

/** Clamps x to ±2^80 to avoid expanding it, for a function with one outcome beyond that. */
const saturating =
  (method: Method<Fraction>): Method<Exact> =>
  (x, rounding, context) => {
    const bound = exact(BigInt(signOfInteger(x.numerator)) << BigInt(SATURATION_BITS), 0, context);
    return ofFraction(method)(log2OfExact(x) > SATURATION_BITS ? bound : x, rounding, context);
  };

const SIDES = { sin: Math.sin, cos: Math.cos, one: () => 1 };

const ofAngle = (
  above: keyof typeof SIDES,
  below: keyof typeof SIDES,
  nearZero: Asymptote,
): Definition => ({
  finite: ofFraction((x, { inDegrees }, context) => circular(above, below, x, inDegrees, context)),
  double: (x) => SIDES[above](x) / SIDES[below](x),
  angle: 'argument',
  nearZero,
});

const ofHyperbola = (
  above: Side,
  below: Side,
  nearZero: Asymptote,
  double: Definition['double'],
): Definition => ({
  finite: saturating((x, rounding, context) => hyperbolic(above, below, x, rounding, context)),
  double,
  nearZero,
});

const inverseOf = (given: 'sin' | 'cos', nearZero: Asymptote): Definition => ({
  finite: saturating((x, { inDegrees }, context) => arcsine(given, x, inDegrees, context)),
  double: given === 'sin' ? Math.asin : Math.acos,
  angle: 'result',
  nearZero,
});

/** Defines x ↦ of(1 ÷ x), such as asec from acos. Without `atZero`, it is undefined at zero. */
const atReciprocal = (of: Definition, atZero: Method<Exact> = () => NaN): Definition => ({
  finite: (x, rounding, context) =>
    x.numerator === 0n ? atZero(x, rounding, context) : of.finite(reciprocal(x), rounding, context),
  double: (x) => of.double(1 / x),
  angle: 'result',
  nearZero: of.nearInfinity,
  nearInfinity: of.nearZero,
});

const asin = inverseOf('sin', ['t', 'larger']);
const acos = inverseOf('cos', ['90°', 'smaller if t > 0']);
const atan: Definition = {
  finite: ofFraction((x, { inDegrees }) => arctangent(x.numerator, x.denominator, inDegrees)),
  double: Math.atan,
  angle: 'result',
  nearZero: ['t', 'smaller'],
  nearInfinity: ['±90°', 'smaller'],
};

export const FUNCTIONS = {
  exp: { finite: saturating(exponential), double: Math.exp, nearZero: ['1', 'larger if t > 0'] },
  ln: { finite: (x, _, context) => logarithm(x, context), double: Math.log },

  sin: ofAngle('sin', 'one', ['t', 'smaller']),
  cos: ofAngle('cos', 'one', ['1', 'smaller']),
  tan: ofAngle('sin', 'cos', ['t', 'larger']),
  cot: ofAngle('cos', 'sin', ['1/t', 'smaller']),
  sec: ofAngle('one', 'cos', ['1', 'larger']),
  csc: ofAngle('one', 'sin', ['1/t', 'larger']),

  asin,
  acos,
  atan,
  acot: atReciprocal(atan, (_, { inDegrees }) => fixedAngle(90, inDegrees)),
  asec: atReciprocal(acos),
  acsc: atReciprocal(asin),

  sinh: ofHyperbola('sinh', 'one', ['t', 'larger'], Math.sinh),
  cosh: ofHyperbola('cosh', 'one', ['1', 'larger'], Math.cosh),
  tanh: ofHyperbola('sinh', 'cosh', ['t', 'smaller'], Math.tanh),
  coth: ofHyperbola('cosh', 'sinh', ['1/t', 'larger'], (x) => 1 / Math.tanh(x)),
  sech: ofHyperbola('one', 'cosh', ['1', 'smaller'], (x) => 1 / Math.cosh(x)),
  csch: ofHyperbola('one', 'sinh', ['1/t', 'smaller'], (x) => 1 / Math.sinh(x)),

  asinh: {
    finite: (x, rounding, context) => inverseHyperbolic(x, 1n, rounding, context),
    double: Math.asinh,
    nearZero: ['t', 'smaller'],
  },
  acosh: {
    finite: (x, rounding, context) => inverseHyperbolic(x, -1n, rounding, context),
    double: Math.acosh,
  },
  atanh: { finite: saturating(inverseTanh), double: Math.atanh, nearZero: ['t', 'larger'] },
} satisfies Record<string, Definition>;

export type RealFunction = keyof typeof FUNCTIONS;

export function outcomeOf(
  definition: Definition,
  x: Exact,
  rounding: Rounding,
  context: Context,
): Outcome {
  const { finite, angle, nearZero, nearInfinity } = definition;
  const isLarge = log2OfExact(x) > 0;
  const [asymptote, t] = isLarge ? [nearInfinity, reciprocal(x)] : [nearZero, x];
  return byAsymptote(asymptote, t, angle, rounding, context) ?? finite(x, rounding, context);
}
