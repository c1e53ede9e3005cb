// Loading a library that was cut short ends a Linux process with SIGBUS. macOS and Windows refuse it.

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { exists } from './binaries.js';

function checkLength(path: string): void {
  const file = openSync(path, 'r');
  try {
    const header = Buffer.alloc(64);
    readSync(file, header);
    // 64-bit, little-endian ELF, whose table of sections comes last.
    if (header.toString('hex', 0, 6) !== '7f454c460201') return;
    const end =
      Number(header.readBigUInt64LE(0x28)) + header.readUInt16LE(0x3a) * header.readUInt16LE(0x3c);
    if (fstatSync(file).size < end) throw new Error(`${path} is cut short`);
  } finally {
    closeSync(file);
  }
}

/** Throws if the addon, or the GMP that comes with it, is cut short. */
export function checkWhole(addon: string): void {
  if (process.platform !== 'linux') return;
  const gmp = join(dirname(addon), addon.endsWith('.musl.node') ? 'musl' : '', 'libgmp.so.10');
  checkLength(addon);
  if (exists(gmp)) checkLength(gmp);
}
