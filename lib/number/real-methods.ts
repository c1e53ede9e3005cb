import type { Operand } from './exact-methods.js';
import { IntegerMethods } from './integer-methods.js';
import { operations } from '#load-operations';
import type { RealFunction } from './operations/real-functions.js';
import { STATE, type RealOptions } from './state.js';

/** Functions whose result is the true value, correctly rounded in the number's own base. */
export abstract class RealMethods extends IntegerMethods {
  private real(name: RealFunction, options: RealOptions | undefined): this {
    return this.make(operations().applyReal(name, this[STATE], options));
  }

  /** Any rational power. An integer power is exact, unless a `precision` is given. */
  pow(exponent: Operand, options?: RealOptions): this {
    return this.make(operations().pow(this[STATE], exponent, options));
  }

  /** The root of any rational degree. A negative number has those of odd degree. */
  root(degree: Operand, options?: RealOptions): this {
    return this.make(operations().root(this[STATE], degree, options));
  }

  /** The square root. */
  sqrt(options?: RealOptions): this {
    return this.root(2n, options);
  }

  /** The cube root. */
  cbrt(options?: RealOptions): this {
    return this.root(3n, options);
  }

  /** The logarithm to a base. */
  log(base: Operand, options?: RealOptions): this {
    return this.make(operations().log(this[STATE], base, options));
  }

  /** The angle of the point whose y is this number, above −180° and up to 180°. */
  atan2(x: Operand, options?: RealOptions): this {
    return this.make(operations().atan2(this[STATE], x, options));
  }

  /** e to this power. */
  exp(options?: RealOptions): this {
    return this.real('exp', options);
  }

  /** The natural logarithm. */
  ln(options?: RealOptions): this {
    return this.real('ln', options);
  }

  /** The sine. */
  sin(options?: RealOptions): this {
    return this.real('sin', options);
  }

  /** The cosine. */
  cos(options?: RealOptions): this {
    return this.real('cos', options);
  }

  /** The tangent. */
  tan(options?: RealOptions): this {
    return this.real('tan', options);
  }

  /** The cotangent. */
  cot(options?: RealOptions): this {
    return this.real('cot', options);
  }

  /** The secant. */
  sec(options?: RealOptions): this {
    return this.real('sec', options);
  }

  /** The cosecant. */
  csc(options?: RealOptions): this {
    return this.real('csc', options);
  }

  /** The inverse sine, from −90° to 90°. */
  asin(options?: RealOptions): this {
    return this.real('asin', options);
  }

  /** The inverse cosine, from 0° to 180°. */
  acos(options?: RealOptions): this {
    return this.real('acos', options);
  }

  /** The inverse tangent, between −90° and 90°. */
  atan(options?: RealOptions): this {
    return this.real('atan', options);
  }

  /** The inverse tangent of the reciprocal, and 90° for zero. */
  acot(options?: RealOptions): this {
    return this.real('acot', options);
  }

  /** The inverse cosine of the reciprocal. */
  asec(options?: RealOptions): this {
    return this.real('asec', options);
  }

  /** The inverse sine of the reciprocal. */
  acsc(options?: RealOptions): this {
    return this.real('acsc', options);
  }

  /** The hyperbolic sine. */
  sinh(options?: RealOptions): this {
    return this.real('sinh', options);
  }

  /** The hyperbolic cosine. */
  cosh(options?: RealOptions): this {
    return this.real('cosh', options);
  }

  /** The hyperbolic tangent. */
  tanh(options?: RealOptions): this {
    return this.real('tanh', options);
  }

  /** The hyperbolic cotangent. */
  coth(options?: RealOptions): this {
    return this.real('coth', options);
  }

  /** The hyperbolic secant. */
  sech(options?: RealOptions): this {
    return this.real('sech', options);
  }

  /** The hyperbolic cosecant. */
  csch(options?: RealOptions): this {
    return this.real('csch', options);
  }
}
