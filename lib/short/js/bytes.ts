// Short integers between BigInt and bytes, most significant first.

import type { NewBytes } from '../../engine/digits.js';

/** Longer values take the general path: 3.5 µs to read, 9 µs to write, versus 20 ns a byte here. */
const MAX_READ_BYTES = 160;
const MAX_WRITTEN_BYTES = 400;

/** Each byte as two hex digits. The runtime converts hex text to a BigInt in linear time. */
let hexPairs: string[] | undefined;

export function naturalOf(bytes: Uint8Array): bigint {
  hexPairs ??= Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
  let hex = '0x0';
  for (const byte of bytes) hex += hexPairs[byte] ?? '';
  return BigInt(hex);
}

/** Gives `length` bytes (`undefined` on overflow), or else `zeros` zeros and the fewest bytes. */
export function bytesOf(
  natural: bigint,
  length: number | undefined,
  zeros = 0,
): NewBytes | undefined {
  const hex = natural === 0n ? '' : natural.toString(16);
  const size = Math.ceil(hex.length / 2);
  if (size > (length ?? size)) return undefined;
  const bytes = new Uint8Array(length ?? zeros + size);
  for (let place = 0; place < hex.length; place++) {
    const unit = hex.charCodeAt(hex.length - 1 - place);
    const index = bytes.length - 1 - (place >> 1);
    bytes[index] =
      (bytes[index] ?? 0) | ((unit - (unit < 0x61 ? 0x30 : 0x57)) << (4 * (place & 1)));
  }
  return bytes;
}

/** The integer in two's complement. It must fit `length` bytes. */
export function bytesOfInteger(integer: bigint, length: number): NewBytes | undefined {
  if (length > MAX_WRITTEN_BYTES) return undefined;
  return bytesOf(BigInt.asUintN(8 * length, integer), length);
}

export function integerOfBytes(
  bytes: Uint8Array,
  signed: boolean,
  isLittle: boolean,
): bigint | undefined {
  if (bytes.length === 0 || bytes.length > MAX_READ_BYTES) return undefined;
  const natural = naturalOf(isLittle ? new Uint8Array(bytes).reverse() : bytes);
  return signed ? BigInt.asIntN(8 * bytes.length, natural) : natural;
}
