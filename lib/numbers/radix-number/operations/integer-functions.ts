// Functions of integers, and their domains.

import { toBytes } from '../../../convert/bytes/integer-bytes.js';
import { argument } from '../../../foundation/errors/arguments.js';
import { checkExpansion } from '../../../foundation/errors/limits.js';
import { RadixError } from '../../../foundation/errors/radix-error.js';
import { bitLength } from '../../../foundation/math/logarithm.js';
import * as big from '../../integers/big-arithmetic.js';
import { binomial } from '../../integers/binomial.js';
import * as sequences from '../../integers/sequences.js';
import type { Context, State } from '../state.js';
import { checked, exact } from './rational.js';
import { withOperand } from './reading.js';
import { integerIn, undefinedAs } from './special.js';

const { abs, bitsOf } = big;

/** Returns the result, or a message that says why it is undefined. */
type Implementation = (context: Context, a: bigint, b: bigint, c: bigint) => bigint | string;

/**
 * A modular power takes one product for each bit of its exponent. Exponent bits × modulus bits may
 * be this many times `maxExpansion`, which by default allows 65,000 bits in each.
 */
const MOD_POW_ALLOWANCE = 430;

function modPow(
  context: Context,
  base: bigint,
  exponent: bigint,
  modulus: bigint,
): bigint | string {
  if (modulus === 0n) return 'A modulus of zero is undefined';
  const size = abs(modulus);
  if (size === 1n) return 0n;
  checkExpansion(
    'The work of this modular power',
    (bitsOf(exponent) * bitsOf(size)) / MOD_POW_ALLOWANCE,
    context,
  );
  const residue = big.remainder(base, size, context) + (base < 0n ? size : 0n);
  const start = exponent < 0n ? big.modInverse(residue, size, context) : residue;
  if (exponent < 0n && start === 0n)
    return 'There is no inverse, since the number and the modulus share a factor';
  const result = big.modPow(start, abs(exponent), size, context);
  return modulus < 0n && result > 0n ? result - size : result;
}

function integerRoot(context: Context, value: bigint, degree: bigint): bigint | string {
  if (degree < 1n) return 'An integer root needs a positive degree';
  if (value < 0n && degree % 2n === 0n) return 'A negative number has no root of even degree';
  const root = big.root(abs(value), Number(degree), context);
  return value < 0n ? -root : root;
}

function shiftLeft(context: Context, value: bigint, bits: bigint): bigint {
  if (value === 0n) return 0n;
  if (bits > 0n)
    big.checkGrowth('The result', bitsOf(value) + Number(bits), bitsOf(value), context);
  return -bits > bitsOf(value) ? value >> BigInt(Math.ceil(bitsOf(value))) : value << bits;
}

const ONLY_NATURALS = 'This function is undefined for a negative number';

const FUNCTIONS = {
  gcd: (context, a, b) => big.gcd(a, b, context),
  lcm: (context, a, b) =>
    a === 0n ? 0n : abs(big.multiply(big.divide(a, big.gcd(a, b, context), context), b, context)),
  modPow,
  integerRoot,
  factorial: (context, n) => (n < 0n ? ONLY_NATURALS : sequences.checkedFactorial(n, context)),
  multifactorial: (context, n, step) => {
    if (step < 1n) return 'A multifactorial needs a positive step';
    return n <= -step ? ONLY_NATURALS : sequences.multifactorial(n, step, context);
  },
  binomial: (context, n, k) => binomial(n, k, context),
  fibonacci: (context, n) => sequences.fibonacciAndLucas(n, context)[0],
  lucas: (context, n) => sequences.fibonacciAndLucas(n, context)[1],
  upArrow: (context, a, arrows, b) =>
    a < 0n || arrows < 0n || b < 0n ? ONLY_NATURALS : sequences.upArrow(a, arrows, b, context),
  ackermann: (context, m, n) =>
    m < 0n || n < 0n ? ONLY_NATURALS : sequences.ackermann(m, n, context),
  and: (_, a, b) => a & b,
  or: (_, a, b) => a | b,
  xor: (_, a, b) => a ^ b,
  shiftLeft,
  shiftRight: (context, value, bits) => shiftLeft(context, value, -bits),
} satisfies Record<string, Implementation>;

export type IntegerFunction = keyof typeof FUNCTIONS;

const growing = (infinity: number): number => (infinity > 0 ? infinity : NaN);

/** The functions that have a limit at an infinity, given their integer operand. */
const AT_INFINITY: Partial<Record<IntegerFunction, (infinity: number, b: bigint) => number>> = {
  integerRoot: (infinity, degree) =>
    degree < 1n ? NaN : degree % 2n === 1n ? infinity : growing(infinity),
  factorial: growing,
  multifactorial: (infinity, step) => (step < 1n ? NaN : growing(infinity)),
  binomial: (infinity, k) => (k > 0n ? growing(infinity) : NaN),
  fibonacci: growing,
  lucas: growing,
  shiftLeft: (infinity) => infinity,
  shiftRight: (infinity) => infinity,
};

const ONLY_INTEGERS = 'This function is defined for integers only';

export function requireInteger(state: State): bigint {
  const integer = integerIn(state);
  if (integer === undefined)
    throw new RadixError('DOMAIN', `${ONLY_INTEGERS}; round the number first`);
  return integer;
}

export function applyInteger(
  name: IntegerFunction,
  receiver: State,
  others: readonly unknown[],
): State {
  let { context } = receiver;
  const integers = [integerIn(receiver)];
  for (const other of others) {
    const operand = withOperand(context, other);
    context = operand.context;
    integers.push(integerIn(operand));
  }
  const [a = 0n, b = 0n, c = 0n] = integers;
  const { value } = receiver;
  if ((value === Infinity || value === -Infinity) && !integers.includes(undefined, 1))
    return { value: AT_INFINITY[name]?.(value, b) ?? NaN, context };
  const implementation: Implementation = FUNCTIONS[name];
  const result = integers.includes(undefined) ? ONLY_INTEGERS : implementation(context, a, b, c);
  return {
    value:
      typeof result === 'string'
        ? undefinedAs(NaN, result, context)
        : checked(exact(result, 0, context), context),
    context,
  };
}

function onesOf(natural: bigint): number {
  let ones = 0;
  for (let byte of toBytes(natural)) for (; byte > 0; byte &= byte - 1) ones++;
  return ones;
}

export function countBits(which: 'length' | 'ones' | 'lowest', state: State): number {
  const integer = requireInteger(state);
  if (which === 'ones') return onesOf(abs(integer));
  return which === 'lowest'
    ? bitLength(integer & -integer) - 1
    : bitLength(integer < 0n ? ~integer : integer);
}

export function testBit(state: State, index: unknown): boolean {
  const bits = BigInt(argument.integer('The index', index, 0));
  return (shiftLeft(state.context, requireInteger(state), -bits) & 1n) === 1n;
}
