// The offsets of a column of text, of 32 or 64 bits, as numbers and with no `bigint` made for them.

import type { OffsetArray } from '../../engine/short-calls.js';
import { viewName } from '../../foundation/errors/realms.js';

export const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
/** The index of the low half among the two 32-bit words of a 64-bit offset. */
const LOW = IS_LITTLE_ENDIAN ? 0 : 1;

export const isOffsetArray = (array: unknown): array is OffsetArray =>
  ['Int32Array', 'BigInt64Array'].includes(viewName(array));

export class Offsets {
  readonly isLarge: boolean;
  private readonly words: Int32Array;

  constructor(readonly array: OffsetArray) {
    this.isLarge = array.BYTES_PER_ELEMENT === 8;
    this.words = new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
  }

  static on(buffer: ArrayBuffer, isLarge: boolean): Offsets {
    return new Offsets(isLarge ? new BigInt64Array(buffer) : new Int32Array(buffer));
  }

  get(index: number): number {
    const { words } = this;
    if (!this.isLarge) return words[index] ?? 0;
    return (words[2 * index + 1 - LOW] ?? 0) * 2 ** 32 + ((words[2 * index + LOW] ?? 0) >>> 0);
  }

  set(index: number, offset: number): void {
    const { words } = this;
    if (this.isLarge) words[2 * index + 1 - LOW] = offset / 2 ** 32;
    words[this.isLarge ? 2 * index + LOW : index] = offset;
  }

  /** The total size in bytes of the items from `start` up to `end`. */
  bytes(start = 0, end = this.array.length - 1): number {
    return this.get(end) - this.get(start);
  }

  /** A view of the offsets that bound the items from `start` up to `end`. */
  part(start: number, end: number): OffsetArray {
    return this.array.subarray(start, end + 1);
  }
}
