/** Concatenates the parts. Each part's length must leave the next aligned for its type. */
export function joinTable(parts: readonly ArrayBufferView[]): ArrayBuffer {
  const table = new Uint8Array(parts.reduce((bytes, part) => bytes + part.byteLength, 0));
  let offset = 0;
  for (const part of parts) {
    table.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), offset);
    offset += part.byteLength;
  }
  return table.buffer;
}
