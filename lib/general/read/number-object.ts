// A RadixNumber or a DigitString, as the layers below those classes see it.

/** A `RadixNumber` or a `DigitString`. It stands for its own value, whatever its system. */
export interface NumberObject {
  readonly system: { readonly base: number };
  toBigInt(): bigint;
}

/** The key of the method that gives a `NumberObject`'s exact value to a conversion. */
export const EXACT_VALUE = Symbol('exact value');

export function isNumberObject(value: unknown): value is NumberObject {
  return typeof value === 'object' && value !== null && EXACT_VALUE in value;
}
