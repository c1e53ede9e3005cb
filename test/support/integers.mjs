/** In two's complement, by way of hexadecimal text. */
export function bytesOfInteger(value, { byteWidth, endian }) {
  const hex = BigInt.asUintN(8 * byteWidth, value)
    .toString(16)
    .padStart(2 * byteWidth, '0');
  const bytes = Uint8Array.from(Buffer.from(hex, 'hex'));
  return endian === 'little' ? bytes.reverse() : bytes;
}
