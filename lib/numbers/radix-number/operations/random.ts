import { fromBytes } from '../../../convert/bytes/integer-bytes.js';
import { argument } from '../../../foundation/errors/arguments.js';
import { bitLength } from '../../../foundation/math/logarithm.js';
import { checkGrowth } from '../../integers/big-arithmetic.js';
import type { State } from '../state.js';
import { requireInteger } from './integer-functions.js';
import { exact } from './rational.js';
import { contextOf, stateOfOperand, withOperand } from './reading.js';

/** The most that getRandomValues fills at once. */
const DRAW_BYTES = 65_536;

function draw(bits: number): bigint {
  const bytes = new Uint8Array(Math.ceil(bits / 8));
  for (let start = 0; start < bytes.length; start += DRAW_BYTES)
    crypto.getRandomValues(bytes.subarray(start, start + DRAW_BYTES));
  return BigInt.asUintN(bits, fromBytes(bytes));
}

export function randomBits(bits: unknown, system: unknown, options: unknown): State {
  const context = contextOf(system, options);
  const count = argument.integer('The bits', bits, 0);
  checkGrowth('The result', count, 0, context);
  return { value: exact(draw(count), 0, context), context };
}

/** Draws until a value is in range, since taking a remainder would favour the low values. */
export function randomRange(min: unknown, max: unknown): State {
  const low = stateOfOperand(min);
  const { context } = low;
  const least = requireInteger(low);
  const span = requireInteger(withOperand(context, max)) - least;
  if (span < 0n) throw argument.error('min must not be above max');
  for (;;) {
    const offset = draw(bitLength(span));
    if (offset <= span) return { value: exact(least + offset, 0, context), context };
  }
}
