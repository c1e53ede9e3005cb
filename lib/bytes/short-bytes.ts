// Keys, hashes and IDs, in one call of the engine each.

import { activeEngine } from '../engine/active.js';
import type { ByteShortcut } from '../engine/engine.js';
import type { Alphabet } from '../system/alphabet.js';

/** Past this, the general steps add under a tenth to the time. */
const MAX_BYTES = 4096;
/** A loop copies this many before a view of them could be made. */
const MAX_LOOPED_BYTES = 64;

/**
 * The engine reads and writes here. V8 keeps a short array inside its object, and moving one out
 * for the addon costs more than converting it.
 */
let scratch: Uint8Array | undefined;

/** Each method gives nothing for what it cannot do. Both assume the default limits. */
export class ShortBytes {
  private static readonly known = new WeakMap<Alphabet, ShortBytes | undefined>();
  private readonly scratch = (scratch ??= new Uint8Array(MAX_BYTES));
  private readonly maxUnits: number;

  private constructor(
    private readonly shortcut: ByteShortcut,
    private readonly zero: string,
    base: number,
  ) {
    this.maxUnits = Math.floor((8 * (MAX_BYTES - 2)) / Math.log2(base));
  }

  /** Only for digits of one unit each, which can be counted and padded as plain text. */
  static of(alphabet: Alphabet): ShortBytes | undefined {
    const known = this.known.get(alphabet);
    if (known || this.known.has(alphabet)) return known;
    const isSimple = alphabet.singleUnits !== undefined && alphabet.longestSymbol === 1;
    const shortcut = isSimple ? activeEngine().byteShortcut?.(alphabet) : undefined;
    const created = shortcut && new ShortBytes(shortcut, alphabet.symbolOf(0), alphabet.base);
    this.known.set(alphabet, created);
    return created;
  }

  encode(bytes: Uint8Array, width: number | undefined): string | undefined {
    const { length } = bytes;
    if (length === 0 || length > MAX_BYTES || (width ?? 0) > this.maxUnits) return undefined;
    let zeros = 0;
    while (bytes[zeros] === 0) zeros++;
    this.scratch.set(bytes);
    const number = zeros === length ? '' : this.shortcut.write(this.scratch, length);
    if (width !== undefined)
      return number.length <= width ? number.padStart(width, this.zero) : undefined;
    return zeros === 0 ? number : this.zero.repeat(zeros) + number;
  }

  decode(text: string, length: number | undefined): Uint8Array | undefined {
    if (text.length > this.maxUnits || (length ?? 0) > MAX_BYTES) return undefined;
    const { scratch } = this;
    const found = this.shortcut.read(text, scratch);
    if (!found || found.size > (length ?? found.size)) return undefined;
    const { zeros, size } = found;
    const bytes = new Uint8Array(length ?? zeros + size);
    const start = bytes.length - size;
    if (size > MAX_LOOPED_BYTES) bytes.set(scratch.subarray(0, size), start);
    else for (let index = 0; index < size; index++) bytes[start + index] = scratch[index] ?? 0;
    return bytes;
  }
}
