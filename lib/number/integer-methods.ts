import type { Operand } from './exact-methods.js';
import { operations } from '#load-operations';
import type { IntegerFunction } from './operations/integer-functions.js';
import { RoundingMethods } from './rounding-methods.js';
import { STATE } from './state.js';

/** Functions of integers. A fraction in any place is `DOMAIN`. */
export abstract class IntegerMethods extends RoundingMethods {
  private integer(name: IntegerFunction, ...others: Operand[]): this {
    return this.make(operations().applyInteger(name, this[STATE], others));
  }

  /** The greatest common divisor, which is never negative. */
  gcd(other: Operand): this {
    return this.integer('gcd', other);
  }

  /** The least common multiple, which is never negative. */
  lcm(other: Operand): this {
    return this.integer('lcm', other);
  }

  /** A power modulo an integer, with that integer's sign. A negative exponent takes the inverse. */
  modPow(exponent: Operand, modulus: Operand): this {
    return this.integer('modPow', exponent, modulus);
  }

  /** The inverse modulo an integer, with that integer's sign. */
  modInverse(modulus: Operand): this {
    return this.integer('modPow', -1n, modulus);
  }

  /** The integer part of a root, by default the square root. */
  integerRoot(degree: Operand = 2n): this {
    return this.integer('integerRoot', degree);
  }

  /** 1 × 2 × … × n. */
  factorial(): this {
    return this.integer('factorial');
  }

  /** n × (n − 2) × (n − 4) × …, down to 1 or 2. */
  doubleFactorial(): this {
    return this.integer('doubleFactorial');
  }

  /** This choose `k`, for negative integers too. */
  binomial(k: Operand): this {
    return this.integer('binomial', k);
  }

  /** The Fibonacci number at this index, which may be negative. */
  fibonacci(): this {
    return this.integer('fibonacci');
  }

  /** The Lucas number at this index, which may be negative. */
  lucas(): this {
    return this.integer('lucas');
  }

  /** Knuth's notation: with no arrows a product, with one a power, with two a tower. */
  upArrow(arrows: Operand, other: Operand): this {
    return this.integer('upArrow', arrows, other);
  }

  /** The Ackermann–Péter function of this and `n`. */
  ackermann(n: Operand): this {
    return this.integer('ackermann', n);
  }

  /** Bit by bit, in two's complement without a width, as for `bigint`. */
  and(other: Operand): this {
    return this.integer('and', other);
  }

  /** See {@link and}. */
  or(other: Operand): this {
    return this.integer('or', other);
  }

  /** See {@link and}. */
  xor(other: Operand): this {
    return this.integer('xor', other);
  }

  /** Every bit flipped: −n − 1. */
  not(): this {
    return this.integer('xor', -1n);
  }

  /** Times a power of two. */
  shiftLeft(bits: Operand): this {
    return this.integer('shiftLeft', bits);
  }

  /** Divided by a power of two, and floored. */
  shiftRight(bits: Operand): this {
    return this.integer('shiftRight', bits);
  }

  /** The bits that it takes in two's complement, without the sign bit. */
  bitLength(): number {
    return operations().countBits('length', this[STATE]);
  }

  /** The set bits of its absolute value. */
  bitCount(): number {
    return operations().countBits('ones', this[STATE]);
  }

  /** The index of its lowest set bit, or −1 for zero. */
  lowestSetBit(): number {
    return operations().countBits('lowest', this[STATE]);
  }

  /** Whether a bit is set, in two's complement. */
  testBit(index: number): boolean {
    return operations().testBit(this[STATE], index);
  }
}
