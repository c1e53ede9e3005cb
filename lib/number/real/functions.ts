// The correctly rounded functions of one argument.

import {
  exact,
  fractionOf,
  inverse,
  log2OfExact,
  reciprocal,
  signOfInteger,
  type Fraction,
} from '../operations/rational.js';
import type { Context, Exact } from '../state.js';
import { byAsymptote, type AngleRole, type Asymptote } from './asymptotes.js';
import { arcsine, arctangent, circular } from './circular.js';
import { exponential, hyperbolic } from './exponential.js';
import { inverseHyperbolic, inverseTanh, logarithm } from './logarithms.js';
import type { Outcome, Rounding } from './round.js';

type Method<X> = (x: X, rounding: Rounding, context: Context) => Outcome;

export interface Definition {
  readonly finite: Method<Exact>;
  /** The same function on a `number`. It gives the limits at infinity, and the signs of zeros and poles. */
  readonly double: (x: number) => number;
  readonly angle?: AngleRole;
  /** In t = x. */
  readonly nearZero?: Asymptote;
  /** In t = 1 ÷ x. */
  readonly nearInfinity?: Asymptote;
}

/** From 2^80 on, e^x overflows and e^-x vanishes, however many digits are asked for. */
const SATURATION_BITS = 80;

const ofFraction =
  (method: Method<Fraction>): Method<Exact> =>
  (x, rounding, context) =>
    method(fractionOf(x, context), rounding, context);

/** For a function that has one outcome at all large arguments of a sign, which are then not expanded. */
const saturating =
  (method: Method<Fraction>): Method<Exact> =>
  (x, rounding, context) => {
    const bound = exact(BigInt(signOfInteger(x.numerator)) << BigInt(SATURATION_BITS), 0, context);
    return ofFraction(method)(log2OfExact(x) > SATURATION_BITS ? bound : x, rounding, context);
  };

const ofAngle = (
  ...sides: [Parameters<typeof circular>[0], Parameters<typeof circular>[1]]
): Method<Exact> =>
  ofFraction((x, { inDegrees }, context) => circular(...sides, x, inDegrees, context));

const ofHyperbola = (
  ...sides: [Parameters<typeof hyperbolic>[0], Parameters<typeof hyperbolic>[1]]
): Method<Exact> =>
  saturating((x, rounding, context) => hyperbolic(...sides, x, rounding, context));

const inverseOf = (given: 'sin' | 'cos'): Method<Exact> =>
  saturating((x, { inDegrees }, context) => arcsine(given, x, inDegrees, context));

const atReciprocal =
  (method: Method<Exact>): Method<Exact> =>
  (x, rounding, context) =>
    x.numerator === 0n ? NaN : method(reciprocal(x), rounding, context);

export const FUNCTIONS = {
  exp: { finite: saturating(exponential), double: Math.exp, nearZero: ['1', 'larger if t > 0'] },
  ln: { finite: (x, _, context) => logarithm(x, context), double: Math.log },

  sin: {
    finite: ofAngle('sin', 'one'),
    double: Math.sin,
    angle: 'argument',
    nearZero: ['t', 'smaller'],
  },
  cos: {
    finite: ofAngle('cos', 'one'),
    double: Math.cos,
    angle: 'argument',
    nearZero: ['1', 'smaller'],
  },
  tan: {
    finite: ofAngle('sin', 'cos'),
    double: Math.tan,
    angle: 'argument',
    nearZero: ['t', 'larger'],
  },
  cot: {
    finite: ofAngle('cos', 'sin'),
    double: (x) => 1 / Math.tan(x),
    angle: 'argument',
    nearZero: ['1/t', 'smaller'],
  },
  sec: {
    finite: ofAngle('one', 'cos'),
    double: (x) => 1 / Math.cos(x),
    angle: 'argument',
    nearZero: ['1', 'larger'],
  },
  csc: {
    finite: ofAngle('one', 'sin'),
    double: (x) => 1 / Math.sin(x),
    angle: 'argument',
    nearZero: ['1/t', 'larger'],
  },

  asin: { finite: inverseOf('sin'), double: Math.asin, angle: 'result', nearZero: ['t', 'larger'] },
  acos: {
    finite: inverseOf('cos'),
    double: Math.acos,
    angle: 'result',
    nearZero: ['90°', 'smaller if t > 0'],
  },
  atan: {
    finite: ofFraction(({ numerator, denominator }, { inDegrees }) =>
      arctangent(numerator, denominator, inDegrees),
    ),
    double: Math.atan,
    angle: 'result',
    nearZero: ['t', 'smaller'],
    nearInfinity: ['±90°', 'smaller'],
  },
  acot: {
    finite: ofFraction((x, { inDegrees }) => {
      const { numerator, denominator } = inverse(x);
      return arctangent(numerator, denominator, inDegrees);
    }),
    double: (x) => Math.atan(1 / x),
    angle: 'result',
    nearZero: ['±90°', 'smaller'],
    nearInfinity: ['t', 'smaller'],
  },
  asec: {
    finite: atReciprocal(inverseOf('cos')),
    double: (x) => Math.acos(1 / x),
    angle: 'result',
    nearInfinity: ['90°', 'smaller if t > 0'],
  },
  acsc: {
    finite: atReciprocal(inverseOf('sin')),
    double: (x) => Math.asin(1 / x),
    angle: 'result',
    nearInfinity: ['t', 'larger'],
  },

  sinh: { finite: ofHyperbola('sinh', 'one'), double: Math.sinh, nearZero: ['t', 'larger'] },
  cosh: { finite: ofHyperbola('cosh', 'one'), double: Math.cosh, nearZero: ['1', 'larger'] },
  tanh: { finite: ofHyperbola('sinh', 'cosh'), double: Math.tanh, nearZero: ['t', 'smaller'] },
  coth: {
    finite: ofHyperbola('cosh', 'sinh'),
    double: (x) => 1 / Math.tanh(x),
    nearZero: ['1/t', 'larger'],
  },
  sech: {
    finite: ofHyperbola('one', 'cosh'),
    double: (x) => 1 / Math.cosh(x),
    nearZero: ['1', 'smaller'],
  },
  csch: {
    finite: ofHyperbola('one', 'sinh'),
    double: (x) => 1 / Math.sinh(x),
    nearZero: ['1/t', 'smaller'],
  },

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
