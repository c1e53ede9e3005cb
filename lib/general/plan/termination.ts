// Does a fraction end in the target base, and where?
//
// It ends exactly when every prime of its reduced denominator divides the base. A prime that the
// denominator has e times and the base b times is used up after ⌈e ÷ b⌉ places.

import { numberOfDigits, safeDigitCount } from '../../engine/digits.js';
import type { Magnitude, Positional, Ratio } from '../../engine/engine.js';
import { log2Of } from '../../foundation/math/logarithm.js';
import {
  longMultiplicity,
  multiplicity,
  primeFactors,
} from '../../foundation/math/prime-factors.js';

export interface Termination {
  /**
   * False if the expansion is certain not to end. If true, only dividing can tell whether it does.
   */
  readonly mayEnd: boolean;
  /** A lower bound on the places before the end or the period. `mostPlaces` is the upper bound. */
  readonly leastPlaces: number;
  readonly mostPlaces: number;
}

/** To count how often a prime divides a denominator, it is divided out up to this many times. */
const COUNTED_FACTORS = 64;

/** The last few digits show how often each prime divides the number, unless that is very often. */
function ofPositional({ digits, base, exponent }: Positional, to: number): Termination {
  let mayEnd = true;
  let leastPlaces = 0;
  let mostPlaces = 0;
  if (exponent >= 0) return { mayEnd, leastPlaces, mostPlaces };

  const seen = Math.min(-exponent, safeDigitCount(base));
  const tail = numberOfDigits(digits, base, Math.max(0, digits.length - seen));
  for (const { prime, power } of primeFactors(base)) {
    const cancelled = multiplicity(tail, prime, power * seen);
    const isKnown = cancelled < power * seen;
    const inTarget = multiplicity(to, prime);
    if (inTarget === 0) {
      mayEnd &&= !isKnown;
    } else {
      const places = Math.ceil((-exponent * power - cancelled) / inTarget);
      mostPlaces = Math.max(mostPlaces, places);
      if (isKnown) leastPlaces = Math.max(leastPlaces, places);
    }
  }
  return { mayEnd, leastPlaces, mostPlaces };
}

function mostFactors(value: bigint, prime: number): number {
  const divisor = BigInt(prime);
  // A divisor of one word is several times as fast, and usually finds all the factors.
  let rest = value % divisor ** BigInt(Math.floor(63 / Math.log2(prime)));
  if (rest === 0n) rest = value % divisor ** BigInt(COUNTED_FACTORS);
  return rest === 0n
    ? Math.ceil(log2Of(value) / Math.log2(prime))
    : longMultiplicity(rest, divisor);
}

function ofRatio({ denominator }: Ratio, to: number): Termination {
  const factors = denominator === 1n ? [] : primeFactors(to);
  const places = factors.map(({ prime, power }) =>
    Math.ceil(mostFactors(denominator, prime) / power),
  );
  return { mayEnd: true, leastPlaces: 0, mostPlaces: Math.max(0, ...places) };
}

export function terminationOf(value: Magnitude, to: number): Termination {
  return 'digits' in value ? ofPositional(value, to) : ofRatio(value, to);
}
