// What each back end of the short path does. A method gives nothing for a value that it declines.

import type { NewBytes } from '../engine/digits.js';

/** The number unscaled × base^-places, with at least one place, and no zero in the last. */
export type Scaled = readonly [unscaled: bigint, places: number];

export interface BackEnd {
  /** Takes text, or an integer where the rules let it stand for itself. */
  convert(value: string | number | bigint): string | undefined;
  parse(text: string): bigint | Scaled | undefined;
  /** Writes unscaled × (the source's base)^-places. */
  format(unscaled: bigint, places: number): string | undefined;
  /** `bytes` must not be empty. */
  encode(bytes: Uint8Array): string | undefined;
  /** With `length`, the number in so many bytes. Otherwise a zero byte for each zero digit first. */
  decode(text: string, length: number | undefined): NewBytes | undefined;
}
