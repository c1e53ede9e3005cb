// The contestants and inputs that several suites use.
import * as radix from 'radix-gmp';
import { randomText } from '../../test/support/random.mjs';
import { gmp } from '../peers/gmp.mjs';
import { timed } from './race.mjs';
import { count, versus } from './rows.mjs';

export const GMP = 'GMP from C';
export const V8 = 'V8 BigInt';

/** The system in which GMP and V8 write this base. */
export const like = (base) => (base <= 36 ? { base, lowercase: true } : base);

export const textIn = (base, length, seed) =>
  randomText(length, radix.NumeralSystem.from(like(base)).digits.join(''), seed);

export const emojiFrom = (first) =>
  Array.from({ length: 36 }, (_, index) => String.fromCodePoint(first + index));

export const MIXED_EMOJI = emojiFrom(0x1f466).map((emoji, index) =>
  index % 2 ? `${emoji}🏽` : emoji,
);

/** Spelled here, so that a result is checked without the product's help. */
export const respell = (text, digits) =>
  Array.from(text, (digit) => digits[parseInt(digit, 36)]).join('');

/** Short inputs are varied, so that the processor cannot learn their branches. */
export function inputsIn(base, length) {
  return Array.from({ length: length <= 1000 ? 256 : 1 }, (_, index) =>
    textIn(base, length, length + index),
  );
}

export const ours = (inputs, from, to, options) =>
  timed(radix.createConverter(like(from), like(to), options).convert, inputs);

export const v8 = (inputs) => timed((text) => BigInt(text).toString(36), inputs);

export function versusGmp(length, least, { from = 10, to = 36, note = '', options } = {}) {
  const inputs = inputsIn(from, length);
  const work = `${from} → ${to}, ${count(length)} digits${note}`;
  return versus(
    work,
    ours(inputs, from, to, options),
    GMP,
    gmp('convert', inputs[0], from, to),
    least,
  );
}
