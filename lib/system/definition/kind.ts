// The kinds of system, and the radix and digits that each works with.

import { systemField as check, type Fields } from '../../foundation/errors/arguments.js';
import { MAX_BASE, MAX_CASELESS_BASE, standardDigits } from './standard-digits.js';

const NAMED_KINDS = ['bijective', 'balanced', 'complement', 'diminishedComplement'] as const;

export type Kind = 'standard' | 'unary' | 'negative' | (typeof NAMED_KINDS)[number];

export interface Radix {
  readonly kind: Kind;
  /** The number of digits: 10 for base −10, and 2 for a tally, which has a zero. */
  readonly base: number;
  /** Absent where a digit is spelled as its decimal value. */
  readonly digits: readonly string[] | undefined;
  /** The width of a complement, and 0 for any other kind. */
  readonly width: number;
  /** Whether the digits are standard ones of a single case. */
  readonly isCaseless: boolean;
}

export const isComplement = (kind: Kind): boolean =>
  kind === 'complement' || kind === 'diminishedComplement';
export const isSigned = (kind: Kind): boolean =>
  kind === 'standard' || kind === 'unary' || kind === 'bijective';
export const holdsFractions = (kind: Kind): boolean => kind === 'standard' || isComplement(kind);

/** The `kind` field as callers give it, or `undefined` for a kind that follows from the base. */
export function namedKind(kind: Kind): (typeof NAMED_KINDS)[number] | undefined {
  return NAMED_KINDS.find((named) => named === kind);
}

/** The base as callers give it: 1 for a tally, and below zero for a negative base. */
export function nominalBase({ kind, base }: Pick<Radix, 'kind' | 'base'>): number {
  if (kind === 'unary') return 1;
  return kind === 'negative' ? -base : base;
}

function givenBase(base: unknown): number | undefined {
  const isBase =
    typeof base === 'number' &&
    Number.isInteger(base) &&
    base !== 0 &&
    base !== -1 &&
    Math.abs(base) <= MAX_BASE;
  if (isBase || base === undefined) return base;
  throw check.mismatch('base', 'an integer from 1 to 2^32, or from −2 to −2^32', base);
}

function kindOf(fields: Fields, base: number | undefined): Kind {
  const named = check.choice('kind', fields.kind, NAMED_KINDS);
  if (base === undefined || base > 1) return named ?? 'standard';
  if (named) throw check.mismatch(`The base of a ${named} system`, 'at least 2', base);
  return base === 1 ? 'unary' : 'negative';
}

function widthOf(kind: Kind, width: unknown): number {
  if (isComplement(kind)) return check.integer("A complement's width", width, 1);
  if (width === undefined) return 0;
  throw check.error(
    "Only a complement has a width in its system; to pad a result, use the call's width option",
  );
}

/** The digits of a bare base. A bijective system has no zero, so below base 62 they start at 1. */
function defaultDigits(
  kind: Kind,
  base: number,
  delimited: boolean,
): Pick<Radix, 'digits' | 'isCaseless'> {
  if (delimited && kind !== 'unary') return { digits: undefined, isCaseless: false };
  const skipped = kind === 'bijective' && base < 62 ? 1 : 0;
  return {
    digits: standardDigits(base + skipped)?.slice(skipped),
    isCaseless: base + skipped <= MAX_CASELESS_BASE,
  };
}

function sizeAndDigits(
  kind: Kind,
  base: number | undefined,
  given: string[] | undefined,
  delimited: boolean,
): Omit<Radix, 'kind' | 'width'> {
  const size = Math.max(2, Math.abs(base ?? 0));
  if (!given) return { base: size, ...defaultDigits(kind, size, delimited) };
  const digits = kind === 'unary' && given.length === 1 ? ['0', ...given] : given;
  if (digits.length < 2)
    throw check.error('A system needs at least two digits, or base: 1 for a tally');
  if (base !== undefined && size !== digits.length)
    throw check.mismatch('base', `${digits.length}, the number of digits given`, base);
  return { base: digits.length, digits, isCaseless: false };
}

export function radixOf(fields: Fields, digits: string[] | undefined): Radix {
  const base = givenBase(fields.base);
  const kind = kindOf(fields, base);
  const radix = {
    kind,
    width: widthOf(kind, fields.width),
    ...sizeAndDigits(kind, base, digits, fields.delimiter !== undefined),
  };
  if (kind === 'balanced' && radix.base % 2 === 0)
    throw check.mismatch('The base of a balanced system', 'odd', radix.base);
  return radix;
}
