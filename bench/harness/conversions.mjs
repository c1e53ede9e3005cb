// The contestants of a plain conversion, and its inputs in any base.
import { createConverter, NumeralSystem } from 'radix-gmp';

import { randomText } from '../../test/support/random.mjs';
import { several } from './inputs.mjs';
import { timed } from './race.mjs';

export const GMP = 'GMP from C';
export const V8 = 'V8 BigInt';

/** The system in which GMP and V8 write this base. */
export const like = (base) => (base <= 36 ? { base, lowercase: true } : base);

export const textIn = (base, length, seed) =>
  randomText(length, NumeralSystem.from(like(base)).digits.join(''), seed);

export const inputsIn = (base, length) =>
  length <= 1000 ? several((seed) => textIn(base, length, length + seed)) : [textIn(base, length)];

export const ours = (inputs, from, to, options) =>
  timed(createConverter(like(from), like(to), options).convert, inputs);

export const v8 = (inputs) => timed((text) => BigInt(text).toString(36), inputs);
