/** The parts one after another. Each must leave the next aligned for its type. */
export function packTable(parts: readonly ArrayBufferView[]): ArrayBuffer {
  const table = new Uint8Array(parts.reduce((bytes, part) => bytes + part.byteLength, 0));
  let offset = 0;
  for (const part of parts) {
    table.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), offset);
    offset += part.byteLength;
  }
  return table.buffer;
}

/** Compiles each key's table once, and keeps it for as long as the key lives. */
export function remembered<Key extends object, Table>(
  compile: (key: Key) => Table,
): typeof compile {
  const tables = new WeakMap<Key, Table>();
  return (key) => {
    let table = tables.get(key);
    if (!table) tables.set(key, (table = compile(key)));
    return table;
  };
}
