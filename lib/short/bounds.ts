// What makes a value short. native/core/short/table.h repeats the first five bounds.

/** The longest text. Above this, the general steps add under 5% to the time. */
export const MAX_SHORT_UNITS = 2 ** 15;
/**
 * The longest text that the addon takes whole, as a task. It is copied within one time slice, and
 * read within a few more, which cannot be interrupted.
 */
export const MAX_TEXT_UNITS = 2 ** 24;
/** The most that a width, a precision or a count of significant digits may be. */
export const MAX_SHORT_PADDING = 1024;
/** The longest that a suffix may be, or a sign and the prefix after it together. */
export const MAX_LEAD_UNITS = 64;
/** The most places by which the point may be shifted. */
export const MAX_SHORT_SHIFT = 127;
/** The longest symbol in a result. */
export const MAX_WRITTEN_SYMBOL_UNITS = 16;
export const MAX_SHORT_BYTES = 4096;
/** The fewest values worth one batched call. At 39 digits it ties a loop at 12, and wins at 16. */
export const LEAST_GROUP = 14;

/**
 * Up to these sizes a value takes well under a millisecond on either engine, so an async call
 * converts it at once.
 */
export const MAX_INSTANT_UNITS = 2 ** 11;
const INSTANT_BOUND = 1n << 4096n;
const MINUS_INSTANT_BOUND = -INSTANT_BOUND;

export function isInstant(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_INSTANT_UNITS;
  return typeof value !== 'bigint' || (value < INSTANT_BOUND && value > MINUS_INSTANT_BOUND);
}

/** A `number` is used up to this many bits, which keeps every step with it exact. */
export const NUMBER_BITS = 50;

/** The digits that fit NUMBER_BITS − 1 bits. One is spare, as a bijective digit may be the base. */
export const digitsInNumber = (base: number): number =>
  Math.floor((NUMBER_BITS - 1) / Math.log2(base));
