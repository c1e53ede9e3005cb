// The encodings of the WHATWG standard. This module and its library are loaded on first use, which
// valid UTF-8 input never triggers unless its encoding is named.

import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';

/** The standard name of the encoding that has this label, if it can be decoded. */
export function encodingNamed(label: string): string | undefined {
  const name = normalizeEncoding(label);
  return name === null || name === 'replacement' ? undefined : name;
}

/** Decodes chunk by chunk, and throws at malformed text. A call without bytes marks the end. */
export function decoderOf(encoding: string): (bytes?: Uint8Array) => string {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/** Only multibyte encodings can decode characters that they cannot encode again. */
export function isMultibyte(encoding: string): boolean {
  return /^(big5|euc-|gb|iso-2022|shift_jis)/.test(encoding);
}

/** The encoder throws at a character that the encoding lacks. */
export function encoderOf(encoding: string): (text: string) => Uint8Array {
  if (encoding === 'utf-8' || encoding === 'utf-16le') return (text) => Buffer.from(text, encoding);
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  return (isMultibyte(encoding) ? createMultibyteEncoder : createSinglebyteEncoder)(encoding);
}
